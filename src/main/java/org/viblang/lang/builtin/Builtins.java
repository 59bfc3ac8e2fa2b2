package org.viblang.lang.builtin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.viblang.lang.builtin.declaration.Builtin;
import org.viblang.lang.builtin.declaration.Section;

/** The registry of built-in functions and constants. */
public final class Builtins {
    private static final Map<String, Builtin> FUNCTIONS = declare();

    /** A built-in number. */
    public record Constant(String name, double value, String manual) {}

    public static final List<Constant> CONSTANTS = List.of(
            new Constant("pi", Math.PI, "The number π."),
            new Constant("inf", Double.POSITIVE_INFINITY, "Infinity."),
            new Constant(
                    "nan",
                    Double.NaN,
                    "Not a number. It stands for an undefined value, such as the mean of an empty bin."));

    private Builtins() {}

    private static Map<String, Builtin> declare() {
        Map<String, Builtin> all = new LinkedHashMap<>();
        Mathematics.declare(new Section("Mathematics", all));
        Section calculus = new Section("Derivatives, roots and minima", all);
        Calculus.declare(calculus);
        RootsAndMinima.declare(calculus);
        Summaries.declare(new Section("Sums and statistics", all));
        Fitting.declare(new Section("Fits", all));
        VectorFunctions.declare(new Section("Vectors", all));
        ListFunctions.declare(new Section("Lists, tables and strings", all));
        MatrixFunctions.declare(new Section("Matrices", all));
        GeometryFunctions.declare(new Section("Geometries", all));
        SampleFunctions.declare(new Section("Samples", all));
        DistributionConstructors.declare(new Section("Distributions", all));
        DistributionFunctions.declare(new Section("Functions of a distribution", all));
        Theory.declare(new Section("Free probability", all));
        FileAccess.declare(new Section("Files", all));
        return Collections.unmodifiableMap(all);
    }

    /** By name, in the manual's order. */
    public static Map<String, Builtin> functions() {
        return FUNCTIONS;
    }
}
