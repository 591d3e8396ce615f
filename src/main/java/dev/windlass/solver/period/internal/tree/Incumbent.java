package dev.windlass.solver.period.internal.tree;

import dev.windlass.solver.Zones;
import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.polish.NetZeroCap;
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
        double[] kept = point.clone();
        if (NetZeroCap.keep(model, kept) && model.goal(kept) < value) {
            mw = kept;
            value = model.goal(kept);
            rounding = model.goalRounding(kept);
        }
    }

    /**
     * How far a true bound can lie above the dispatch's value, since the dispatch keeps its constraints only nearly:
     * {@code bound ≤ value + |λ|·|shortfall| + μ·excess}, for the largest multipliers behind any bound.
     */
    double mostUndercut(double lambda, double capPrice) {
        if (mw == null) {
            return 0;
        }
        double missMw = Math.abs(model.shortfallMw(mw)) + model.roundingMw;
        for (int i = 0; i < model.size; i++) {
            Zones zones = model.fleet.sources[i].zones;
            if (mw[i] < model.lowMw[i] || mw[i] > model.highMw[i] || zones.around(mw[i]) >= 0) {
                return Double.POSITIVE_INFINITY; // A caller's start that lies in no box, so that no bound speaks of it.
            }
        }
        return rounding + lambda * missMw + capPrice * (Math.max(0, model.excess(mw)) + model.capRounding(mw));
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

    /** Of the value, and of a bound whose λ is this large. */
    double rounding(double lambda) {
        return Math.max(rounding, model.lambdaRounding(lambda));
    }

    /** The gap allowed, judged from a guess at the goal until there is a dispatch. */
    double tolerance(double guess) {
        return Math.max(rounding, budget.tolerance(model.offset + (exists() ? value : guess)));
    }

    double cutoff() {
        return exists() ? value - tolerance(value) : ceiling;
    }
}
