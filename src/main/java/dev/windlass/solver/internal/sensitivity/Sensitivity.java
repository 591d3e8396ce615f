package dev.windlass.solver.internal.sensitivity;

import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.linear.Incidence;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.linear.LinearSolution;
import dev.windlass.solver.internal.linear.LinearSolver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The slope of a linear programme's optimum as some rows' bounds begin to move.
 *
 * <p>That is {@code y·shift} plus the least that a direction costs which follows the shift and keeps every bound that the
 * vertex lies on, where a step away from a bound costs its reduced cost. The second part is 0 unless the shift touches
 * {@link OpenRows}, and only the block of open rows that it touches enters the small programme that finds it.
 */
public final class Sensitivity {
    /** A value this near a bound is on it. */
    private static final double ON_BOUND = 1e-8;

    /** Shifts times their block's entries. Beyond it, the vertex's own multipliers stand. */
    private static final double WORK = 1e8;

    private final LinearModel model;
    private final LinearSolution solution;
    private final double[] rowSums;
    private final double[] reducedCosts;
    private final Incidence byRow;
    private final Incidence byColumn;
    private final BitSet inner = new BitSet();
    private final BitSet binding = new BitSet();
    private final BitSet open;
    private double work;
    private boolean incomplete;

    /** @param solution an optimal vertex of the model */
    public Sensitivity(LinearModel model, LinearSolution solution) {
        this.model = model;
        this.solution = solution;
        rowSums = model.rowSums(solution.values);
        reducedCosts = model.reducedCosts(solution.duals);
        byRow = Incidence.byRow(model);
        byColumn = Incidence.byColumn(model);
        Basis basis = Objects.requireNonNull(solution.basis);
        IntStream.range(0, model.columns())
                .filter(j -> basis.columns[j] == Basis.BASIC && canFall(j) && canRise(j))
                .forEach(inner::set);
        IntStream.range(0, model.rows())
                .filter(row -> basis.rows[row] != Basis.BASIC || !(rowCanFall(row) && rowCanRise(row)))
                .forEach(binding::set);
        open = OpenRows.of(model, byColumn, byRow, inner, binding);
    }

    private Sensitivity(LinearModel steps) {
        model = steps;
        solution = new LinearSolution(
                LinearSolution.Status.OPTIMAL, new double[steps.columns()], new double[steps.rows()], null, 0, 0, 0);
        rowSums = new double[steps.rows()];
        reducedCosts = steps.reducedCosts(solution.duals);
        byRow = Incidence.byRow(steps);
        byColumn = Incidence.byColumn(steps);
        open = new BitSet();
        open.set(0, steps.rows());
    }

    /**
     * For the {@link #surcharges} of an optimum that is no vertex, whose open rows the caller knows.
     *
     * @param steps those rows, fixed at 0, and a column from 0 upwards for each step, at its reduced cost
     */
    public static Sensitivity ofSteps(LinearModel steps) {
        return new Sensitivity(steps);
    }

    public boolean isOpen(int row) {
        return open.get(row);
    }

    /**
     * By row, a random direction in which the multipliers have leeway; empty if the engine gave none. A shift's surcharge
     * depends only on its products with such directions, and grows in proportion to them.
     */
    public double[] leeway(Random random, BooleanSupplier stopped) {
        double[] direction = Leeway.draw(model, solution, inner, binding, random, stopped);
        incomplete |= direction.length == 0;
        return direction;
    }

    /** Whether some slope is only one of a range that fits, for want of work. */
    public boolean incomplete() {
        return incomplete;
    }

    /** Charges the work if there is room for it. Otherwise the slopes count as incomplete. */
    public boolean affords(double needed) {
        boolean room = work + needed <= WORK;
        work += room ? needed : 0;
        incomplete |= !room;
        return room;
    }

    /** What each shift's slope has beyond {@code y·shift}: positive infinity where no point can follow it. */
    public double[] surcharges(List<LinearSolver.Shift> shifts, BooleanSupplier stopped) {
        Map<Integer, List<Integer>> shiftsOfRow = new TreeMap<>();
        for (int s = 0; s < shifts.size(); s++) {
            for (int row : shifts.get(s).rows) {
                if (open.get(row)) {
                    shiftsOfRow
                            .computeIfAbsent(row, absent -> new ArrayList<>())
                            .add(s);
                }
            }
        }
        double[] surcharges = new double[shifts.size()];
        BitSet done = new BitSet();
        for (int row : shiftsOfRow.keySet()) {
            if (!done.get(row)) {
                Block block = new Block(row);
                block.rows.keySet().forEach(done::set);
                int[] touching = block.rows.keySet().stream()
                        .flatMap(each -> shiftsOfRow.getOrDefault(each, List.of()).stream())
                        .mapToInt(Integer::intValue)
                        .distinct()
                        .toArray();
                double[] costs = block.leastCosts(
                        Arrays.stream(touching).mapToObj(shifts::get).toList(), stopped);
                IntStream.range(0, touching.length).forEach(k -> surcharges[touching[k]] += costs[k]);
            }
        }
        return surcharges;
    }

    private boolean canFall(int j) {
        return solution.values[j] > model.columnLow(j) + ON_BOUND;
    }

    private boolean canRise(int j) {
        return solution.values[j] < model.columnHigh(j) - ON_BOUND;
    }

    private boolean rowCanFall(int row) {
        return rowSums[row] > model.rowLow(row) + ON_BOUND;
    }

    private boolean rowCanRise(int row) {
        return rowSums[row] < model.rowHigh(row) - ON_BOUND;
    }

    /** The open rows that columns join to one of them, as a programme over directions. */
    private final class Block {
        final Map<Integer, Integer> rows = new LinkedHashMap<>();
        private final LinearModel directions = new LinearModel();
        private final Deque<Integer> unvisited = new ArrayDeque<>();

        Block(int firstRow) {
            Set<Integer> columns = new HashSet<>();
            rowOf(firstRow);
            while (!unvisited.isEmpty()) {
                for (int entry : byRow.entries(unvisited.remove())) {
                    int j = model.entryColumn(entry);
                    if ((canFall(j) || canRise(j)) && columns.add(j)) {
                        addColumn(j);
                    }
                }
            }
        }

        double[] leastCosts(List<LinearSolver.Shift> shifts, BooleanSupplier stopped) {
            if (!affords((double) shifts.size() * directions.entries())) {
                return new double[shifts.size()];
            }
            if (TwoRows.serves(directions)) {
                return shifts.stream()
                        .map(this::within)
                        .mapToDouble(new TwoRows(directions)::leastCost)
                        .toArray();
            }
            double[] costs = LinearSolver.highs()
                    .solveShifted(directions, shifts.stream().map(this::within).toList(), stopped);
            incomplete |= Arrays.stream(costs).anyMatch(Double::isNaN);
            return Arrays.stream(costs)
                    .map(cost -> Double.isNaN(cost) ? 0 : cost)
                    .toArray();
        }

        private LinearSolver.Shift within(LinearSolver.Shift shift) {
            int[] kept = IntStream.range(0, shift.rows.length)
                    .filter(k -> rows.containsKey(shift.rows[k]))
                    .toArray();
            return new LinearSolver.Shift(
                    Arrays.stream(kept).map(k -> rowOf(shift.rows[k])).toArray(),
                    Arrays.stream(kept).mapToDouble(k -> shift.amounts[k]).toArray());
        }

        private void addColumn(int j) {
            int column = addStep(canFall(j), canRise(j), reducedCosts[j]);
            for (int entry : byColumn.entries(j)) {
                if (open.get(model.entryRow(entry))) {
                    directions.add(rowOf(model.entryRow(entry)), column, model.entryValue(entry));
                }
            }
        }

        /** A row's sum is a column of its own, whose reduced cost is the row's multiplier. */
        private int rowOf(int row) {
            return rows.computeIfAbsent(row, absent -> {
                int added = directions.addRow(0, 0);
                directions.add(added, addStep(rowCanFall(row), rowCanRise(row), solution.duals[row]), -1);
                unvisited.add(row);
                return added;
            });
        }

        /** No step gains at an optimum, so a reduced cost of the wrong sign is rounding. */
        private int addStep(boolean falls, boolean rises, double reducedCost) {
            double cost = falls && rises ? 0 : rises ? Math.max(0, reducedCost) : Math.min(0, reducedCost);
            return directions.addColumn(
                    cost, falls ? Double.NEGATIVE_INFINITY : 0, rises ? Double.POSITIVE_INFINITY : 0);
        }
    }
}
