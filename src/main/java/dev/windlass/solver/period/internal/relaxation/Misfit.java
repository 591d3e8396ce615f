package dev.windlass.solver.period.internal.relaxation;

import static dev.windlass.solver.period.internal.Pieces.CAPPED;
import static dev.windlass.solver.period.internal.Pieces.GOAL;

import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.Meter;
import dev.windlass.solver.period.internal.Pieces;
import dev.windlass.solver.period.internal.Task;
import dev.windlass.solver.period.internal.Twins;

/**
 * Why a relaxed point's true goal exceeds its bound, source by source. Either the parabolas are too coarse, which
 * refining mends, or the source sits between two outputs that it prefers, which takes a split.
 */
public final class Misfit {
    private static final int MOST_HALVINGS = 4;

    /** The relaxed point. */
    public final double[] mw;

    /** The true Lagrangian there, less the bound, without the error of the losses. */
    public double total;

    /** The part of it that refining has just addressed. */
    public double refined;

    /** The source to split, and its share of the total. */
    public int worst;

    public double worstShare;
    public boolean worstInZone;

    private final Task task;
    private final Box box;
    private final Balance balance;

    public Misfit(Task task, Box box, Balance balance) {
        this.task = task;
        this.box = box;
        this.balance = balance;
        mw = new double[task.size];
    }

    /** Measures the trial's point, and refines the pieces whose errors there add up to more than the tolerance. */
    public void measure(Trial trial, double tolerance) {
        System.arraycopy(trial.mw, 0, mw, 0, task.size);
        separateTwins(trial);
        // A cap that only the estimates keep has no penalty yet, but their error matters.
        double weight = task.excess(mw) > 0 ? Math.max(trial.penalty, 0.01 * task.fleet.usualPenalty) : trial.penalty;
        double each = tolerance / task.size + trial.rounding;
        total = 0;
        refined = 0;
        worst = 0;
        worstShare = Double.NEGATIVE_INFINITY;
        worstInZone = false;
        for (int i = 0; i < task.size; i++) {
            double share = term(i, mw[i], trial) - trial.term[i];
            boolean inZone = task.fleet.sources[i].zones.around(mw[i]) >= 0;
            total += share;
            if (share > each || weight > trial.penalty || inZone) {
                double mended = inZone ? 0 : refine(i, mw[i], trial, weight, each);
                if (share - mended > each || inZone) {
                    refined += (refine(i, trial.leastMw(i), trial, weight, each)
                                    + refine(i, trial.mostMw(i), trial, weight, each))
                            / 2;
                }
                refined += mended;
                share -= mended;
            }
            if (inZone == worstInZone ? share > worstShare : inZone) {
                worst = i;
                worstShare = share;
                worstInZone = inZone;
            }
        }
        task.meter.add(4L * task.size);
    }

    private double term(int i, double outputMw, Trial trial) {
        double capped = trial.penalty == 0 ? 0 : trial.penalty * task.capped(i, outputMw);
        return task.goal(i, outputMw) + capped + trial.price * balance.shortfallMw(i, outputMw, trial.price);
    }

    /** Returns the error that it set out to mend. Concave pieces need none: their minima are at their exact ends. */
    private double refine(int i, double outputMw, Trial trial, double weight, double tolerance) {
        Pieces pieces = task.fleet.pieces[i];
        double first = 0;
        for (int k = 0; k < MOST_HALVINGS; k++) {
            int row = pieces.around(outputMw);
            double bend = pieces.rows[row + GOAL + 2]
                    + weight * pieces.rows[row + CAPPED + 2]
                    + trial.price * balance.curvature(trial.price)[i];
            if (bend <= 0 && !pieces.skipsRipple(row)) {
                break;
            }
            double error = task.goal(i, outputMw) - pieces.estimate(row, GOAL, outputMw);
            error += weight == 0 ? 0 : weight * (task.capped(i, outputMw) - pieces.estimate(row, CAPPED, outputMw));
            if (error <= tolerance || !pieces.refine(outputMw)) {
                break;
            }
            task.meter.add(12L * Meter.CURVE + pieces.end / 4);
            first = Math.max(first, error);
        }
        return first;
    }

    /** Twins that tie all land between the same two outputs. The same total leaves only one of them there. */
    private void separateTwins(Trial trial) {
        for (int first = 0; first < task.size; first++) {
            if (!tiesWith(first, box.nextTwin[first], trial) || tiesWith(first, box.previousTwin[first], trial)) {
                continue;
            }
            double least = trial.leastMw(first);
            double most = trial.mostMw(first);
            double between = task.fleet.sources[first].zones.around(mw[first]) >= 0
                    ? Double.POSITIVE_INFINITY
                    : term(first, mw[first], trial);
            if (between <= Math.max(term(first, least, trial), term(first, most, trial)) + trial.rounding) {
                continue;
            }
            double spare = 0;
            for (int i = first; tiesWith(first, i, trial); i = box.nextTwin[i]) {
                spare += mw[i] - least;
            }
            for (int i = first; tiesWith(first, i, trial); i = box.nextTwin[i]) {
                mw[i] = Math.min(most, least + Math.max(0, spare));
                spare -= most - least;
            }
        }
    }

    private static boolean tiesWith(int i, int twin, Trial trial) {
        return twin != Twins.NONE
                && trial.leastMw(i) < trial.mostMw(i)
                && trial.leastMw(twin) == trial.leastMw(i)
                && trial.mostMw(twin) == trial.mostMw(i);
    }
}
