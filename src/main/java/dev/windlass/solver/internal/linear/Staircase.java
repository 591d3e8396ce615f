package dev.windlass.solver.internal.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Solves a long linear programme in overlapping windows, where most rows join only neighbouring steps. A pivot of the
 * engine's takes time in proportion to the whole model, so this is what keeps the time linear in the steps.
 *
 * <p>A window prices the rows that reach out of it, and answers for its middle alone. The answer is the optimum wherever
 * the overlap outlasts the programme's memory, and otherwise only near it. Callers check it, or use it as a start.
 */
public final class Staircase {
    public static final int UNKNOWN_STEP = -1;

    /** What is left of a price that is taken and given back. */
    private static final double ROUNDING = 1e-9;

    private final LinearModel model;
    private final Incidence byRow;
    private final int[] columnStep;
    private final int[] firstStep;
    private final int[] lastStep;

    /** @param columnStep filled in where it is {@link #UNKNOWN_STEP}, from the rows that such a column is in */
    public Staircase(LinearModel model, int[] columnStep) {
        this.model = model;
        this.columnStep = columnStep;
        byRow = Incidence.byRow(model);
        firstStep = new int[model.rows()];
        lastStep = new int[model.rows()];
        do {
            spanRows();
        } while (placeColumns());
        Arrays.setAll(columnStep, j -> Math.max(0, columnStep[j]));
        spanRows();
    }

    /**
     * @param duals the prices of the rows that a window cuts
     * @param length the steps that each window answers for
     * @return not optimal if any window's solve is not
     */
    public LinearSolution solve(Basis start, double[] duals, int length, int overlap, BooleanSupplier stopped) {
        int steps = Arrays.stream(columnStep).max().orElse(0) + 1;
        double[] reducedCosts = model.reducedCosts(duals);
        LinearSolution whole = new LinearSolution(
                LinearSolution.Status.OPTIMAL,
                new double[model.columns()],
                duals.clone(),
                new Basis(start.columns.clone(), start.rows.clone()),
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                0);
        List<LinearSolution> failed = IntStream.range(0, (steps + length - 1) / length)
                .parallel()
                .mapToObj(k -> stopped.getAsBoolean()
                        ? LinearSolution.unknown(0)
                        : new Window(k * length, (k + 1) * length, overlap, reducedCosts, duals)
                                .solveInto(whole, start, stopped))
                .filter(solution -> solution.status != LinearSolution.Status.OPTIMAL)
                .toList();
        return failed.isEmpty() ? whole : failed.get(0);
    }

    private void spanRows() {
        Arrays.fill(firstStep, Integer.MAX_VALUE);
        Arrays.fill(lastStep, UNKNOWN_STEP);
        for (int entry = 0; entry < model.entries(); entry++) {
            int row = model.entryRow(entry);
            int step = columnStep[model.entryColumn(entry)];
            firstStep[row] = step == UNKNOWN_STEP ? firstStep[row] : Math.min(firstStep[row], step);
            lastStep[row] = Math.max(lastStep[row], step);
        }
    }

    /** A column takes the earliest step at which one of its rows ends. Returns whether any did. */
    private boolean placeColumns() {
        BitSet placed = new BitSet();
        for (int entry = 0; entry < model.entries(); entry++) {
            int j = model.entryColumn(entry);
            int step = lastStep[model.entryRow(entry)];
            if (step != UNKNOWN_STEP && (columnStep[j] == UNKNOWN_STEP || (placed.get(j) && step < columnStep[j]))) {
                columnStep[j] = step;
                placed.set(j);
            }
        }
        return !placed.isEmpty();
    }

    private final class Window {
        private final int from;
        private final int to;
        private final int[] columns;
        private final int[] rows;
        private final LinearModel part = new LinearModel();

        /** Its costs are the reduced ones, with its own rows' prices given back. */
        Window(int from, int to, int overlap, double[] reducedCosts, double[] duals) {
            this.from = from;
            this.to = to;
            columns = IntStream.range(0, model.columns())
                    .filter(j -> columnStep[j] >= from - overlap && columnStep[j] < to + overlap)
                    .toArray();
            rows = IntStream.range(0, model.rows())
                    .filter(row -> lastStep[row] != UNKNOWN_STEP
                            && firstStep[row] >= from - overlap
                            && lastStep[row] < to + overlap)
                    .toArray();
            double[] cutShare = new double[columns.length];
            Arrays.stream(columns).forEach(j -> part.addColumn(model.cost(j), model.columnLow(j), model.columnHigh(j)));
            Arrays.setAll(cutShare, k -> reducedCosts[columns[k]] - model.cost(columns[k]));
            for (int row : rows) {
                int added = part.addRow(model.rowLow(row), model.rowHigh(row));
                for (int entry : byRow.entries(row)) {
                    int k = Arrays.binarySearch(columns, model.entryColumn(entry));
                    part.add(added, k, model.entryValue(entry));
                    cutShare[k] += duals[row] * model.entryValue(entry);
                }
            }
            for (int k = 0; k < columns.length; k++) {
                part.addCost(k, Math.abs(cutShare[k]) < ROUNDING ? 0 : cutShare[k]);
            }
        }

        /** Windows answer for different steps, so they write to different places. */
        LinearSolution solveInto(LinearSolution whole, Basis start, BooleanSupplier stopped) {
            LinearSolution solution = LinearSolver.highs()
                    .solve(part, new Basis(pick(start.columns, columns), pick(start.rows, rows)), stopped);
            Basis basis = solution.basis;
            Basis wholeBasis = Objects.requireNonNull(whole.basis);
            for (int k = 0; k < columns.length && basis != null; k++) {
                if (answersFor(columnStep[columns[k]])) {
                    whole.values[columns[k]] = solution.values[k];
                    wholeBasis.columns[columns[k]] = basis.columns[k];
                }
            }
            for (int k = 0; k < rows.length && basis != null; k++) {
                if (answersFor(lastStep[rows[k]])) {
                    whole.duals[rows[k]] = solution.duals[k];
                    wholeBasis.rows[rows[k]] = basis.rows[k];
                }
            }
            return solution;
        }

        private boolean answersFor(int step) {
            return step >= from && step < to;
        }

        private static byte[] pick(byte[] statuses, int[] indexes) {
            byte[] picked = new byte[indexes.length];
            IntStream.range(0, picked.length).forEach(k -> picked[k] = statuses[indexes[k]]);
            return picked;
        }
    }
}
