package org.viblang.lang.value;

import java.util.List;
import org.viblang.numerics.fit.CurveFit;

/** What {@code fit} gives. {@code names} are those of the parameters, and {@code x} is what the model was given. */
public record FitValue(CurveFit fit, List<String> names, FunctionValue curve, Value x) implements Value.Composite {
    public static final Parts<FitValue> PARTS = new Parts<FitValue>("a fit")
            .with("value", f -> Array.vector(f.fit.value()))
            .with("stderr", f -> Array.vector(f.fit.stderr()))
            .with("covariance", f -> square(f.fit.covariance(), f.names.size()))
            .with("chi2", f -> Value.of(f.fit.chi2()))
            .with("dof", f -> Value.of(f.fit.dof()))
            .with("curve", f -> f.curve);

    private static Array square(double[][] rows, int n) {
        return Array.tabulate((long) n * n, k -> rows[k / n][k % n]).reshaped(2, n, n);
    }

    @Override
    public List<String> partNames() {
        return PARTS.names();
    }

    @Override
    public Value part(String name) {
        return PARTS.get(this, name);
    }

    @Override
    public String noun() {
        return "a fit";
    }
}
