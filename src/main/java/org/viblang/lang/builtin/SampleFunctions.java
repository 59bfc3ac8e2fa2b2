package org.viblang.lang.builtin;

import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.viblang.base.VibException;
import org.viblang.lang.builtin.declaration.Arguments;
import org.viblang.lang.builtin.declaration.Section;
import org.viblang.lang.context.EvaluationContext;
import org.viblang.lang.operation.Broadcast;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.SystemValue;
import org.viblang.lang.value.Type;
import org.viblang.lang.value.Value;
import org.viblang.model.chain.ChainMechanics;
import org.viblang.model.chain.TransferMatrix;
import org.viblang.model.route.Need;
import org.viblang.syntax.ScriptError;

/** Solving a system, and the motion of a sample. */
final class SampleFunctions {
    private SampleFunctions() {}

    static void declare(Section s) {
        s.add(
                "solve(system, seed: 0, index: 0)",
                "One realisation of a system. It is the same as sample number `index` of an experiment with that seed.",
                Type.Plain.UNKNOWN,
                SampleFunctions::solve);
        s.add(
                "evolve(sample, x0, v0, times)",
                "The solution x(t) of M ẍ + K x = 0 with initial positions x0 and velocities v0, one row for each time.",
                Type.Plain.NUMERIC,
                Set.of(Need.MOTION),
                a -> Array.of(a.sample("sample").evolve(start(a, "x0"), start(a, "v0"), times(a))));
        s.add(
                "evolve_velocity(sample, x0, v0, times)",
                "The velocities ẋ(t) of the motion that evolve gives, one row for each time.",
                Type.Plain.NUMERIC,
                Set.of(Need.MOTION),
                a -> Array.of(a.sample("sample").evolveVelocity(start(a, "x0"), start(a, "v0"), times(a))));
        s.add(
                "liouvillian_resolvent(sample, z)",
                "The trace of (z − 𝓛)⁻¹, where 𝓛 is sample.liouvillian. It equals the sum of 2z / (z² + ω²) over the modes.",
                Type.Plain.NUMERIC,
                Set.of(Need.SPECTRUM),
                a -> Broadcast.mapComplex(a.array("z"), a.sample("sample")::liouvillianResolvent)
                        .unwrapped());
        s.numeric(
                "_lyapunov(sample, omega)", "See std/transport.", a -> along("lyapunov", a, TransferMatrix::lyapunov));
        s.numeric(
                "_transmission(sample, omega)",
                "See std/transport.",
                a -> along("transmission", a, TransferMatrix::transmission));
        PartialSpectra.declare(s);
    }

    private static Value along(String name, Arguments a, ToDoubleBiFunction<ChainMechanics, Double> wave) {
        if (!(a.sample("sample").mechanics() instanceof ChainMechanics chain)) {
            throw VibException.badInput(name + " needs the sample of a chain { … }, and not of another system");
        }
        return a.map("omega", omega -> wave.applyAsDouble(chain, omega));
    }

    private static Value solve(Arguments a) {
        SystemValue system = a.as("system", SystemValue.class, "a system");
        long seed = Convert.seed(a.value("seed"));
        long index = Convert.whole(a.value("index"), a.what("index"), 0, Convert.MAX_WHOLE);
        try {
            return EvaluationContext.current()
                    .isolated(() -> system.realise(seed, index, a.context().solver()));
        } catch (ScriptError e) {
            throw system.isRandom() ? e.withNote("with seed " + seed + ", sample " + index) : e;
        }
    }

    private static double[] times(Arguments a) {
        return a.realArray("times").data();
    }

    /** One number stands for every coordinate. */
    private static double[] start(Arguments a, String name) {
        return a.numberOrVector(name, a.sample("sample").size());
    }
}
