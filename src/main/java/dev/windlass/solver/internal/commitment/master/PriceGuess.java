package dev.windlass.solver.internal.commitment.master;

import java.util.Arrays;

/**
 * Brings rough prices near enough for the master to start from, without a pivot: short steps from the best prices so far, along
 * a running mean of what the rows lack (the volume algorithm of Barahona and Anbil).
 */
final class PriceGuess {
    private static final int STEPS = 60;
    private static final double FIRST_STEP = 0.1;
    private static final double GROWTH = 1.2;
    private static final double SHRINKAGE = 0.7;
    private static final double NEWEST_SHARE = 0.4;

    private PriceGuess() {}

    /** Improves {@code best} in place. */
    static void improve(Master master, Pricing pricing, double[] best) {
        double[] trial = best.clone();
        double[] direction = new double[best.length];
        double bestValue = Double.NEGATIVE_INFINITY;
        double step = FIRST_STEP;
        for (int count = 0; count < STEPS; count++) {
            double value = pricing.lagrangian(trial, false);
            if (!Double.isFinite(value)) {
                return;
            }
            step *= value > bestValue ? GROWTH : SHRINKAGE;
            if (value > bestValue) {
                bestValue = value;
                System.arraycopy(trial, 0, best, 0, best.length);
            }
            double[] lack = lack(master);
            double share = count == 0 ? 1 : NEWEST_SHARE;
            double squares = Double.MIN_NORMAL;
            for (int j = 0; j < best.length; j++) {
                direction[j] += share * (lack[j] - direction[j]);
                boolean moves = master.rows.get(j).isEquality() || best[j] > 0 || direction[j] > 0;
                squares += moves ? direction[j] * direction[j] : 0;
            }
            double length = step / Math.sqrt(squares / master.rows.periods());
            Arrays.setAll(trial, j -> {
                double price = best[j] + length * direction[j];
                return master.rows.get(j).isEquality() ? price : Math.max(0, price);
            });
        }
    }

    /** Each row's need, less the activity of the plants' cheapest plans: a subgradient of the Lagrangian. */
    private static double[] lack(Master master) {
        double[] lack = master.basis.unmet.clone();
        for (Pool pool : master.pools) {
            Column column = pool.cheapest;
            column.refresh();
            for (int k = 0; k < column.size; k++) {
                lack[column.rows[k]] -= column.entries[k];
            }
        }
        return lack;
    }
}
