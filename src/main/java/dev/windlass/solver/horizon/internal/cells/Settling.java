package dev.windlass.solver.horizon.internal.cells;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Period;
import org.jspecify.annotations.Nullable;

/** Turns outputs that are right to a few digits into a schedule that rests exactly on its limits and balances. */
public final class Settling {
    private static final double SNAP_MW = 2e-7;

    /** A larger imbalance is no rounding, and is left to descent. */
    private static final double MOST_MISSING_MW = 1e-3;

    private Settling() {}

    /** Null if the outputs are too far from feasible. */
    public static @Nullable Plan of(Horizon horizon, Dispatch outputs) {
        Plan snapped = Plan.of(horizon, settle(horizon, outputs, SNAP_MW));
        // Snapping can tip a period over its cap.
        return snapped != null ? snapped : Plan.of(horizon, settle(horizon, outputs, 0));
    }

    private static Dispatch settle(Horizon horizon, Dispatch outputs, double snapMw) {
        int n = horizon.units;
        Dispatch settled = outputs.copy();
        double[] low = new double[n];
        double[] high = new double[n];
        boolean[] resting = new boolean[n];
        for (int t = 0; t < horizon.periods; t++) {
            double[] mw = settled.unitsMw(t);
            for (int i = 0; i < n; i++) {
                int c = t * n + i;
                double before = t == 0 ? 0 : settled.unitsMw(t - 1)[i];
                low[i] = horizon.boxes.clamp(c, before - horizon.boxes.fallMw(c));
                high[i] = horizon.boxes.clamp(c, before + horizon.boxes.riseMw(c));
                double snapped = horizon.shape(c).snap(mw[i], snapMw);
                snapped = snapped <= low[i] + snapMw ? low[i] : snapped >= high[i] - snapMw ? high[i] : snapped;
                resting[i] = snapped != mw[i] || snapped == low[i] || snapped == high[i];
                mw[i] = snapped;
            }
            Period period = horizon.period(t);
            double need = period.demandMw() - horizon.losses().deliveredMw(mw);
            double renewableMw = need >= period.renewableMaxMw() - snapMw
                    ? period.renewableMaxMw()
                    : need <= period.renewableMinMw() + snapMw ? period.renewableMinMw() : need;
            settled.renewableMw()[t] = renewableMw;
            rebalance(horizon, t, mw, need - renewableMw, low, high, resting);
        }
        return settled;
    }

    /** Units that rest on a limit or a node move last, and only for an imbalance that matters. */
    private static void rebalance(
            Horizon horizon, int t, double[] mw, double missingMw, double[] low, double[] high, boolean[] resting) {
        double missing = missingMw;
        for (int k = 0; k < 2 * mw.length && Math.abs(missingMw) < MOST_MISSING_MW; k++) {
            int i = k % mw.length;
            boolean firstPass = k < mw.length;
            double deliveryFactor = horizon.losses().deliveredShare(i, mw);
            if (Math.abs(missing) <= (firstPass ? 0 : Boxes.ROUNDING_MW)) {
                return;
            }
            double moved = Math.max(low[i], Math.min(high[i], mw[i] + missing / deliveryFactor));
            if (resting[i] != firstPass
                    && deliveryFactor > 0
                    && horizon.unit(t * mw.length + i).zones().around(moved) < 0) {
                boolean whole = moved > low[i] && moved < high[i];
                missing = whole ? 0 : missing - (moved - mw[i]) * deliveryFactor;
                mw[i] = moved;
            }
        }
    }
}
