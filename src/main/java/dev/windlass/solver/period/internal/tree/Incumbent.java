package dev.windlass.solver.period.internal.tree;

import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.polish.Polisher;
import org.jspecify.annotations.Nullable;

/** The best feasible dispatch so far, and the bound that makes a box not worth searching. */
final class Incumbent {
    final Polisher polisher;

    private final PeriodModel model;
    private final Budget budget;
    private final double ceiling;
    private final double[] candidate;
    private double @Nullable [] mw;
    private double value = Double.POSITIVE_INFINITY;
    private double rounding;

    Incumbent(PeriodModel model, Budget budget) {
        this.model = model;
        this.budget = budget;
        this.ceiling = model.ceiling();
        polisher = new Polisher(model);
        candidate = new double[model.size];
    }

    /** Takes a caller's dispatch, polished if that works and otherwise as it is, if it is feasible. */
    void startFrom(double[] start) {
        offer(start, model.fleet.usualLambda, 0);
        if (mw == null && model.admits(start)) {
            keep(start);
        }
    }

    /** Repairs and polishes a copy of any point, and keeps it if it is the best. */
    void offer(double[] point, double lambda, double capPrice) {
        System.arraycopy(point, 0, candidate, 0, model.size);
        if (polisher.polish(candidate, model.lowMw, model.highMw, lambda, capPrice, mw == null)
                && model.goal(candidate) < value) {
            keep(candidate);
        }
    }

    private void keep(double[] point) {
        mw = point.clone();
        value = model.goal(point);
        rounding = model.goalRounding(point);
    }

    double @Nullable [] mw() {
        return mw;
    }

    boolean exists() {
        return mw != null;
    }

    double value() {
        return value;
    }

    double rounding() {
        return rounding;
    }

    /** The gap allowed, judged from a guess at the goal until there is a dispatch. */
    double tolerance(double guess) {
        return Math.max(rounding, budget.tolerance(model.offset + (exists() ? value : guess)));
    }

    double cutoff() {
        return exists() ? value - tolerance(value) : ceiling;
    }
}
