package org.viblang.lang.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.viblang.lang.context.EvaluationContext;
import org.viblang.lang.context.LineRandomness;
import org.viblang.lang.value.Convert;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.Value;
import org.viblang.probability.Generator;
import org.viblang.probability.RandomStream;

/**
 * A block whose fixed lines have run once, so that each sample runs only the lines that depend on a draw. So a costly
 * {@code from_pdf} or a file is not made again for every sample. Only whole lines are shared: in {@code gram(B) + 0.5 *
 * identity(n)} with a drawn B, the constant term is computed for each sample, and sharing it might save some time.
 */
public final class Template {
    /** How a drawn line gets its value. */
    public interface Drawing {
        Drawing ONCE = (line, distribution, random) -> distribution.draw(random);

        Value draw(Line line, DistributionValue distribution, Generator random);
    }

    /** A line that each sample runs; {@code known} is its right side where that is fixed. */
    private record Pending(Line line, @Nullable Value known) {}

    private static final RandomStream TRIAL = RandomStream.of(0, 0);

    private final Frame fixed;
    private final List<Pending> pending;

    /** A template without lines yet, which fills {@code frame}. */
    public Template(Frame frame) {
        this(frame, new ArrayList<>());
    }

    private Template(Frame fixed, List<Pending> pending) {
        this.fixed = fixed;
        this.pending = pending;
    }

    static Template of(Frame frame, List<Line> lines) {
        Template template = new Template(frame);
        lines.forEach(template::add);
        return template;
    }

    /** The values of the fixed lines. */
    public Frame fixed() {
        return fixed;
    }

    public Template copy() {
        return new Template(fixed.copy(), new ArrayList<>(pending));
    }

    /** Runs a line now if it is fixed. One that calls {@code Math.random()} shows that only when it is tried. */
    public void add(Line line) {
        if (Arrays.stream(line.uses()).anyMatch(slot -> fixed.get(slot) == null)) {
            pending.add(new Pending(line, null));
            return;
        }
        LineRandomness randomness = new LineRandomness(TRIAL, line.name());
        EvaluationContext context = EvaluationContext.current();
        Value value = context.isolated(() ->
                context.drawingFrom(randomness, () -> Value.ready(line.code().run(fixed))));
        if (randomness.used() || line.drawn()) {
            pending.add(new Pending(line, randomness.used() ? null : value));
        } else {
            line.store(fixed, value);
        }
    }

    boolean isRandom() {
        return !pending.isEmpty();
    }

    /** Runs the other lines in {@code frame}, a copy of {@link #fixed}. Each draws from the stream of its own name. */
    public void complete(Frame frame, RandomStream stream, Drawing drawing) {
        EvaluationContext context = EvaluationContext.current();
        for (Pending next : pending) {
            Line line = next.line;
            LineRandomness randomness = new LineRandomness(stream, line.name());
            line.store(
                    frame,
                    Guard.at(
                            line.span(),
                            () -> context.drawingFrom(randomness, () -> {
                                Value value = next.known != null
                                        ? next.known
                                        : line.code().run(frame);
                                return line.drawn()
                                        ? drawing.draw(
                                                line,
                                                Convert.distribution(value, "what follows '~'"),
                                                randomness.generator())
                                        : value;
                            })));
        }
    }
}
