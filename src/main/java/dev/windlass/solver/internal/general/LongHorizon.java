package dev.windlass.solver.internal.general;

import dev.windlass.solver.Control;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.StorageRows;
import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.linear.LinearSolution;
import dev.windlass.solver.internal.linear.Staircase;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Cuts the chord models of a long horizon into windows of about a week. */
final class LongHorizon {
    /** Ramps and most stores forget within a day. */
    private static final double OVERLAP_HOURS = 24;

    private static final int LEAST_OVERLAP = 24;
    private static final int MOST_OVERLAP = 144;
    private static final int OVERLAPS_IN_A_WINDOW = 8;

    private LongHorizon() {}

    static boolean applies(Problem problem) {
        return problem.periodCount() > 2 * OVERLAPS_IN_A_WINDOW * overlap(problem);
    }

    /** @param duals those of the last round, for the rows that a window cuts */
    static LinearSolution solve(
            Formulation formulation, LinearModel model, Basis start, double[] duals, Control control) {
        int[] periods = new int[model.columns()];
        Arrays.fill(periods, Staircase.UNKNOWN_STEP);
        formulation.cells().forEach(cell -> periods[cell.output()] = cell.period());
        for (StorageRows.Step step : formulation.storage().steps()) {
            IntStream.of(step.charge(), step.discharge(), step.stored()).forEach(j -> periods[j] = step.period());
        }
        int overlap = overlap(formulation.problem());
        return new Staircase(model, periods)
                .solve(
                        start,
                        Arrays.copyOf(duals, model.rows()),
                        OVERLAPS_IN_A_WINDOW * overlap,
                        overlap,
                        control::stopped);
    }

    private static int overlap(Problem problem) {
        return (int) Math.max(LEAST_OVERLAP, Math.min(MOST_OVERLAP, OVERLAP_HOURS / problem.hours()));
    }
}
