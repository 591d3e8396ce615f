package dev.windlass.solver.period.internal.relaxation;

import dev.windlass.solver.LossModel;
import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.Task;

/**
 * The balance, made separable around an anchor. With d the step from there, the shortfall is
 * {@code anchorShortfall − Σ share·d + dᵀ·B·d}. A diagonal stands in for B, on whichever side keeps the price times the
 * shortfall from being overstated.
 */
public final class Balance {
    private static final double LEAST_DAMPING = 0.02;

    public final double[] anchorMw;
    final double[] share;
    double anchorShortfallMw;

    private final Task task;
    private final LossModel losses;

    /** From the anchor to the relaxed point, and that step times the part of B that the diagonal misses. */
    private final double[] step;

    private final double[] missed;
    private final double[] lastMissed;
    private double lastErrorMw;
    private double errorMw;
    private double damping = 1;

    public Balance(Task task) {
        this.task = task;
        this.losses = task.fleet.losses;
        anchorMw = new double[task.size];
        share = new double[task.size];
        step = new double[task.size];
        missed = new double[task.size];
        lastMissed = new double[task.size];
        linearise();
    }

    public boolean isExact() {
        return !losses.isQuadratic();
    }

    public double[] curvature(double price) {
        return price >= 0 ? task.fleet.leastLossCurvature : task.fleet.mostLossCurvature;
    }

    /** A source's part of the estimated shortfall. */
    double shortfallMw(int i, double mw, double price) {
        double d = mw - anchorMw[i];
        return d * (curvature(price)[i] * d - share[i]);
    }

    public void anchorAt(double[] mw, Box box) {
        for (int i = 0; i < task.size; i++) {
            anchorMw[i] = box.clamp(i, mw[i]);
        }
        lastErrorMw = 0;
        damping = 1;
        linearise();
    }

    /** How far the estimate is from the true shortfall at a point. At a price of 0, either side may be in force. */
    public double measureErrorMw(double[] mw, double price) {
        if (isExact()) {
            return 0;
        }
        for (int i = 0; i < task.size; i++) {
            step[i] = mw[i] - anchorMw[i];
        }
        double[] least = task.fleet.leastLossCurvature;
        double[] most = task.fleet.mostLossCurvature;
        errorMw = 0;
        for (int i = 0; i < task.fleet.units; i++) {
            double exact = losses.rowTimes(i, step);
            missed[i] = (price > 0 ? exact : most[i] * step[i]) - (price < 0 ? exact : least[i] * step[i]);
            errorMw += missed[i] * step[i];
        }
        task.meter.add(task.lossWork());
        return Math.max(0, errorMw);
    }

    /** Moves the anchor towards the point last measured. The bound is concave in it, so a secant sets the length. */
    public void follow() {
        if (lastErrorMw > 0) {
            double remaining = 0;
            for (int i = 0; i < task.size; i++) {
                remaining += lastMissed[i] * step[i];
            }
            double secant = remaining < lastErrorMw ? damping * lastErrorMw / (lastErrorMw - remaining) : 1;
            damping = Math.max(LEAST_DAMPING, Math.min(1, secant));
        }
        for (int i = 0; i < task.size; i++) {
            anchorMw[i] += damping * step[i];
        }
        System.arraycopy(missed, 0, lastMissed, 0, task.size);
        lastErrorMw = errorMw;
        linearise();
    }

    /** The unit that adds most to the error last measured. */
    public int worstUnit() {
        int worst = 0;
        for (int i = 1; i < task.fleet.units; i++) {
            if (missed[i] * step[i] > missed[worst] * step[worst]) {
                worst = i;
            }
        }
        return worst;
    }

    private void linearise() {
        for (int i = 0; i < task.size; i++) {
            share[i] = task.deliveredShare(i, anchorMw);
        }
        task.meter.add(task.lossWork());
        anchorShortfallMw = task.shortfallMw(anchorMw);
    }
}
