package dev.windlass.solver;

import dev.windlass.model.CostCurve;
import dev.windlass.model.EmissionCurve;
import dev.windlass.model.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A rate per hour as a function of one unit's output: a smooth part (quadratic plus exponential), a valve-point ripple
 * and a piecewise-linear part. Fuel cost, emission and any weighted sum of the two have this form.
 */
public final class Curve {
    private static final double[] NONE = {};

    public static final Curve ZERO = new Curve(0, 0, 0, 0, 0, 0, 0, 0, NONE, NONE);

    private final double constant;
    private final double linear;
    private final double quadratic;
    private final double expAmplitude;
    private final double expRate;
    private final double rippleAmplitude;
    private final double rippleFrequency;
    private final double rippleOriginMw;
    private final double[] knotMw;
    private final double[] knotValue;

    private Curve(
            double constant,
            double linear,
            double quadratic,
            double expAmplitude,
            double expRate,
            double rippleAmplitude,
            double rippleFrequency,
            double rippleOriginMw,
            double[] knotMw,
            double[] knotValue) {
        this.constant = constant;
        this.linear = linear;
        this.quadratic = quadratic;
        this.expAmplitude = expAmplitude;
        this.expRate = expAmplitude == 0 ? 0 : expRate;
        boolean ripples = rippleAmplitude != 0 && rippleFrequency != 0;
        this.rippleAmplitude = ripples ? Math.abs(rippleAmplitude) : 0;
        this.rippleFrequency = ripples ? Math.abs(rippleFrequency) : 0;
        this.rippleOriginMw = ripples ? rippleOriginMw : 0;
        this.knotMw = knotMw;
        this.knotValue = knotValue;
    }

    public static Curve cost(Unit unit) {
        CostCurve cost = unit.cost();
        List<CostCurve.Point> points = cost.points();
        if (points == null) {
            return new Curve(
                    cost.constant(),
                    cost.linear(),
                    cost.quadratic(),
                    0,
                    0,
                    cost.valveAmplitude(),
                    cost.valveFrequency(),
                    unit.minMw(),
                    NONE,
                    NONE);
        }
        if (points.size() == 1) {
            return new Curve(points.get(0).cost(), 0, 0, 0, 0, 0, 0, 0, NONE, NONE);
        }
        double[] mw = points.stream().mapToDouble(CostCurve.Point::mw).toArray();
        return new Curve(
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                mw,
                points.stream().mapToDouble(CostCurve.Point::cost).toArray());
    }

    public static Curve emission(Unit unit) {
        EmissionCurve e = unit.emission();
        return e == null
                ? ZERO
                : new Curve(
                        e.constant(), e.linear(), e.quadratic(), e.expAmplitude(), e.expRate(), 0, 0, 0, NONE, NONE);
    }

    /** {@code costWeight·cost + emissionWeight·emission}, for weights that are not negative. */
    public static Curve blend(double costWeight, Curve cost, double emissionWeight, Curve emission) {
        return new Curve(
                costWeight * cost.constant + emissionWeight * emission.constant,
                costWeight * cost.linear + emissionWeight * emission.linear,
                costWeight * cost.quadratic + emissionWeight * emission.quadratic,
                emissionWeight * emission.expAmplitude,
                emission.expRate,
                costWeight * cost.rippleAmplitude,
                cost.rippleFrequency,
                cost.rippleOriginMw,
                costWeight == 0 ? NONE : cost.knotMw,
                costWeight == 0
                        ? NONE
                        : Arrays.stream(cost.knotValue).map(v -> costWeight * v).toArray());
    }

    public double value(double mw) {
        return smooth(mw) + ripple(mw) + piecewise(mw);
    }

    public double smooth(double mw) {
        return constant + (linear + quadratic * mw) * mw + exponential(mw);
    }

    public double smoothSlope(double mw) {
        return linear + 2 * quadratic * mw + expRate * exponential(mw);
    }

    /** Monotone in the output, so its extremes over an interval lie at the ends. */
    public double smoothCurvature(double mw) {
        return 2 * quadratic + expRate * expRate * exponential(mw);
    }

    private double exponential(double mw) {
        return expAmplitude == 0 ? 0 : expAmplitude * Math.exp(expRate * mw);
    }

    /** Zero at the valve points, and concave between them. */
    public double ripple(double mw) {
        return rippleAmplitude == 0 ? 0 : rippleAmplitude * Math.abs(Math.sin(rippleFrequency * (mw - rippleOriginMw)));
    }

    public double piecewise(double mw) {
        if (knotMw.length == 0) {
            return 0;
        }
        int k = segment(mw);
        return knotValue[k] + segmentSlope(k) * (mw - knotMw[k]);
    }

    /** The slope at {@code mw} of the smooth arc that contains {@code withinMw}, which settles the side at a kink. */
    public double slope(double mw, double withinMw) {
        double slope = smoothSlope(mw);
        if (rippleAmplitude != 0) {
            double arch = Math.floor(rippleFrequency * (withinMw - rippleOriginMw) / Math.PI);
            slope += rippleAmplitude
                    * rippleFrequency
                    * Math.cos(rippleFrequency * (mw - rippleOriginMw) - arch * Math.PI);
        }
        return knotMw.length == 0 ? slope : slope + segmentSlope(segment(withinMw));
    }

    /** The valve points and knots strictly between two outputs, in rising order. */
    public double[] kinks(double fromMw, double toMw) {
        if (rippleAmplitude == 0) {
            return Arrays.stream(knotMw).filter(mw -> mw > fromMw && mw < toMw).toArray();
        }
        double spacing = Math.PI / rippleFrequency;
        long first = (long) Math.floor((fromMw - rippleOriginMw) / spacing);
        long last = (long) Math.ceil((toMw - rippleOriginMw) / spacing);
        return LongStream.rangeClosed(first, last)
                .mapToDouble(k -> rippleOriginMw + (double) k * spacing)
                .filter(mw -> mw > fromMw && mw < toMw)
                .toArray();
    }

    private int segment(double mw) {
        int found = Arrays.binarySearch(knotMw, mw);
        return Math.max(0, Math.min(knotMw.length - 2, found >= 0 ? found : -found - 2));
    }

    private double segmentSlope(int k) {
        return (knotValue[k + 1] - knotValue[k]) / (knotMw[k + 1] - knotMw[k]);
    }

    public double constant() {
        return constant;
    }

    public double linear() {
        return linear;
    }

    public double quadratic() {
        return quadratic;
    }

    public double expAmplitude() {
        return expAmplitude;
    }

    public double expRate() {
        return expRate;
    }

    /** Zero without valve points, otherwise positive. */
    public double rippleAmplitude() {
        return rippleAmplitude;
    }

    public double rippleFrequency() {
        return rippleFrequency;
    }

    public double rippleOriginMw() {
        return rippleOriginMw;
    }

    public boolean hasKnots() {
        return knotMw.length > 0;
    }
}
