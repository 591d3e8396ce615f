package dev.windlass.solver.period.internal.relaxation;

import static dev.windlass.solver.period.internal.Pieces.CAPPED;
import static dev.windlass.solver.period.internal.Pieces.FROM;
import static dev.windlass.solver.period.internal.Pieces.GOAL;
import static dev.windlass.solver.period.internal.Pieces.ROW;
import static dev.windlass.solver.period.internal.Pieces.TO;

import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.Pieces;
import dev.windlass.solver.period.internal.Task;
import java.util.List;
import java.util.stream.IntStream;

/**
 * {@code goal + price·shortfall + penalty·excess}, on the estimates. It is at most the goal of any feasible dispatch,
 * for any price and any penalty that is not negative, and each source minimises its own term in closed form.
 */
public final class Lagrangian {
    private static final double ROUNDING = 1e-15;

    /** An interval is cut only to less than this share of itself, since a cut means fitting its ends anew. */
    private static final double WORTHWHILE_CUT = 0.7;

    private final Task task;
    private final Balance balance;
    private final Pieces[] pieces;

    public Lagrangian(Task task, Balance balance) {
        this.task = task;
        this.balance = balance;
        this.pieces = task.fleet.pieces;
    }

    public void minimise(double price, double penalty, Trial into) {
        double[] curvature = balance.curvature(price);
        double cap = task.hasCap() ? task.cap : 0;
        double goal = 0;
        double shortfall = balance.anchorShortfallMw;
        double capped = 0;
        double goalSize = 0;
        double sizeMw = Math.abs(task.demandMw);
        double cappedSize = Math.abs(cap);
        double bendPrice = 0;
        double bendMixed = 0;
        double bendPenalty = 0;
        int scanned = 0;
        for (int i = 0; i < task.size; i++) {
            double[] rows = pieces[i].rows;
            int end = pieces[i].end;
            double anchor = balance.anchorMw[i];
            double linear = -price * balance.share[i];
            double square = price * curvature[i];
            double least = Double.POSITIVE_INFINITY;
            int row = 0;
            double at = 0;
            for (int p = 0; p < end; p += ROW) {
                double d = rows[p + FROM] - anchor;
                double width = rows[p + TO] - rows[p + FROM];
                double c0 = rows[p + GOAL] + penalty * rows[p + CAPPED] + d * (linear + square * d);
                double c1 = rows[p + GOAL + 1] + penalty * rows[p + CAPPED + 1] + linear + 2 * square * d;
                double c2 = rows[p + GOAL + 2] + penalty * rows[p + CAPPED + 2] + square;
                double t = Parabola.lowestAt(c1, c2, width);
                double value = c0 + t * (c1 + t * c2);
                if (value < least) {
                    least = value;
                    row = p;
                    at = t;
                }
            }
            scanned += end;
            boolean atEnd = at >= rows[row + TO] - rows[row + FROM];
            double mw = atEnd ? rows[row + TO] : rows[row + FROM] + at;
            double d = mw - anchor;
            double ownGoal = rows[row + GOAL] + at * (rows[row + GOAL + 1] + at * rows[row + GOAL + 2]);
            double ownCapped = rows[row + CAPPED] + at * (rows[row + CAPPED + 1] + at * rows[row + CAPPED + 2]);
            into.mw[i] = mw;
            into.term[i] = least;
            goal += ownGoal;
            capped += ownCapped;
            shortfall += d * (curvature[i] * d - balance.share[i]);
            goalSize += Math.abs(ownGoal);
            cappedSize += Math.abs(ownCapped);
            sizeMw += Math.abs(mw);
            if (at > 0 && !atEnd) {
                double give = 0.5 / (rows[row + GOAL + 2] + penalty * rows[row + CAPPED + 2] + square);
                double shortfallSlope = 2 * curvature[i] * d - balance.share[i];
                double cappedSlope = rows[row + CAPPED + 1] + 2 * at * rows[row + CAPPED + 2];
                bendPrice += give * shortfallSlope * shortfallSlope;
                bendMixed += give * shortfallSlope * cappedSlope;
                bendPenalty += give * cappedSlope * cappedSlope;
            }
        }
        task.meter.add(10 + scanned / ROW + 2L * task.size);
        into.price = price;
        into.penalty = penalty;
        into.shortfallMw = shortfall;
        into.excess = capped - cap;
        into.excessRounding = 4 * ROUNDING * cappedSize;
        into.rounding = ROUNDING * (goalSize + Math.abs(price) * sizeMw + penalty * cappedSize);
        into.bound = goal + price * shortfall + penalty * into.excess - into.rounding;
        into.bendPrice = bendPrice;
        into.bendMixed = bendMixed;
        into.bendPenalty = bendPenalty;
        into.blended = false;
    }

    /** How far a source's term lies above its minimum in a trial, piece by piece. */
    List<Parabola> rises(int i, Trial trial) {
        return IntStream.range(0, pieces[i].end / ROW)
                .mapToObj(k -> rise(i, trial, pieces[i].rows, k * ROW))
                .toList();
    }

    /** The same for a part of one piece, fitted anew. */
    Parabola rise(int i, Trial trial, double fromMw, double toMw) {
        double[] row = new double[ROW];
        pieces[i].fit(row, 0, fromMw, toMw);
        return rise(i, trial, row, 0);
    }

    private Parabola rise(int i, Trial trial, double[] rows, int p) {
        double linear = -trial.price * balance.share[i];
        double square = trial.price * balance.curvature(trial.price)[i];
        double d = rows[p + FROM] - balance.anchorMw[i];
        return new Parabola(
                rows[p + FROM],
                rows[p + TO],
                rows[p + GOAL] + trial.penalty * rows[p + CAPPED] + d * (linear + square * d) - trial.term[i],
                rows[p + GOAL + 1] + trial.penalty * rows[p + CAPPED + 1] + linear + 2 * square * d,
                rows[p + GOAL + 2] + trial.penalty * rows[p + CAPPED + 2] + square);
    }

    /**
     * Cuts from the box the outputs whose own term lifts the trial's bound above a known dispatch's goal.
     *
     * @return false if nothing is left
     */
    public boolean trim(Box box, Trial trial, double knownGoal) {
        double room = knownGoal - trial.bound + 4 * trial.rounding;
        task.meter.add(6L * task.size);
        for (int i = 0; i < task.size; i++) {
            double width = box.highMw[i] - box.lowMw[i];
            if (width > 0) {

                double low = Math.max(box.lowMw[i], outermostBelow(i, trial, room, true));
                double high = Math.min(box.highMw[i], outermostBelow(i, trial, room, false));
                if (high - low < WORTHWHILE_CUT * width && !box.narrow(i, low, high)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The least or the greatest output at which a source's term has risen by no more than a level, erring outwards. */
    private double outermostBelow(int i, Trial trial, double level, boolean fromBelow) {
        int end = pieces[i].end;
        for (int k = 0; k < end; k += ROW) {
            Parabola rise = rise(i, trial, pieces[i].rows, fromBelow ? k : end - ROW - k);
            double lowestMw = rise.lowestMw();
            if (rise.value(lowestMw) <= level) {
                return rise.reaches(level, fromBelow ? rise.fromMw() : rise.toMw(), lowestMw);
            }
        }
        return fromBelow ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
}
