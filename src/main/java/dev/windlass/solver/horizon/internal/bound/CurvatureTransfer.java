package dev.windlass.solver.horizon.internal.bound;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import java.util.Arrays;

/**
 * Cancels the concave loss term of a period with a negative price against the convex one of a period that ramps tie it
 * to. With {@code Δ = d(t) − d(t−1)}, the two periods' values of {@code dᵀ·B·d} differ by {@code Δᵀ·B·(d(t) + d(t−1))},
 * so moving a weight across costs at most a multiple of each {@code |Δᵢ|}, which binding ramps absorb.
 */
final class CurvatureTransfer {
    /** Ramps whose multipliers are under this fraction of the weight cannot absorb its charge. */
    private static final double WEAKEST_TIE = 0.1;

    /** The multiple of {@code dᵀ·B·d} that stays in each period. */
    final double[] weight;

    /** The weight moved between each period and the one before. */
    private final double[] moved;

    private final double[] tie;
    private final Horizon horizon;
    private final Dispatch centre;

    /** Moves nothing until {@link #cancel} is called. */
    CurvatureTransfer(Horizon horizon, Multipliers multipliers, Dispatch centre) {
        this.horizon = horizon;
        this.centre = centre;
        weight = multipliers.balance.clone();
        moved = new double[horizon.periods];
        tie = new double[horizon.periods + 1];
        for (int c = horizon.units; c < horizon.cells(); c++) {
            tie[c / horizon.units] = Math.max(tie[c / horizon.units], Math.abs(multipliers.ramp[c]));
        }
    }

    /** Returns whether anything moved. */
    boolean cancel() {
        for (int t = 0; t < weight.length; t++) {
            int stronger = tie[t + 1] > tie[t] ? 1 : -1;
            draw(t, stronger);
            draw(t, -stronger);
        }
        return Arrays.stream(moved).anyMatch(amount -> amount > 0);
    }

    private void draw(int t, int direction) {
        for (int s = t + direction; s >= 0 && s < weight.length && weight[t] < 0; s += direction) {
            double strength = tie[Math.max(s, s - direction)];
            if (strength < -WEAKEST_TIE * weight[t]) {
                return;
            }
            double amount = Math.min(-weight[t], Math.max(0, weight[s]));
            weight[t] += amount;
            weight[s] -= amount;
            for (int boundary = Math.min(s, t) + 1; boundary <= Math.max(s, t) && amount > 0; boundary++) {
                moved[boundary] += amount;
            }
        }
    }

    /** What the Lagrangian may lose per MW of unit i's {@code |Δ|} into period t. */
    double charge(int t, int i) {
        if (moved[t] == 0) {
            return 0;
        }
        double largest = 0;
        for (int j = 0; j < horizon.units; j++) {
            largest += Math.abs(horizon.losses().b(i, j)) * (farthest(t, j) + farthest(t - 1, j));
        }
        return moved[t] * largest;
    }

    private double farthest(int t, int j) {
        int c = t * horizon.units + j;
        double mw = centre.unitsMw(t)[j];
        return Math.max(Math.abs(horizon.boxes.high[c] - mw), Math.abs(mw - horizon.boxes.low[c]));
    }
}
