package org.viblang.cli.run;

import org.jspecify.annotations.Nullable;
import org.viblang.model.Solver;
import picocli.CommandLine.Option;

/** The option {@code --solver}. */
final class SolverOption {
    @Option(
            names = "--solver",
            paramLabel = "auto|reference",
            description = "The cheapest route, or the textbook one in plain EJML.")
    private @Nullable Solver solver;

    Solver get() {
        return orElse(Solver.AUTO);
    }

    Solver orElse(Solver usual) {
        return solver == null ? usual : solver;
    }
}
