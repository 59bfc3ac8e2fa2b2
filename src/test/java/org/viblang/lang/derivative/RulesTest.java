package org.viblang.lang.derivative;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viblang.Outcome;
import org.viblang.lang.builtin.Builtins;
import org.viblang.lang.builtin.declaration.Builtin;
import org.viblang.lang.builtin.declaration.Rule;

/** Each rule at seeded random points: the derivatives of orders 1 to 3 against differences of the order below. */
class RulesTest {
    /** Of a vector x of 6 numbers between 0.1 and 0.9, with A = reshape(x, 2, 3), a square S and a complex z. */
    private static final List<String> FORMULAS = List.of("""
            x + x[0]; x - A[1, 1]; -x * +x[::-1]; x / x[2]; 3 / x; (7 * x) % (1 + x[0]); x^3; x^-2.5; 2^x; x^x[1]; x^0; x^1
            A * x[:3]; A / A[:, :1]; A[:1] - A[:, 1:2]; x * (x > 0.5); x[[0, 0, -1]]; x[x > 0.3]; A[A > 0.3]; A[[0, 1], [2, 0]]
            x @ x; A @ x[:3]; x[:2] @ A; S @ A; (S @ A)[1, :2]; (A @ x[:3])[0]; (x[:2] @ A)[1]; (x[0] * K) @ x; (K @ x)[1]; x @ K
            A @ K[:3]; sparse([0, 1], [1, 1], [2, 3], 2) @ A; A @ sparse([0, 1], [1, 2], [2, 3], 3)
            sqrt(x); exp(x); log(x); expm1(x); log1p(x); log10(x); sin(x); cos(x); tan(x); sinh(x); cosh(x); tanh(x)
            asin(x); acos(x); atan(x); atan2(x, x[0] - 0.5); abs(x - 0.5); erf(x); erfc(x); log_gamma(x); log_gamma(60 * x)
            airy_ai(3 * x - 2); airy_ai_prime(3 * x - 2); integrate(t => exp(-t^2), x[0], 1 + x[1])
            x * sign(x - 0.5); x * floor(3 * x); x * ceil(3 * x); x * round(3 * x); x * is_nan(x); x * close(x, x)
            real(z^2 / z[0]); imag(z^z); abs(z); imag(conj(z) * z[1]); real(sqrt(z) + log(z) + exp(z)); imag(complex(x, 1) * x)
            imag(sin(z) * cos(z) + tan(z) + sinh(z) * cosh(z) + tanh(z)); norm(z); variance(z); imag(z @ z); imag(sum(z * x[0]))
            abs(adjoint([z, x]) @ S); abs(cumsum(z)); abs(prod(z)); abs(det(gram([z[:2], z[2:4]]))); abs(z - x[0])
            sum(x); sum(A, axis: 0); sum(A, axis: 1); sum(A, axis: -1)[0]; sum(x, axis: 0); sum(x[0]); mean(A); mean(A, axis: 1)
            variance(A); variance(A, axis: 0); std(A, axis: 1); median(x); median(A, axis: 1); prod(x); prod(A, axis: 1)
            min(A); max(A, axis: 0); min(x, 0.5); max(x, x[0] / 2 + 0.2); x[argmin(x)]; x[argmax(x)]; x[argsort(x)]; sort(x)
            linspace(x[0], x[1], 4); cumsum(x); cumsum(x)[2]; diff(x); x * count_below([0.5], x); x * len(x); x * shape(A)[0]
            concat(x, 1); concat(x[0], x); concat(A, x[:3]); concat([x[0], "a"], x)[3]; [x, 2 * x, ones(6)]; [t * u for t in x for u in x]
            [row @ row for row in A]; accumulate((y, t) => y * t + 1, x, x[0]); accumulate((y, t) => y * t, [2, x[0], 3], [1, 2])
            fold((y, t) => sin(y + t), x, 0); where(x > 0.5, x^2, x[0]); where(A > 0.5, 1, x[:3]); if x[0] > 0.5 then x else x^2
            diag(x, 1); diag(A); transpose(A); outer(x, x[:2]); trace(S); inverse(S); solve_linear(S, A); det(S); roll(A, 1, axis: 1)
            norm(A); flatten(A); derivative(t => sin(t * x[0]), x); derivative(t => x^t, x[1], order: 2)
            gradient(y => prod(y + x), x); hessian(y => (y @ x)^3, x); jacobian(y => y * y[0] / x, x)
            """.strip().split("; |\n"));

    @TempDir
    Path folder;

    @Test
    void derivativesAgreeWithDifferences() throws IOException {
        String checks = FORMULAS.stream()
                .map(formula -> "assert agrees((x, A, S, z) => " + formula + ")")
                .collect(Collectors.joining("\n"));
        Outcome.ofScript(folder, """
                        let K = sparse([0, 1, 5, 2], [1, 1, 0, 4], [2, 3, -1, 5], 6)
                        let points = reshape(draw(uniform(0.1, 0.9), 18), 3, 6)
                        let v = draw(uniform(-1, 1), 6)
                        let h = 1e-5
                        fn difference(f, x) = (8 * (f(x + h * v) - f(x - h * v)) - f(x + 2 * h * v) + f(x - 2 * h * v)) / (12 * h)
                        fn near(a, b) = close(a, b, rel: 1e-7, abs: 1e-7 * (1 + max(abs(b))))
                        fn agrees(formula) {
                          fn all_of(x) = flatten(formula(x, reshape(x, 2, 3), reshape(x[:4], 2, 2) + identity(2), complex(x, x[::-1]^2)))
                          fn f(x) = sum(sin(1 + range(len(all_of(x)))) * atan(all_of(x)))
                          fn holds(x) {
                            assert near(jacobian(all_of, x) @ v, difference(all_of, x))
                            assert near(hessian(f, x) @ v, difference(y => gradient(f, y), x))
                            assert near(derivative(t => f(x + t * v), 0, order: 3), difference(y => v @ hessian(f, y) @ v, x))
                            return true
                          }
                          return all([holds(x) for x in points])
                        }
                        """ + checks).succeeded();
    }

    @Test
    void everyRuleIsTried() {
        String all = " reshape( " + String.join(" ", FORMULAS);
        List<String> untried = Builtins.functions().values().stream()
                .filter(builtin -> !builtin.rule().equals(Rule.NONE))
                .map(Builtin::name)
                .filter(name -> !name.startsWith("_") && !all.matches(".*\\b" + name + "\\(.*"))
                .toList();
        assertEquals(List.of(), untried);
    }
}
