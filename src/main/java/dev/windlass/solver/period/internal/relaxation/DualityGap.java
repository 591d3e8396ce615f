package dev.windlass.solver.period.internal.relaxation;

import static dev.windlass.solver.period.internal.Pieces.CAPPED;
import static dev.windlass.solver.period.internal.Pieces.GOAL;
import static dev.windlass.solver.period.internal.Pieces.SQUARE;

import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.Pieces;
import dev.windlass.solver.period.internal.Twins;
import dev.windlass.solver.period.internal.WorkMeter;

/**
 * Why a relaxed point's true goal exceeds its bound, source by source. Either the parabolas are too coarse, which
 * refining mends, or the source sits between two outputs that it prefers, which takes a split.
 */
public final class DualityGap {
    /** What an error in the capped total counts for at least, in usual cap prices, while the cap is broken. */
    private static final double LEAST_CAP_WEIGHT = 0.01;

    private static final int MOST_HALVINGS = 4;

    /** The relaxed point. */
    public final double[] mw;

    /** The true Lagrangian there, less the bound, without the error of the losses. */
    public double total;

    /** The part of it that refining has just addressed. */
    public double refined;

    /** The source to split, and its part of the total. */
    public int worst;

    public double worstGap;
    public boolean worstInZone;

    private final PeriodModel model;
    private final Box box;
    private final SeparableBalance balance;

    public DualityGap(PeriodModel model, Box box, SeparableBalance balance) {
        this.model = model;
        this.box = box;
        this.balance = balance;
        mw = new double[model.size];
    }

    /** Measures the trial's point, and refines the pieces whose errors there add up to more than the tolerance. */
    public void measure(Trial trial, double tolerance) {
        System.arraycopy(trial.mw, 0, mw, 0, model.size);
        separateTwins(trial);
        // A cap that only the estimates keep has no price yet, but their error matters.
        double capWeight = model.excess(mw) > 0
                ? Math.max(trial.capPrice, LEAST_CAP_WEIGHT * model.fleet.usualCapPrice)
                : trial.capPrice;
        double perSource = tolerance / model.size + trial.rounding;
        total = 0;
        refined = 0;
        worst = 0;
        worstGap = Double.NEGATIVE_INFINITY;
        worstInZone = false;
        for (int i = 0; i < model.size; i++) {
            // The true term at the relaxed point, less the least of the estimated one.
            double gap = term(i, mw[i], trial) - trial.term[i];
            boolean inZone = model.fleet.sources[i].zones.around(mw[i]) >= 0;
            total += gap;
            if (gap > perSource || capWeight > trial.capPrice || inZone) {
                double fitError = inZone ? 0 : refine(i, mw[i], trial, capWeight, perSource);
                if (gap - fitError > perSource || inZone) {
                    refined += (refine(i, trial.leastMw(i), trial, capWeight, perSource)
                                    + refine(i, trial.mostMw(i), trial, capWeight, perSource))
                            / 2;
                }
                refined += fitError;
                gap -= fitError;
            }
            if (inZone == worstInZone ? gap > worstGap : inZone) {
                worst = i;
                worstGap = gap;
                worstInZone = inZone;
            }
        }
        model.meter.add(4L * model.size);
    }

    private double term(int i, double outputMw, Trial trial) {
        double capped = trial.capPrice == 0 ? 0 : trial.capPrice * model.capped(i, outputMw);
        return model.goal(i, outputMw) + capped + trial.lambda * balance.shortfallMw(i, outputMw, trial.lambda);
    }

    /** Returns the error that it set out to mend. Concave pieces need none: their minima are at their exact ends. */
    private double refine(int i, double outputMw, Trial trial, double capWeight, double tolerance) {
        Pieces pieces = model.fleet.pieces[i];
        double first = 0;
        for (int k = 0; k < MOST_HALVINGS; k++) {
            int row = pieces.around(outputMw);
            double curvature = pieces.rows[row + GOAL + SQUARE]
                    + capWeight * pieces.rows[row + CAPPED + SQUARE]
                    + trial.lambda * balance.curvature(trial.lambda)[i];
            if (curvature <= 0 && !pieces.skipsRipple(row)) {
                break;
            }
            double error = model.goal(i, outputMw) - pieces.estimate(row, GOAL, outputMw);
            error += capWeight == 0
                    ? 0
                    : capWeight * (model.capped(i, outputMw) - pieces.estimate(row, CAPPED, outputMw));
            if (error <= tolerance || !pieces.refine(outputMw)) {
                break;
            }
            model.meter.add(12L * WorkMeter.CURVE + pieces.end / 4);
            first = Math.max(first, error);
        }
        return first;
    }

    /** Twins that tie all land between the same two outputs. The same total leaves only one of them there. */
    private void separateTwins(Trial trial) {
        for (int first = 0; first < model.size; first++) {
            if (!tiesWith(first, box.nextTwin[first], trial) || tiesWith(first, box.previousTwin[first], trial)) {
                continue;
            }
            double least = trial.leastMw(first);
            double most = trial.mostMw(first);
            double between = model.fleet.sources[first].zones.around(mw[first]) >= 0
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
