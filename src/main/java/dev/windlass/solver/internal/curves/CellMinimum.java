package dev.windlass.solver.internal.curves;

import dev.windlass.solver.Curve;

/**
 * A proven lower bound on one cell's term of the Lagrangian, over the cell's box less its zones: {@code
 * costWeight·cost + emissionWeight·emission + slope·d + curvature·d² − corner·|d|}, with d the distance from a centre.
 */
public final class CellMinimum {
    private static final int MOST_SPLITS = 200;

    public double emissionWeight;
    public double slope;
    public double curvature;
    public double corner;
    public double centreMw;

    private final UnitShape shape;
    private final Curve cost;
    private final Curve emission;
    private final double costWeight;
    private double lowestValue;
    private double lowestBound;
    private double tolerance;
    private int splits;

    public CellMinimum(UnitShape shape, double costWeight) {
        this.shape = shape;
        this.costWeight = costWeight;
        cost = shape.unit.cost();
        emission = shape.unit.emission();
    }

    public double value(double mw) {
        double d = mw - centreMw;
        return (costWeight == 0 ? 0 : costWeight * cost.value(mw))
                + (emissionWeight == 0 ? 0 : emissionWeight * emission.smooth(mw))
                + (slope + curvature * d) * d
                - corner * Math.abs(d);
    }

    /** The box's ends must be outside the zones. */
    public double over(double lowMw, double highMw) {
        double atCentre = value(centreMw);
        boolean centreAllowed =
                centreMw >= lowMw && centreMw <= highMw && shape.unit.zones().around(centreMw) < 0;
        double from = lowMw;
        double atFrom = value(from);
        lowestValue = centreAllowed ? Math.min(atCentre, atFrom) : atFrom;
        lowestBound = lowestValue;
        tolerance = 1e-12 * Math.abs(atCentre);
        int node = shape.firstAbove(lowMw);
        while (from < highMw) {
            double to = node < shape.nodeMw.length ? Math.min(highMw, shape.nodeMw[node]) : highMw;
            if (centreAllowed && from < centreMw && centreMw < to) {
                to = centreMw;
            } else {
                node++;
            }
            double atTo = value(to);
            lowestValue = Math.min(lowestValue, atTo);
            if (!shape.prohibited(from, to)) {
                splits = 0;
                boundArc(from, atFrom, to, atTo);
            }
            from = to;
            atFrom = atTo;
        }
        return Math.min(lowestBound, lowestValue);
    }

    /** On a smooth arc whose second derivative is at most c, the function lies above {@code chord − c·(P − a)·(b − P)/2}. */
    private void boundArc(double a, double atA, double b, double atB) {
        double width = b - a;
        double sag = mostCurvature(a, b) * width * width / 2;
        double rise = atB - atA;
        if (sag <= Math.abs(rise)) {
            return;
        }
        double share = (1 - rise / sag) / 2;
        double bound = atA - sag * share * share;
        if (bound >= lowestValue - tolerance || ++splits > MOST_SPLITS) {
            lowestBound = Math.min(lowestBound, bound);
            return;
        }
        double middle = a + width * Math.max(0.05, Math.min(0.95, share));
        double atMiddle = value(middle);
        lowestValue = Math.min(lowestValue, atMiddle);
        boundArc(a, atA, middle, atMiddle);
        boundArc(middle, atMiddle, b, atB);
    }

    /** The ripple's second derivative is {@code −frequency²·ripple}, and the ripple is least at an end of its arc. */
    private double mostCurvature(double a, double b) {
        double ripple = cost.rippleFrequency() * cost.rippleFrequency() * Math.min(cost.ripple(a), cost.ripple(b));
        double emissions = emissionWeight == 0 ? 0 : Math.max(emission.smoothCurvature(a), emission.smoothCurvature(b));
        return costWeight * (2 * cost.quadratic() - ripple) + emissionWeight * emissions + 2 * curvature;
    }
}
