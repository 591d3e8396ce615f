package dev.windlass.solver.period.internal.relaxation;

import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.WorkMeter;
import dev.windlass.solver.period.internal.relaxation.ReducedCost.Corner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lifts the root's bound where many units are nearly alike, so that splitting one only passes its role to the next.
 * It needs a linear balance.
 *
 * <p>A dispatch's goal is at least the dual bound plus its sources' reduced costs. Those are concave by stretches, so their
 * least sum has every source but one on a corner. A dynamic programme over cells of total displacement finds the
 * cheapest corners. A move lands in every cell that it may reach, so the result is a bound at any cell width.
 */
public final class Knapsack {
    /** How many cells one step of work updates. */
    private static final int CELLS_PER_WORK = 4;

    /** Beyond the reach of the moves, on either side. */
    private static final int MARGIN_CELLS = 2;

    /** The least positive multiplier that bounds the reach, in MW for the whole limit. */
    private static final double FIRST_MW_PER_LIMIT = 0.1;

    private static final long WORK_PER_STRETCH = 6L * WorkMeter.CURVE;

    private static final double MOST_CHOICES = 2e7;
    private static final double MOST_CELLS = 5e5;
    private static final int LEAST_CELLS = 256;

    private final PeriodModel model;
    private final double[] deliveryFactor;
    private final Trial trial;
    private final double limit;
    private final List<ReducedCost> reducedCosts = new ArrayList<>();
    private final int[] movable;

    private double cellMw;
    private int origin;

    private int cells;

    /** By movable source and cell, what the source did to reach it. */
    private char[][] choices = {};

    /** The cheapest way to close the balance: its cost, and the cell that it starts from. */
    private double least;

    private int closingCell = -1;

    /** @param trial a plain minimum of the Lagrangian over the whole box, not a blend */
    public Knapsack(
            PeriodModel model,
            SeparableBalance balance,
            Lagrangian lagrangian,
            Trial trial,
            double knownGoal,
            double tolerance) {
        this.model = model;
        this.deliveryFactor = balance.deliveryFactor;
        this.trial = trial;
        limit = knownGoal - trial.bound;
        least = limit;
        for (int i = 0; i < model.size; i++) {
            reducedCosts.add(new ReducedCost(lagrangian, i, trial, limit, tolerance));
            model.meter.add(
                    WORK_PER_STRETCH * (1 + reducedCosts.get(i).stretches.size()));
        }
        movable = IntStream.range(0, model.size)
                .filter(i -> !reducedCosts.get(i).corners.isEmpty())
                .toArray();
    }

    /** Picks the cells to suit the work; returns a bound on the goal, which is the trial's if that is too little. */
    public double bound(long work) {
        int corners =
                reducedCosts.stream().mapToInt(each -> each.corners.size()).sum();
        cells = (int) Math.min(
                Math.min(MOST_CELLS, MOST_CHOICES / (1 + movable.length)),
                (double) CELLS_PER_WORK * work / (1 + corners));
        if (cells < LEAST_CELLS) {
            return trial.bound;
        }
        double down = reachMw(-1);
        cellMw = Math.max(model.roundingMw, (down + reachMw(1)) / (cells - 2 * MARGIN_CELLS));
        origin = (int) (down / cellMw) + MARGIN_CELLS;
        CellTable table = fill();
        for (int i = 0; i < model.size && !model.meter.stopped(); i++) {
            close(table, i);
        }
        double dips = reducedCosts.stream().mapToDouble(each -> each.dip).sum();

        return model.meter.stopped()
                ? trial.bound
                : trial.bound + least - dips - Math.abs(trial.lambda) * model.roundingMw;
    }

    /** Whether more work would give no finer cells. */
    public boolean finest() {
        return cells >= (int) Math.min(MOST_CELLS, MOST_CHOICES / (1 + movable.length));
    }

    /** The corners behind the bound, yet to be balanced; null if nothing came under the known goal. */
    public double @Nullable [] point() {
        if (closingCell < 0) {
            return null;
        }
        double[] mw = trial.mw.clone();
        int cell = closingCell;
        for (int m = movable.length - 1; m >= 0; m--) {
            char choice = choices[m][cell];
            if (choice > 0) {
                Corner corner = reducedCosts.get(movable[m]).corners.get(CellTable.cornerOf(choice));
                mw[movable[m]] = corner.mw();
                cell -= shift(movable[m], corner) + CellTable.carryOf(choice);
            }
        }

        return mw;
    }

    private double displacementMw(int i, double mw) {
        return deliveryFactor[i] * (mw - trial.mw[i]);
    }

    private int shift(int i, Corner corner) {
        return (int) Math.floor(displacementMw(i, corner.mw()) / cellMw);
    }

    /** How far corners that cost less than the limit together can displace one way: a dual bound, at several prices. */
    private double reachMw(int way) {
        double reach = Double.POSITIVE_INFINITY;
        for (double mwPerCost = 0;
                mwPerCost * limit < reach;
                mwPerCost = Math.max(2 * mwPerCost, FIRST_MW_PER_LIMIT / limit)) {
            double total = mwPerCost * limit;
            for (int i : movable) {
                double most = 0;
                for (Corner corner : reducedCosts.get(i).corners) {
                    most = Math.max(most, way * displacementMw(i, corner.mw()) - mwPerCost * corner.cost());
                }
                total += most;
            }
            reach = Math.min(reach, total);
        }
        return reach;
    }

    private CellTable fill() {
        CellTable table = new CellTable(cells, origin, limit);
        CellTable before = new CellTable(cells, origin, limit);
        choices = new char[movable.length][];
        for (int m = 0; m < movable.length && !model.meter.stopped(); m++) {
            before.copy(table);
            choices[m] = new char[cells];
            List<Corner> corners = reducedCosts.get(movable[m]).corners;
            for (int c = 0; c < corners.size() && !model.meter.stopped(); c++) {
                Corner corner = corners.get(c);
                table.move(before, displacementMw(movable[m], corner.mw()) / cellMw, corner.cost(), c, choices[m]);
                model.meter.add(before.cellsInUse() / CELLS_PER_WORK);
            }
        }
        return table;
    }

    /** Lets one source take up what each cell leaves. */
    private void close(CellTable table, int i) {
        for (Parabola stretch : reducedCosts.get(i).stretches) {
            double left = trial.shortfallMw - displacementMw(i, stretch.toMw()) - model.roundingMw;
            double right = trial.shortfallMw - displacementMw(i, stretch.fromMw()) + model.roundingMw;
            int from = (int) Math.max(0, origin + Math.floor(left / cellMw));
            int to = (int) Math.min(cells - 1, origin + Math.floor(right / cellMw));
            for (int cell = from; cell <= to; cell++) {
                if (table.cost(cell) < least) {
                    double mostMw = closingMw(i, cell + table.low(cell)) + model.roundingMw / deliveryFactor[i];
                    double leastMw = closingMw(i, cell + table.high(cell)) - model.roundingMw / deliveryFactor[i];
                    if (leastMw <= stretch.toMw() && mostMw >= stretch.fromMw()) {
                        consider(table, i, cell, Math.min(stretch.valueNear(leastMw), stretch.valueNear(mostMw)));
                    }
                }
            }
            model.meter.add(Math.max(0, to - from) / CELLS_PER_WORK);
        }
    }

    /** The output that closes the balance when the others' moves end at this place, in cells. */
    private double closingMw(int i, double place) {
        return trial.mw[i] + (trial.shortfallMw - (place - origin) * cellMw) / deliveryFactor[i];
    }

    /**
     * The cell's cost may count on the closing source moving too. But the others' cost is also at least that of the
     * cell which they reach with this source on any of its corners, less the corner's own.
     */
    private void consider(CellTable table, int i, int cell, double closing) {
        double others = table.cost(cell);
        int witness = cell;
        List<Corner> corners = reducedCosts.get(i).corners;
        for (int c = 0; c < corners.size() && others + closing < least; c++) {
            int lower = cell + shift(i, corners.get(c));
            int reached = table.cost(lower) <= table.cost(lower + 1) ? lower : lower + 1;
            if (table.cost(reached) - corners.get(c).cost() > others) {
                others = table.cost(reached) - corners.get(c).cost();
                witness = table.cost(reached) < limit ? reached : cell;
            }
            model.meter.add(2);
        }
        if (others + closing < least) {
            least = others + closing;
            closingCell = witness;
        }
    }
}
