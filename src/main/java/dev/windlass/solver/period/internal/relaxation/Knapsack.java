package dev.windlass.solver.period.internal.relaxation;

import dev.windlass.solver.period.internal.Meter;
import dev.windlass.solver.period.internal.Task;
import dev.windlass.solver.period.internal.relaxation.Detours.Corner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lifts the root's bound where many units are nearly alike, so that splitting one only passes its role to the next.
 * It needs a linear balance.
 *
 * <p>A dispatch's goal is at least the dual bound plus its sources' detours. Those are concave by stretches, so their
 * least sum has every source but one on a corner. A dynamic programme over cells of total displacement finds the
 * cheapest corners. A move may land in either cell that it overlaps, so the result is a bound at any cell width.
 */
public final class Knapsack {
    private static final double MOST_CHOICES = 2e7;
    private static final double MOST_CELLS = 5e5;
    private static final int LEAST_CELLS = 256;

    private final Task task;
    private final double[] share;
    private final Trial trial;
    private final double limit;
    private final List<Detours> detours = new ArrayList<>();
    private final int[] movers;

    private double cellMw;
    private int origin;

    /** The least cost of reaching each cell. */
    private double[] cost = {};

    /** By mover and cell: 0 if it stayed; else twice its corner's number from 1, plus 1 if it took the upper cell. */
    private char[][] choice = {};

    /** The cheapest way to close the balance: its cost, and the cell that it starts from. */
    private double least;

    private int closingCell = -1;

    /** @param trial a plain minimum of the Lagrangian over the whole box, not a blend */
    public Knapsack(Task task, Balance balance, Lagrangian lagrangian, Trial trial, double knownGoal) {
        this.task = task;
        this.share = balance.share;
        this.trial = trial;
        limit = knownGoal - trial.bound;
        least = limit;
        for (int i = 0; i < task.size; i++) {
            detours.add(new Detours(lagrangian, i, trial, limit));
            task.meter.add(6L * Meter.CURVE * (1 + detours.get(i).stretches.size()));
        }
        movers = IntStream.range(0, task.size)
                .filter(i -> !detours.get(i).corners.isEmpty())
                .toArray();
    }

    /** Picks the cells to suit the work; returns a bound on the goal, which is the trial's if that is too little. */
    public double bound(long work) {
        int corners = detours.stream().mapToInt(each -> each.corners.size()).sum();
        int cells =
                (int) Math.min(Math.min(MOST_CELLS, MOST_CHOICES / (1 + movers.length)), 4.0 * work / (1 + corners));
        if (cells < LEAST_CELLS) {
            return trial.bound;
        }
        double down = reachMw(-1);
        cellMw = Math.max(task.roundingMw, (down + reachMw(1)) / (cells - 4));
        origin = (int) (down / cellMw) + 2;
        cost = new double[cells];
        choice = new char[movers.length][];
        fill();
        for (int i = 0; i < task.size && !task.meter.stopped(); i++) {
            close(i);
        }
        double dips = detours.stream().mapToDouble(each -> each.dip).sum();

        return task.meter.stopped()
                ? trial.bound
                : trial.bound + least - dips - Math.abs(trial.price) * task.roundingMw;
    }

    /** Whether more work would give no finer cells. */
    public boolean finest() {
        return cost.length >= (int) Math.min(MOST_CELLS, MOST_CHOICES / (1 + movers.length));
    }

    /** The corners behind the bound, yet to be balanced; null if nothing came under the known goal. */
    public double @Nullable [] point() {
        if (closingCell < 0) {
            return null;
        }
        double[] mw = trial.mw.clone();
        int cell = closingCell;
        for (int m = movers.length - 1; m >= 0; m--) {
            int code = choice[m][cell];
            if (code > 0) {
                Corner corner = detours.get(movers[m]).corners.get(code / 2 - 1);
                mw[movers[m]] = corner.mw();
                cell -= shift(movers[m], corner) + code % 2;
            }
        }

        return mw;
    }

    private double displacementMw(int i, double mw) {
        return share[i] * (mw - trial.mw[i]);
    }

    private int shift(int i, Corner corner) {
        return (int) Math.floor(displacementMw(i, corner.mw()) / cellMw);
    }

    /** How far corners that cost less than the limit together can displace one way: a dual bound, at several prices. */
    private double reachMw(int way) {
        double reach = Double.POSITIVE_INFINITY;
        for (double mwPerCost = 0; mwPerCost * limit < reach; mwPerCost = Math.max(2 * mwPerCost, 0.1 / limit)) {
            double total = mwPerCost * limit;
            for (int i : movers) {
                double most = 0;
                for (Corner corner : detours.get(i).corners) {
                    most = Math.max(most, way * displacementMw(i, corner.mw()) - mwPerCost * corner.cost());
                }
                total += most;
            }
            reach = Math.min(reach, total);
        }
        return reach;
    }

    private void fill() {
        Arrays.fill(cost, limit);
        cost[origin] = 0;
        double[] before = cost.clone();
        int first = origin;
        int last = origin;
        for (int m = 0; m < movers.length && !task.meter.stopped(); m++) {

            int from = first;
            int to = Math.min(cost.length - 1, last + 1);
            System.arraycopy(
                    cost, Math.max(0, from - 1), before, Math.max(0, from - 1), to - Math.max(0, from - 1) + 1);
            choice[m] = new char[cost.length];
            List<Corner> corners = detours.get(movers[m]).corners;
            for (int c = 0; c < corners.size() && !task.meter.stopped(); c++) {
                int shift = shift(movers[m], corners.get(c));
                move(
                        before,
                        Math.max(from, -shift),
                        Math.min(to, cost.length - 1 - shift),
                        shift,
                        corners.get(c).cost(),
                        choice[m],
                        2 * c + 2);
                first = Math.max(0, Math.min(first, from + shift));
                last = Math.min(cost.length - 1, Math.max(last, to + shift));
                task.meter.add((to - from) / 4);
            }
            while (cost[first] >= limit) {
                first++;
            }
            while (cost[last] >= limit) {
                last--;
            }
        }
    }

    /** A cell is reached from the one a whole shift below it, or from that one's lower neighbour. */
    private void move(double[] before, int from, int to, int shift, double price, char[] chosen, int code) {
        double lower = from > 0 && from <= to ? before[from - 1] : limit;
        for (int cell = from; cell <= to; cell++) {
            double own = before[cell];
            if (own + price < cost[cell + shift] || lower + price < cost[cell + shift]) {
                cost[cell + shift] = Math.min(own, lower) + price;
                chosen[cell + shift] = (char) (own <= lower ? code : code + 1);
            }
            lower = own;
        }
    }

    /** Lets one source take up what each cell leaves. */
    private void close(int i) {
        for (Parabola stretch : detours.get(i).stretches) {
            double left = trial.shortfallMw - displacementMw(i, stretch.toMw()) - task.roundingMw;
            double right = trial.shortfallMw - displacementMw(i, stretch.fromMw()) + task.roundingMw;
            int from = (int) Math.max(0, origin + Math.floor(left / cellMw));
            int to = (int) Math.min(cost.length - 1, origin + Math.floor(right / cellMw));
            for (int cell = from; cell <= to; cell++) {
                if (cost[cell] < least) {
                    double edgeMw = trial.mw[i] + (trial.shortfallMw - (cell - origin) * cellMw) / share[i];
                    consider(
                            i,
                            cell,
                            Math.min(stretch.valueNear(edgeMw), stretch.valueNear(edgeMw - cellMw / share[i])));
                }
            }
            task.meter.add(Math.max(0, to - from) / 4);
        }
    }

    /**
     * The cell's cost may count on the closing source as a mover too. But the others' cost is also at least that of the
     * cell which they reach with this source on any of its corners, less the corner's own.
     */
    private void consider(int i, int cell, double closing) {
        double others = cost[cell];
        int witness = cell;
        List<Corner> corners = detours.get(i).corners;
        for (int c = 0; c < corners.size() && others + closing < least; c++) {
            int lower = cell + shift(i, corners.get(c));
            int reached = costOf(lower) <= costOf(lower + 1) ? lower : lower + 1;
            if (costOf(reached) - corners.get(c).cost() > others) {
                others = costOf(reached) - corners.get(c).cost();
                witness = costOf(reached) < limit ? reached : cell;
            }
            task.meter.add(2);
        }
        if (others + closing < least) {
            least = others + closing;
            closingCell = witness;
        }
    }

    private double costOf(int cell) {
        return cell >= 0 && cell < cost.length ? cost[cell] : limit;
    }
}
