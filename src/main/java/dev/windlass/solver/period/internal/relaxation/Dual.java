package dev.windlass.solver.period.internal.relaxation;

import dev.windlass.solver.period.internal.Task;

/** Finds the multipliers that give a box its best bound: a search for the price inside a search for the penalty. */
public final class Dual {
    private static final double FIRST_STEP_SHARE = 0.03;

    private final Task task;
    private final Lagrangian lagrangian;
    private final PriceAscent prices;
    private final PenaltyAscent penalties;
    private final Trial best;

    private double price;
    private double penalty;
    private double drift;
    private double tolerance;
    private double cutoff;

    public Dual(Task task, Lagrangian lagrangian) {
        this.task = task;
        this.lagrangian = lagrangian;
        prices = new PriceAscent(task);
        penalties = new PenaltyAscent(task);
        best = new Trial(task.size);
    }

    /** The trial is this object's own, and the next call overwrites it. */
    public Trial maximise(double priceGuess, double penaltyGuess, double within, double enough) {
        price = priceGuess;
        penalty = penaltyGuess;
        drift = 0;
        tolerance = within;
        cutoff = enough;
        if (task.hasCap()) {
            double step = penalty > 0
                    ? Math.max(0.1 * penalty, 1e-3 * task.fleet.usualPenalty)
                    : 0.1 * task.fleet.usualPenalty;
            penalties.maximise(penalty, step, tolerance, cutoff, best);
        } else {
            bestPrice(tolerance, best);
        }
        return best;
    }

    private void bestPrice(double within, Trial into) {
        double step = FIRST_STEP_SHARE
                * Math.max(Math.abs(price), task.fleet.usualPrice * (0.1 + penalty / task.fleet.usualPenalty / 10));
        prices.maximise(price, step, within, cutoff, into);
    }

    private final class PriceAscent extends Ascent {
        PriceAscent(Task task) {
            super(task.size, task.meter);
        }

        @Override
        void evaluate(double multiplier, Trial into) {
            lagrangian.minimise(multiplier, penalty, into);
            into.drift = into.bendPrice > 0 ? into.bendMixed / into.bendPrice : 0;
        }

        @Override
        double multiplier(Trial trial) {
            return trial.price;
        }

        @Override
        double slope(Trial trial) {
            return Math.abs(trial.shortfallMw) <= task.roundingMw ? 0 : trial.shortfallMw;
        }

        @Override
        double bend(Trial trial) {
            return trial.bendPrice;
        }

        @Override
        double floor() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        void blended(Trial left, Trial right, Trial result) {
            result.drift = (right.excess - left.excess) / (right.shortfallMw - left.shortfallMw);
        }
    }

    private final class PenaltyAscent extends Ascent {
        PenaltyAscent(Task task) {
            super(task.size, task.meter);
        }

        @Override
        void evaluate(double multiplier, Trial into) {
            price -= drift * (multiplier - penalty);
            penalty = multiplier;
            bestPrice(tolerance / 4, into);
            price = into.price;
            drift = into.drift;
        }

        @Override
        double multiplier(Trial trial) {
            return trial.penalty;
        }

        @Override
        double slope(Trial trial) {
            boolean slack = trial.penalty == 0 && trial.excess < 0;
            return slack || Math.abs(trial.excess) <= trial.excessRounding ? 0 : trial.excess;
        }

        /** Along the ridge on which the price keeps the balance. */
        @Override
        double bend(Trial trial) {
            double bend = trial.bendPenalty - trial.drift * (2 * trial.bendMixed - trial.drift * trial.bendPrice);
            return bend > 1e-12 * trial.bendPenalty ? bend : 0;
        }

        @Override
        double floor() {
            return 0;
        }
    }
}
