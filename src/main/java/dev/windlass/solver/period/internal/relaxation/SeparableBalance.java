package dev.windlass.solver.period.internal.relaxation;

import dev.windlass.solver.LossModel;
import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.PeriodModel;

/**
 * The balance, made separable around an anchor. With d the step from there, the shortfall is
 * {@code anchorShortfall − Σ deliveryFactor·d + dᵀ·B·d}. A diagonal stands in for B, on whichever side keeps λ times the
 * shortfall from being overstated.
 */
public final class SeparableBalance {
    private static final double LEAST_DAMPING = 0.02;

    public final double[] anchorMw;

    /** {@code 1 − ∂losses/∂P} at the anchor: the inverse of the penalty factor. */
    final double[] deliveryFactor;

    double anchorShortfallMw;

    private final PeriodModel model;
    private final LossModel losses;

    /** From the anchor to the relaxed point, and that step times the part of B that the diagonal misses. */
    private final double[] step;

    private final double[] missed;
    private final double[] lastMissed;
    private double lastErrorMw;
    private double errorMw;
    private double damping = 1;

    public SeparableBalance(PeriodModel model) {
        this.model = model;
        this.losses = model.fleet.losses;
        anchorMw = new double[model.size];
        deliveryFactor = new double[model.size];
        step = new double[model.size];
        missed = new double[model.size];
        lastMissed = new double[model.size];
        linearise();
    }

    public boolean isExact() {
        return !losses.isQuadratic();
    }

    public double[] curvature(double lambda) {
        return lambda >= 0 ? model.fleet.leastLossCurvature : model.fleet.mostLossCurvature;
    }

    /** A source's part of the estimated shortfall. */
    double shortfallMw(int i, double mw, double lambda) {
        double d = mw - anchorMw[i];
        return d * (curvature(lambda)[i] * d - deliveryFactor[i]);
    }

    public void anchorAt(double[] mw, Box box) {
        for (int i = 0; i < model.size; i++) {
            anchorMw[i] = box.clamp(i, mw[i]);
        }
        lastErrorMw = 0;
        damping = 1;
        linearise();
    }

    /** How far the estimate is from the true shortfall at a point. At a λ of 0, either side may be in force. */
    public double measureErrorMw(double[] mw, double lambda) {
        if (isExact()) {
            return 0;
        }
        for (int i = 0; i < model.size; i++) {
            step[i] = mw[i] - anchorMw[i];
        }
        double[] least = model.fleet.leastLossCurvature;
        double[] most = model.fleet.mostLossCurvature;
        errorMw = 0;
        for (int i = 0; i < model.fleet.units; i++) {
            double exact = losses.rowTimes(i, step);
            missed[i] = (lambda > 0 ? exact : most[i] * step[i]) - (lambda < 0 ? exact : least[i] * step[i]);
            errorMw += missed[i] * step[i];
        }
        model.meter.add(model.lossWork());
        return Math.max(0, errorMw);
    }

    /** Moves the anchor towards the point last measured. The bound is concave in it, so a secant sets the length. */
    public void follow() {
        if (lastErrorMw > 0) {
            double remaining = 0;
            for (int i = 0; i < model.size; i++) {
                remaining += lastMissed[i] * step[i];
            }
            double secant = remaining < lastErrorMw ? damping * lastErrorMw / (lastErrorMw - remaining) : 1;
            damping = Math.max(LEAST_DAMPING, Math.min(1, secant));
        }
        for (int i = 0; i < model.size; i++) {
            anchorMw[i] += damping * step[i];
        }
        System.arraycopy(missed, 0, lastMissed, 0, model.size);
        lastErrorMw = errorMw;
        linearise();
    }

    /** The unit that adds most to the error last measured. */
    public int worstUnit() {
        int worst = 0;
        for (int i = 1; i < model.fleet.units; i++) {
            if (missed[i] * step[i] > missed[worst] * step[worst]) {
                worst = i;
            }
        }
        return worst;
    }

    private void linearise() {
        for (int i = 0; i < model.size; i++) {
            deliveryFactor[i] = model.deliveryFactor(i, anchorMw);
        }
        model.meter.add(model.lossWork());
        anchorShortfallMw = model.shortfallMw(anchorMw);
    }
}
