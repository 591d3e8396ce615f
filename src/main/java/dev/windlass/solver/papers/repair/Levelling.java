package dev.windlass.solver.papers.repair;

import dev.windlass.solver.LossModel;
import dev.windlass.solver.Problem;

/**
 * Minimises {@code Σ curvatureᵢ/2·(yᵢ − idealᵢ)²} within a window, under the balance with the losses linearised. At the
 * optimum {@code yᵢ = idealᵢ + λ·shareᵢ/curvatureᵢ}, clamped, so it is a search for one multiplier.
 */
final class Levelling {
    private static final int HALVINGS = 60;

    final double[] idealMw;
    final double[] curvature;

    private final LossModel losses;
    private final double[] share;
    private final double[] rate;

    Levelling(Problem problem) {
        losses = problem.losses();
        idealMw = new double[problem.unitCount() + 1];
        curvature = new double[idealMw.length];
        share = new double[idealMw.length];
        rate = new double[idealMw.length];
    }

    /** Linearises at {@code mw}, and writes the optimum to {@code result}, which may be the same array. */
    void solve(double[] mw, double demandMw, Window window, double[] result) {
        int units = mw.length - 1;
        double wanted = demandMw - losses.deliveredMw(mw) - mw[units];
        double low = 0;
        double high = 0;
        for (int i = 0; i <= units; i++) {
            share[i] = i == units ? 1 : losses.deliveredShare(i, mw);
            rate[i] = share[i] / curvature[i];
            wanted += share[i] * mw[i];
            if (rate[i] != 0) {
                double atLow = (window.lowMw[i] - idealMw[i]) / rate[i];
                double atHigh = (window.highMw[i] - idealMw[i]) / rate[i];
                low = Math.min(low, Math.min(atLow, atHigh));
                high = Math.max(high, Math.max(atLow, atHigh));
            }
        }
        double multiplier = multiplier(wanted, low, high, window);
        for (int i = 0; i <= units; i++) {
            result[i] = window.clamp(i, idealMw[i] + multiplier * rate[i]);
        }
    }

    /** Newton's method on a rising, piecewise-linear function, halving the bracket when a step leaves it. */
    private double multiplier(double wanted, double from, double to, Window window) {
        double low = from;
        double high = to;
        double multiplier = 0;
        for (int step = 0; step < HALVINGS; step++) {
            double surplus = -wanted;
            double slope = 0;
            for (int i = 0; i < share.length; i++) {
                double free = idealMw[i] + multiplier * rate[i];
                double mw = window.clamp(i, free);
                surplus += share[i] * mw;
                slope += mw == free ? share[i] * rate[i] : 0;
            }
            if (Math.abs(surplus) <= Window.ROUNDING_MW / 10) {
                break;
            }
            if (surplus < 0) {
                low = multiplier;
            } else {
                high = multiplier;
            }
            double newton = multiplier - surplus / slope;
            multiplier = newton > low && newton < high ? newton : (low + high) / 2;
        }
        return multiplier;
    }
}
