package dev.windlass.solver.period.internal.relaxation;

import dev.windlass.solver.period.internal.PeriodModel;

/** Finds the multipliers that give a box its best bound: a search for λ inside a search for the cap's price μ. */
public final class Dual {
    /** First steps, as shares of the multiplier or, near 0, of its usual size. */
    private static final double FIRST_LAMBDA_STEP = 0.03;

    private static final double FIRST_CAP_PRICE_STEP = 0.1;

    private static final double LEAST_CAP_PRICE_STEP = 1e-3;

    /** λ is expected to be at least this share of its usual size, and to grow by as much with each usual μ. */
    private static final double LEAST_LAMBDA_SIZE = 0.1;

    /** The inner search must be this much finer than the outer, whose slopes come from it. */
    private static final double INNER_TOLERANCE = 0.25;

    /** A curvature that cancels to this share of its terms is rounding. */
    private static final double CURVATURE_ROUNDING = 1e-12;

    /** A bound within so many roundings of the cutoff cannot be told from it. */
    public static final double ROUNDINGS_TO_CUTOFF = 100;

    private final PeriodModel model;
    private final Lagrangian lagrangian;
    private final LambdaAscent lambdas;
    private final CapPriceAscent capPrices;
    private final Trial best;
    private final Trial smaller;

    private double lambda;
    private double capPrice;
    private double lambdaFall;
    private double tolerance;
    private double cutoff;

    public Dual(PeriodModel model, Lagrangian lagrangian) {
        this.model = model;
        this.lagrangian = lagrangian;
        lambdas = new LambdaAscent(model);
        capPrices = new CapPriceAscent(model);
        best = new Trial(model.size);
        smaller = new Trial(model.size);
    }

    /** The trial is this object's own, and the next call overwrites it. */
    public Trial maximise(double lambdaGuess, double capPriceGuess, double within, double enough) {
        lambda = lambdaGuess;
        capPrice = capPriceGuess;
        lambdaFall = 0;
        tolerance = within;
        cutoff = enough;
        if (model.hasCap()) {
            double step = capPrice > 0
                    ? Math.max(FIRST_CAP_PRICE_STEP * capPrice, LEAST_CAP_PRICE_STEP * model.fleet.usualCapPrice)
                    : FIRST_CAP_PRICE_STEP * model.fleet.usualCapPrice;
            capPrices.maximise(capPrice, step, tolerance, cutoff, best);
        } else {
            bestLambda(tolerance, best);
            shrinkLambda();
        }
        return best;
    }

    /**
     * Where units at their limits meet the demand exactly, a whole range of λ is best. The allowance for rounding grows with
     * λ, and can outweigh a goal near 0, so the least of the range is taken.
     */
    private void shrinkLambda() {
        while (best.rounding > tolerance
                && best.bound < cutoff
                && best.bound + ROUNDINGS_TO_CUTOFF * best.rounding >= cutoff) {
            lagrangian.minimise(best.lambda / 2, capPrice, smaller);
            if (smaller.bound <= best.bound) {
                return;
            }
            best.copy(smaller);
        }
    }

    private void bestLambda(double within, Trial into) {
        double expected = model.fleet.usualLambda
                * (LEAST_LAMBDA_SIZE + capPrice / model.fleet.usualCapPrice / (1 / LEAST_LAMBDA_SIZE));
        double step = FIRST_LAMBDA_STEP * Math.max(Math.abs(lambda), expected);
        lambdas.maximise(lambda, step, within, cutoff, into);
    }

    private final class LambdaAscent extends Ascent {
        LambdaAscent(PeriodModel model) {
            super(model.size, model.meter);
        }

        @Override
        void evaluate(double multiplier, Trial into) {
            lagrangian.minimise(multiplier, capPrice, into);
            into.lambdaFall = into.curvatureInLambda > 0 ? into.mixedCurvature / into.curvatureInLambda : 0;
        }

        @Override
        double multiplier(Trial trial) {
            return trial.lambda;
        }

        @Override
        double slope(Trial trial) {
            return Math.abs(trial.shortfallMw) <= model.roundingMw ? 0 : trial.shortfallMw;
        }

        @Override
        double curvature(Trial trial) {
            return trial.curvatureInLambda;
        }

        @Override
        double floor() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        void blended(Trial left, Trial right, Trial result) {
            result.lambdaFall = (right.excess - left.excess) / (right.shortfallMw - left.shortfallMw);
        }
    }

    private final class CapPriceAscent extends Ascent {
        CapPriceAscent(PeriodModel model) {
            super(model.size, model.meter);
        }

        @Override
        void evaluate(double multiplier, Trial into) {
            lambda -= lambdaFall * (multiplier - capPrice);
            capPrice = multiplier;
            bestLambda(INNER_TOLERANCE * tolerance, into);
            lambda = into.lambda;
            lambdaFall = into.lambdaFall;
        }

        @Override
        double multiplier(Trial trial) {
            return trial.capPrice;
        }

        @Override
        double slope(Trial trial) {
            boolean slack = trial.capPrice == 0 && trial.excess < 0;
            return slack || Math.abs(trial.excess) <= trial.excessRounding ? 0 : trial.excess;
        }

        /** Along the ridge on which λ keeps the balance: {@code Hμμ − 2·r·Hλμ + r²·Hλλ}, where r is the fall of λ. */
        @Override
        double curvature(Trial trial) {
            double curvature = trial.curvatureInCapPrice
                    - trial.lambdaFall * (2 * trial.mixedCurvature - trial.lambdaFall * trial.curvatureInLambda);
            return curvature > CURVATURE_ROUNDING * trial.curvatureInCapPrice ? curvature : 0;
        }

        @Override
        double floor() {
            return 0;
        }
    }
}
