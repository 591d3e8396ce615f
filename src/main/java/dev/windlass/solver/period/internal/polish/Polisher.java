package dev.windlass.solver.period.internal.polish;

import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.Source;
import dev.windlass.solver.period.internal.WorkMeter;
import java.util.Arrays;

/**
 * Makes a point feasible and walks it down to a local optimum of the true curves, by an active-set Newton method.
 * Sources that end on a limit, a kink or a zone's edge lie on it exactly.
 */
public final class Polisher {
    /** Incremental costs that differ by less than this share of their size are equal. */
    private static final double STATIONARY = 1e-9;

    /** A slope, or a change of slope over a source's range, is taken to be at least this share of the usual λ. */
    private static final double LEAST_LAMBDA_SHARE = 1e-3;

    private static final int LEAST_STEPS = 100;
    private static final int STEPS_PER_SOURCE = 6;
    private static final int MOST_HALVINGS = 12;
    private static final int MOST_IDLE_STEPS = 16;

    private final PeriodModel model;
    private final Source[] sources;
    private final ActiveSet active;
    private final ActiveSet trialActive;
    private final Repair repair;
    private final NewtonStep newton;
    private final double[] trialMw;
    private final double[] gradient;
    private final double[] curvature;
    private final boolean[] isFree;

    private double[] lowMw;
    private double[] highMw;
    private double lambda;
    private double capPrice;

    /** A difference of incremental costs that counts as none. */
    private double flatSlope;

    public Polisher(PeriodModel model) {
        this.model = model;
        sources = model.fleet.sources;
        active = new ActiveSet(model);
        trialActive = new ActiveSet(model);
        repair = new Repair(model, active);
        newton = new NewtonStep(model);
        trialMw = new double[model.size];
        gradient = new double[model.size];
        curvature = new double[model.size];
        isFree = new boolean[model.size];
        lowMw = model.lowMw;
        highMw = model.highMw;
    }

    /**
     * Works in place, between ends that are allowed outputs; false if it found nothing feasible.
     *
     * @param insist whether to move every source if a cheaper repair fails
     */
    public boolean polish(
            double[] mw, double[] fromMw, double[] toMw, double lambdaGuess, double capPriceGuess, boolean insist) {
        lowMw = fromMw;
        highMw = toMw;
        lambda = lambdaGuess;
        capPrice = capPriceGuess;
        repair.keepWithin(fromMw, toMw);
        if (!repair.repair(mw, capPrice, insist)) {
            return false;
        }
        descend(mw);
        System.arraycopy(mw, 0, trialMw, 0, model.size);
        repair.openArcs(trialMw);
        if (active.restore(trialMw)) {
            System.arraycopy(trialMw, 0, mw, 0, model.size);
        }
        return true;
    }

    private void descend(double[] mw) {
        double rounding = model.goalRounding(mw);
        double value = model.goal(mw);
        int idle = 0;
        for (int step = 0;
                step < LEAST_STEPS + STEPS_PER_SOURCE * model.size && idle < MOST_IDLE_STEPS && !model.meter.stopped();
                step++) {
            boolean moved = measure(mw) && move(mw, value + rounding);
            if (!moved && active.onCap && capPrice < 0) {
                active.onCap = false;
            } else if (!moved && !release(mw)) {
                return;
            }
            double reached = model.goal(mw);
            idle = reached < value - rounding ? 0 : idle + 1;
            value = Math.min(value, reached);
        }
    }

    /**
     * Fits the multipliers to the coordination equations {@code f′ + μ·e′ = λ·deliveryFactor} of the free sources.
     *
     * @return true if any source misses its equation
     */
    private boolean measure(double[] mw) {
        double weight = active.onCap ? Math.max(0, capPrice) : 0;
        for (int k = 0; k < active.count; k++) {
            int i = active.free[k];
            gradient[k] = sources[i].goal.slope(mw[i], active.middleMw(k));
            curvature[k] =
                    sources[i].goal.curvature(mw[i]) + (weight == 0 ? 0 : weight * sources[i].capped.curvature(mw[i]));
            double losses = i == model.fleet.units ? 0 : 2 * lambda * model.fleet.losses.b(i, i);
            double straight = LEAST_LAMBDA_SHARE
                    * (model.fleet.usualLambda + Math.abs(lambda))
                    / (1 + sources[i].maxMw - sources[i].minMw);
            active.flexibility[k] = 1 / Math.max(Math.abs(curvature[k] + losses), straight);
        }
        model.meter.add(3L * WorkMeter.CURVE * active.count);
        active.linearise(mw);
        capPrice = active.onCap ? -active.alongCap(gradient, -weight) : 0;
        lambda = active.alongBalance(gradient, -capPrice, lambda);
        double size = Math.abs(lambda);
        double largest = 0;
        for (int k = 0; k < active.count; k++) {
            size = Math.max(size, Math.abs(gradient[k]));
            largest = Math.max(
                    largest,
                    Math.abs(gradient[k] + capPrice * active.cappedSlope[k] - lambda * active.deliveryFactor[k]));
            if (active.onCap && capPrice != weight) {
                curvature[k] +=
                        (Math.max(0, capPrice) - weight) * sources[active.free[k]].capped.curvature(mw[active.free[k]]);
            }
        }
        flatSlope = STATIONARY * Math.max(size, LEAST_LAMBDA_SHARE * model.fleet.usualLambda);
        return largest > flatSlope;
    }

    /** Steps as far as Newton, the first arc's end or the cap, then back until the goal is no more than the limit. */
    private boolean move(double[] mw, double limit) {
        double length = newton.find(active, gradient, curvature, lambda);
        double[] direction = newton.direction;
        int blocker = -1;
        double rise = 0;
        for (int k = 0; k < active.count; k++) {
            double room = (direction[k] > 0 ? active.toMw[k] : active.fromMw[k]) - mw[active.free[k]];
            if (direction[k] != 0 && room / direction[k] < length) {
                length = Math.max(0, room / direction[k]);
                blocker = k;
            }
            rise += active.cappedSlope[k] * direction[k];
        }
        boolean meetsCap = !active.onCap && rise > 0 && -model.excess(mw) / rise < length;
        if (meetsCap) {
            length = Math.max(0, -model.excess(mw) / rise);
            blocker = -1;
        }
        for (int halving = 0; halving < MOST_HALVINGS && Double.isFinite(length); halving++) {
            System.arraycopy(mw, 0, trialMw, 0, model.size);
            trialActive.copy(active);
            for (int k = 0; k < active.count; k++) {
                int i = active.free[k];
                trialMw[i] = Math.max(active.fromMw[k], Math.min(active.toMw[k], mw[i] + length * direction[k]));
            }
            if (halving == 0 && blocker >= 0) {
                trialMw[active.free[blocker]] = direction[blocker] > 0 ? active.toMw[blocker] : active.fromMw[blocker];
                trialActive.remove(blocker);
            }
            trialActive.onCap |= halving == 0 && meetsCap;
            if (trialActive.restore(trialMw) && model.goal(trialMw) <= limit) {
                System.arraycopy(trialMw, 0, mw, 0, model.size);
                active.copy(trialActive);

                return true;
            }
            length /= 2;
        }
        return false;
    }

    /** Frees the source that gains most by leaving its corner at the present multipliers; false if none gains. */
    private boolean release(double[] mw) {
        Arrays.fill(isFree, false);
        for (int k = 0; k < active.count; k++) {
            isFree[active.free[k]] = true;
        }
        int chosen = -1;
        double chosenEndMw = 0;
        double most = flatSlope;
        for (int i = 0; i < model.size; i++) {
            if (isFree[i]) {
                continue;
            }
            Source source = sources[i];
            double worth = lambda * model.deliveryFactor(i, mw);
            for (int side = -1; side <= 1; side += 2) {
                double end = side < 0
                        ? Math.max(lowMw[i], source.arcEndBelow(mw[i]))
                        : Math.min(highMw[i], source.arcEndAbove(mw[i]));
                double middle = (mw[i] + end) / 2;
                if (end == mw[i] || source.zones.around(middle) >= 0) {
                    continue;
                }
                double slope = source.goal.slope(mw[i], middle)
                        + (capPrice == 0 ? 0 : capPrice * source.capped.slope(mw[i], middle));
                if (side * (worth - slope) > most) {
                    most = side * (worth - slope);
                    chosen = i;
                    chosenEndMw = end;
                }
            }
        }
        model.meter.add(3L * WorkMeter.CURVE * (model.size - active.count) + model.lossWork());
        if (chosen >= 0) {
            active.add(chosen, Math.min(mw[chosen], chosenEndMw), Math.max(mw[chosen], chosenEndMw));
        }
        return chosen >= 0;
    }
}
