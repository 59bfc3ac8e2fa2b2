package org.viblang.lang.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.viblang.base.VibException;
import org.viblang.lang.block.BlockKinds;
import org.viblang.lang.block.Field;
import org.viblang.lang.block.FieldValues;
import org.viblang.lang.block.SystemKind;
import org.viblang.lang.value.Array;
import org.viblang.lang.value.DistributionValue;
import org.viblang.lang.value.SampleValue;
import org.viblang.lang.value.SystemValue;
import org.viblang.lang.value.Value;
import org.viblang.model.Solver;
import org.viblang.model.field.FieldException;
import org.viblang.model.route.Estimate;
import org.viblang.model.route.Mechanics;
import org.viblang.model.sample.LazySample;
import org.viblang.probability.Generator;
import org.viblang.probability.RandomStream;
import org.viblang.syntax.Expr;
import org.viblang.syntax.ScriptError;
import org.viblang.syntax.Span;

/** The value of a system block. */
record BlockSystem(SystemKind systemKind, BlockLayout layout, Template template, Span head) implements SystemValue {
    /** A rough speed of matrix products, in operations a second, for estimates alone. */
    private static final double FLOPS = 5e10;

    static Code compile(Expr.SystemBlock block, Compiler compiler) {
        SystemKind kind = Objects.requireNonNull(BlockKinds.system(block.kind().text()));
        BlockLayout layout = BlockLayout.of(kind.fields(), block.lines(), compiler.analysis());
        List<Line> lines = block.lines().stream()
                .map(line -> Line.compile(line, block.span(), compiler))
                .toList();
        int size = compiler.analysis().frameSize(block.span());
        return outer -> new BlockSystem(
                kind,
                layout,
                Template.of(new Frame(size, outer), lines),
                block.kind().span());
    }

    @Override
    public String kind() {
        return systemKind.name();
    }

    @Override
    public boolean isRandom() {
        return template.isRandom();
    }

    @Override
    public SampleValue realise(long seed, long index, Solver solver) {
        RandomStream stream = RandomStream.of(seed, index);
        Frame frame = template.fixed().copy();
        FieldValues values = layout.values(frame);
        template.complete(
                frame, stream, (line, distribution, random) -> draw(line.name(), distribution, random, values));
        Mechanics mechanics = Guard.at(head, () -> build(values, stream));
        Map<String, Value> drawn = new LinkedHashMap<>();
        layout.slots().forEach((name, slot) -> drawn.put(name, Objects.requireNonNull(frame.get(slot))));
        values.settled().forEach((name, value) -> {
            if (values.has(name) || !drawn.containsKey(name)) {
                drawn.put(name, value);
            }
        });
        // No line of the block can have this name, so none shares the stream.
        RandomStream probes = stream.child("moments{}");
        return new SampleValue(kind(), new LazySample(mechanics, solver == Solver.REFERENCE, probes), drawn);
    }

    /** A per-element field takes independent draws of a number, or one draw of a vector. */
    private Value draw(String name, DistributionValue distribution, Generator random, FieldValues values) {
        Field field = values.has(name) ? Field.find(systemKind.fields(), name) : null;
        if (field == null || field.elements() == null) {
            return distribution.draw(random);
        }
        int count = field.elements().count().applyAsInt(values);
        if (distribution instanceof DistributionValue.Recipe recipe && count > 0) {
            Value first = recipe.draw(random);
            if (first instanceof Array) {
                return first;
            }
            values.drewEach(name, recipe);
            return recipe.drawsAfter(first, random, count);
        }
        values.drewEach(name, distribution);
        return distribution.draws(random, count);
    }

    private Mechanics build(FieldValues values, RandomStream stream) {
        try {
            return systemKind.build().apply(values, stream);
        } catch (FieldException e) {
            boolean drawn = values.has(e.field()) && isDrawn(e.field());
            String hint = e.notPositive() && drawn
                    ? "keep the draws positive: truncated(d, 0, inf), or a law such as lognormal"
                    : e.hint();
            throw ScriptError.at(
                    layout.fieldPlaces().getOrDefault(e.field(), head), new VibException(e.kind(), e.reason(), hint));
        }
    }

    private boolean isDrawn(String name) {
        Integer slot = layout.slots().get(name);
        return slot != null && template.fixed().get(slot) == null;
    }

    /**
     * A model holds a few vectors. Each array that a sample draws or derives is counted with half a temporary copy, and a
     * matrix as one product too.
     */
    @Override
    public Estimate drawingCost(SampleValue example) {
        double bytes = 32.0 * example.sample().size();
        double seconds = 1e-8 * example.sample().size();
        for (Map.Entry<String, Value> line : example.drawn().entrySet()) {
            if (line.getValue() instanceof Array array && isDrawn(line.getKey())) {
                bytes += 12.0 * array.data().length;
                double products = (double) array.data().length * array.element().width() * array.rows() / 2;
                seconds += 5e-9 * array.data().length + (array.rank() == 2 ? products / FLOPS : 0);
            }
        }
        return new Estimate(bytes, seconds);
    }
}
