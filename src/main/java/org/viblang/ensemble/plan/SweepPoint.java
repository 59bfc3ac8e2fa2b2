package org.viblang.ensemble.plan;

import java.util.List;
import org.viblang.base.Memory;

/**
 * One ensemble of an experiment.
 *
 * @param values a Double, String or Boolean for each sweep variable
 * @param route how its samples are solved, in words
 * @param secondsPerSample an estimate for one core; results never depend on it
 * @param modes the number of modes of the first sample
 * @param certainBytes the part of {@code bytesPerSample} that is no guess, and so may refuse the experiment
 * @param memoryHint what to advise if a sample does not fit in memory
 */
public record SweepPoint(
        List<Object> values,
        long samples,
        long seed,
        List<Observable> observables,
        Sampler sampler,
        String route,
        double bytesPerSample,
        double secondsPerSample,
        int modes,
        double certainBytes,
        String memoryHint) {
    /** For samples whose size is not known. */
    public SweepPoint(
            List<Object> values,
            long samples,
            long seed,
            List<Observable> observables,
            Sampler sampler,
            String route,
            double bytesPerSample,
            double secondsPerSample) {
        this(
                values,
                samples,
                seed,
                observables,
                sampler,
                route,
                bytesPerSample,
                secondsPerSample,
                0,
                bytesPerSample,
                Memory.HINT);
    }
}
