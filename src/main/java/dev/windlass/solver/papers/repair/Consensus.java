package dev.windlass.solver.papers.repair;

import dev.windlass.solver.Generator;

/**
 * Draws a vector towards feasibility where ramps are too tight for one pass through the periods. It is consensus ADMM
 * (Douglas-Rachford) on three sets that are easy to project on: the periods' own constraints, the ramps into even
 * periods and the ramps into odd ones.
 */
final class Consensus {
    private static final int SETS = 3;

    private final Layout layout;
    private final PeriodRepair period;
    private final TotalCap totalCap;
    private final double[] agreed;
    private final double[][] projected;
    private final double[][] disagreement;

    Consensus(Layout layout, PeriodRepair period, double[] start) {
        this.layout = layout;
        this.period = period;
        totalCap = new TotalCap(layout, period);
        agreed = start.clone();
        projected = new double[SETS][start.length];
        disagreement = new double[SETS][start.length];
    }

    /** Returns a copy of the new estimate. */
    double[] step() {
        for (int set = 0; set < SETS; set++) {
            for (int k = 0; k < agreed.length; k++) {
                projected[set][k] = agreed[k] - disagreement[set][k];
            }
        }
        for (int t = 0; t < layout.problem().periodCount(); t++) {
            period.open(t).level(projected[0]).repair(projected[0]);
            if (t > 0) {
                meetRamps(projected[1 + t % 2], t);
            }
        }
        totalCap.repair(projected[0], false);
        for (int k = 0; k < agreed.length; k++) {
            agreed[k] = (projected[0][k] + projected[1][k] + projected[2][k]) / SETS;
            for (int set = 0; set < SETS; set++) {
                disagreement[set][k] += projected[set][k] - agreed[k];
            }
        }
        return projected[0].clone();
    }

    private void meetRamps(double[] x, int t) {
        for (int i = 0; i < layout.problem().unitCount(); i++) {
            Generator unit = layout.problem().unit(i);
            double rise = x[layout.at(t, i)] - x[layout.at(t - 1, i)];
            double excess = rise - Math.max(-unit.fallMw(), Math.min(unit.riseMw(), rise));
            x[layout.at(t, i)] -= excess / 2;
            x[layout.at(t - 1, i)] += excess / 2;
        }
    }
}
