package dev.windlass.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The MILP solvers that OR-Tools ships. Both search their tree on one thread. */
enum Backend {
    SCIP("SCIP"),
    HIGHS("HiGHS");

    /** @param withinGap whether the solver proved the gap that it was asked for */
    record Incumbent(double objective, List<Double> byIndex, boolean withinGap) {
        double[] values(MPVariable[] variables) {
            return Arrays.stream(variables)
                    .mapToDouble(variable -> byIndex.get(variable.index()))
                    .toArray();
        }
    }

    static {
        Loader.loadNativeLibraries();
    }

    final String title;

    Backend(String title) {
        this.title = title;
    }

    Optional<Incumbent> solve(MPSolver solver, double gap, double seconds) {
        solver.setTimeLimit(Math.max(1, (long) (1000 * seconds)));
        if (this == SCIP) {
            solver.setSolverSpecificParametersAsString("limits/gap = " + gap);
            return read(solver, solver.solve());
        }
        try {
            Path saved = Files.createTempFile("highs", ".sol");
            try {
                return solveSaving(solver, gap, saved);
            } finally {
                Files.delete(saved);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** At its time limit, OR-Tools throws HiGHS's best solution away, so HiGHS is told to save each one that it finds. */
    private static Optional<Incumbent> solveSaving(MPSolver solver, double gap, Path saved) throws IOException {
        solver.setSolverSpecificParametersAsString(String.join(
                "\n",
                "output_flag=false",
                "mip_rel_gap=" + gap,
                "mip_improving_solution_save=true",
                "mip_improving_solution_file=" + saved));
        try {
            return read(solver, solver.solve());
        } catch (IllegalArgumentException statusOfTheTimeLimit) {
            List<String> lines = Files.readAllLines(saved);
            int columns = solver.numVariables();
            if (lines.size() < columns + 2) {
                return Optional.empty();
            }
            // A solution is its objective, a heading, and a line for each column.
            List<Double> last = lines.subList(lines.size() - columns - 2, lines.size()).stream()
                    .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1)))
                    .toList();
            return Optional.of(new Incumbent(last.get(0), last.subList(2, last.size()), false));
        }
    }

    private static Optional<Incumbent> read(MPSolver solver, ResultStatus status) {
        if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) {
            return Optional.empty();
        }
        List<Double> values =
                Arrays.stream(solver.variables()).map(MPVariable::solutionValue).toList();
        return Optional.of(new Incumbent(solver.objective().value(), values, status == ResultStatus.OPTIMAL));
    }
}
