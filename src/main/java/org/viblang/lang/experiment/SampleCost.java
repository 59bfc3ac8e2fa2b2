package org.viblang.lang.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.viblang.base.Memory;
import org.viblang.ensemble.plan.Observable;
import org.viblang.ensemble.statistic.ModeDensity;
import org.viblang.lang.compile.Compiler;
import org.viblang.lang.resolve.Analysis;
import org.viblang.lang.resolve.SampleUse;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.FunctionValue;
import org.viblang.lang.value.SampleValue;
import org.viblang.lang.value.SystemValue;
import org.viblang.lang.value.Value;
import org.viblang.model.route.Estimate;
import org.viblang.model.route.Need;
import org.viblang.model.route.Route;
import org.viblang.model.sample.Counting;
import org.viblang.model.sample.LazySample;
import org.viblang.syntax.Statement;

/** Estimates one sample of an experiment, from what the experiment asks of it. */
final class SampleCost {
    private final SampleUse use;

    SampleCost(Statement.ExperimentBlock block, Compiler compiler) {
        Analysis analysis = compiler.analysis();
        use = SampleUse.of(
                block.span(),
                analysis,
                symbol -> analysis.exports().containsKey(symbol)
                        || !isData(compiler.globals().get(symbol)));
    }

    /**
     * Drawing a sample like {@code example}, and all that may be asked of it. A guess, as about JavaScript, must not refuse a
     * run, so it is dropped where it would not fit in memory. A part that really does not fit fails when it is used.
     */
    Estimate of(SystemValue system, SampleValue example, List<Observable> observables) {
        Estimate drawing = system.drawingCost(example);
        Estimate most = drawing.plus(of(example.sample(), use.possible(), observables));
        if (most.bytes() <= Memory.available()) {
            return most;
        }
        return new Estimate(
                drawing.plus(of(example.sample(), use.seen(), observables)).bytes(), most.seconds());
    }

    double certainBytes(SystemValue system, SampleValue example, List<Observable> observables) {
        return system.drawingCost(example).bytes() + example.sample().certainBytes(needs(use.seen(), observables));
    }

    /** Only a reducer's settings are known before a sample is solved, so {@code count_modes} is charged a usual call. */
    private static Estimate of(LazySample sample, Set<Need> asked, List<Observable> observables) {
        double seconds = 0;
        for (Counting usual : List.of(Counting.EXACT, Counting.USUAL_ESTIMATE)) {
            seconds += asked.contains(usual.need()) ? sample.countingSeconds(usual, Route.USUAL_SELECTION) : 0;
        }
        for (Observable observable : observables) {
            if (observable.reducer() instanceof ModeDensity density) {
                seconds += sample.countingSeconds(density.counting(), density.limits().length);
            }
        }
        return sample.cost(needs(asked, observables)).plus(new Estimate(0, seconds));
    }

    private static List<Need> needs(Set<Need> asked, List<Observable> observables) {
        List<Need> needs = new ArrayList<>(asked);
        for (Observable observable : observables) {
            if (observable.reducer() instanceof ModeDensity density) {
                needs.add(density.counting().need());
            }
        }
        return needs;
    }

    String route(SampleValue example) {
        return example.sample().routeName(use.seen());
    }

    String memoryHint(SampleValue example) {
        return example.sample().memoryHint(use.seen());
    }

    /** A list of lists is not searched, and counts as code. */
    private static boolean isData(Value value) {
        return value instanceof Value.Items list ? list.items().stream().allMatch(SampleCost::isPlain) : isPlain(value);
    }

    private static boolean isPlain(Value value) {
        return !(value instanceof Value.Items
                || value instanceof FunctionValue
                || value instanceof DistributionValue
                || value instanceof SystemValue
                || value instanceof SampleValue);
    }
}
