package dev.windlass.solver.period.internal;

import static dev.windlass.solver.period.internal.Pieces.LINEAR;
import static dev.windlass.solver.period.internal.Pieces.SQUARE;

import dev.windlass.solver.Curve;

/** A curve plus a price per MW: what one source adds to the goal, or to the capped total. */
public record Rate(Curve curve, double price) {
    static final Rate ZERO = new Rate(Curve.ZERO, 0);

    /** Below this change of exponent or phase, divided differences are mostly rounding. */
    private static final double SHORT_SPAN = 1e-3;

    public double value(double mw) {
        return curve.value(mw) + price * mw;
    }

    public double slope(double mw, double withinMw) {
        return curve.slope(mw, withinMw) + price;
    }

    public double curvature(double mw) {
        return curve.smoothCurvature(mw) - curve.rippleFrequency() * curve.rippleFrequency() * curve.ripple(mw);
    }

    /** At least the size of any value between two outputs. */
    double magnitude(double fromMw, double toMw) {
        double reach = Math.max(Math.abs(fromMw), Math.abs(toMw));
        double piecewise = Math.max(Math.abs(curve.piecewise(fromMw)), Math.abs(curve.piecewise(toMw)));
        for (double knot : knots(fromMw, toMw)) {
            piecewise = Math.max(piecewise, Math.abs(curve.piecewise(knot)));
        }
        return Math.abs(curve.constant())
                + (Math.abs(curve.linear() + price) + Math.abs(curve.quadratic()) * reach) * reach
                + Math.abs(curve.expAmplitude()) * Math.exp(Math.max(curve.expRate() * fromMw, curve.expRate() * toMw))
                + curve.rippleAmplitude()
                + piecewise;
    }

    double[] knots(double fromMw, double toMw) {
        return curve.hasKnots() ? curve.kinks(fromMw, toMw) : new double[0];
    }

    /** An arch too long to represent is left out, which only lowers the estimates. */
    boolean ripples() {
        return curve.rippleAmplitude() != 0 && Double.isFinite(Math.PI / curve.rippleFrequency());
    }

    /** The number of the last valve point at or below the output. */
    double arch(double mw) {
        double arch = Math.floor((mw - curve.rippleOriginMw()) * curve.rippleFrequency() / Math.PI);
        if (valvePoint(arch) > mw) {
            return arch - 1;
        }
        return valvePoint(arch + 1) <= mw ? arch + 1 : arch;
    }

    double valvePoint(double arch) {
        return curve.rippleOriginMw() + arch * (Math.PI / curve.rippleFrequency());
    }

    /**
     * Writes the three coefficients of a parabola in {@code mw − fromMw} that nowhere exceeds this rate on an interval
     * without a knot inside.
     *
     * <p>A function is its chord less {@code f[a,x,b]·(x − a)·(b − x)}. That divided difference is monotone in x for
     * the exponential and convex within an arch of the ripple, so for each it is largest at an end.
     */
    void fitBelow(double fromMw, double toMw, double[] into, int at) {
        double linear = curve.linear() + price;
        double start = curve.piecewise(fromMw);
        into[at] = curve.constant() + (linear + curve.quadratic() * fromMw) * fromMw + start;
        into[at + LINEAR] = linear + 2 * curve.quadratic() * fromMw;
        into[at + SQUARE] = curve.quadratic();
        if (curve.hasKnots() && toMw > fromMw) {
            into[at + LINEAR] += (curve.piecewise(toMw) - start) / (toMw - fromMw);
        }
        if (curve.expAmplitude() != 0) {
            addExponential(fromMw, toMw, into, at);
        }
        if (ripples()) {
            addRipple(fromMw, toMw, into, at);
        }
    }

    private void addExponential(double fromMw, double toMw, double[] into, int at) {
        double rate = curve.expRate();
        double width = toMw - fromMw;
        double start = curve.expAmplitude() * Math.exp(rate * fromMw);
        into[at] += start;
        if (width > 0) {
            double end = curve.expAmplitude() * Math.exp(rate * toMw);
            double chord = (end - start) / width;
            double bend = Math.abs(rate) * width < SHORT_SPAN
                    ? rate * rate * Math.max(start, end) / 2
                    : Math.max(chord - rate * start, rate * end - chord) / width;
            into[at + LINEAR] += chord - bend * width;
            into[at + SQUARE] += bend;
        }
    }

    private void addRipple(double fromMw, double toMw, double[] into, int at) {
        double arch = arch(fromMw);
        double left = valvePoint(arch);
        double right = valvePoint(arch + 1);
        if (toMw > right) {
            return; // Across a valve point, zero stands in for the ripple.
        }
        double amplitude = curve.rippleAmplitude();
        double frequency = curve.rippleFrequency();
        double width = toMw - fromMw;
        double startPhase = frequency * (fromMw - left);
        double start = startPhase == 0 ? 0 : amplitude * Math.sin(startPhase);
        into[at] += start;
        if (width > 0) {
            double endPhase = frequency * (right - toMw);
            double end = endPhase == 0 ? 0 : amplitude * Math.sin(endPhase);
            double chord = (end - start) / width;
            double steepest = amplitude * frequency;
            double bend = frequency * width < SHORT_SPAN
                    ? -frequency * frequency * Math.min(start, end) / 2
                    : Math.max(chord - steepest * Math.cos(startPhase), -steepest * Math.cos(endPhase) - chord) / width;
            into[at + LINEAR] += chord - bend * width;
            into[at + SQUARE] += bend;
        }
    }
}
