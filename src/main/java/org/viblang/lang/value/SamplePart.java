package org.viblang.lang.value;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.viblang.linalg.Matrix;
import org.viblang.linalg.sparse.SparseMatrix;
import org.viblang.model.route.Mechanics;
import org.viblang.model.route.Need;
import org.viblang.model.sample.LazySample;

/**
 * What may follow the dot after any sample. The checker, the planner, the manual and JavaScript all read {@link #ALL}.
 *
 * @param needs what computing it asks of the sample, for the plan's memory and time
 */
public record SamplePart(String name, String manual, Set<Need> needs, Function<LazySample, Value> compute) {
    /** In the manual's order. */
    public static final List<SamplePart> ALL = List.of(
            new SamplePart("n", "The number of coordinates.", Set.of(), s -> Value.of(s.size())),
            new SamplePart(
                    "omega2",
                    "The squared frequencies ω², ascending.",
                    Set.of(Need.SPECTRUM),
                    s -> Array.vector(s.omega2())),
            new SamplePart(
                    "omega", "The frequencies ω, ascending.", Set.of(Need.SPECTRUM), s -> Array.vector(s.omega())),
            new SamplePart(
                    "modes",
                    "The modes as the columns of A, with A†MA = 1 and the largest component positive.",
                    Set.of(Need.MODES),
                    s -> Array.of(s.modes())),
            new SamplePart(
                    "participation",
                    "The participation ratio (Σ|a|²)² / (N Σ|a|⁴) of each mode a: 1/N if it sits on one coordinate, 1 if it is spread evenly.",
                    Set.of(Need.PARTICIPATION),
                    s -> Array.vector(s.participation())),
            new SamplePart(
                    "M",
                    "The mass matrix.",
                    Set.of(Need.MASS),
                    s -> matrix(s.sparseMatrix(Mechanics::sparseMass), s::massMatrix)),
            new SamplePart(
                    "K",
                    "The stiffness matrix.",
                    Set.of(Need.STIFFNESS),
                    s -> matrix(s.sparseMatrix(Mechanics::sparseStiffness), s::stiffnessMatrix)),
            new SamplePart("H", "M⁻¹K, whose eigenvalues are ω².", Set.of(Need.H), s -> Array.of(s.h())),
            new SamplePart(
                    "liouvillian",
                    "[[0, M⁻¹], [−K, 0]], acting on positions and momenta.",
                    Set.of(Need.LIOUVILLIAN),
                    s -> Array.of(s.liouvillian())));

    public static final List<String> NAMES = ALL.stream().map(SamplePart::name).toList();

    private static Value matrix(@Nullable SparseMatrix sparse, Supplier<Matrix> dense) {
        return sparse != null ? new SparseValue(sparse) : Array.of(dense.get());
    }

    public static @Nullable SamplePart named(String name) {
        int place = NAMES.indexOf(name);
        return place < 0 ? null : ALL.get(place);
    }
}
