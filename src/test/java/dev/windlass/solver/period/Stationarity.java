package dev.windlass.solver.period;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.period.internal.tree.SearchRunner;

/** The first-order conditions of a dispatch of one period, from the curves' one-sided slopes. */
final class Stationarity {
    private static final double NUDGE_MW = 1e-11;

    private Stationarity() {}

    /** How much more the dearest source that can fall costs than the cheapest other that can rise, at the best penalty. */
    static double error(Problem problem, Goal goal, Dispatch dispatch) {
        double cap = SearchRunner.onlyCap(problem);
        double least = error(problem, goal, dispatch, 0);
        if (problem.emissionRate(dispatch.unitsMw(0)) < cap - 1e-9 * Math.abs(cap) - 1e-9 || Double.isInfinite(cap)) {
            return least;
        }
        // The error is convex in the penalty.
        double low = 0;
        double high = 1e7;
        for (int step = 0; step < 120 && least > 0; step++) {
            double left = error(problem, goal, dispatch, low + (high - low) / 3);
            double right = error(problem, goal, dispatch, high - (high - low) / 3);
            least = Math.min(least, Math.min(left, right));
            if (left <= right) {
                high -= (high - low) / 3;
            } else {
                low += (high - low) / 3;
            }
        }
        return least;
    }

    private static double error(Problem problem, Goal goal, Dispatch dispatch, double penalty) {
        Period period = problem.period(0);
        double renewable = dispatch.renewableMw()[0];
        double falling = renewable > period.renewableMinMw() ? goal.renewablePrice(period) : Double.NEGATIVE_INFINITY;
        double rising = renewable < period.renewableMaxMw() ? goal.renewablePrice(period) : Double.POSITIVE_INFINITY;
        double error = Double.NEGATIVE_INFINITY;
        double[] mw = dispatch.unitsMw(0);
        for (int i = 0; i < mw.length; i++) {
            Generator unit = problem.unit(i);
            Curve curve = goal.plusEmission(penalty).curve(unit);
            double share = problem.losses().deliveredShare(i, mw);
            double down = allowed(unit, mw[i] - NUDGE_MW)
                    ? curve.slope(mw[i], mw[i] - NUDGE_MW) / share
                    : Double.NEGATIVE_INFINITY;
            double up = allowed(unit, mw[i] + NUDGE_MW)
                    ? curve.slope(mw[i], mw[i] + NUDGE_MW) / share
                    : Double.POSITIVE_INFINITY;
            error = Math.max(error, Math.max(down - rising, falling - up));
            falling = Math.max(falling, down);
            rising = Math.min(rising, up);
        }
        return error;
    }

    private static boolean allowed(Generator unit, double mw) {
        return mw >= unit.lowestAfter(unit.initialMw())
                && mw <= unit.highestAfter(unit.initialMw())
                && unit.zones().around(mw) < 0;
    }
}
