package dev.windlass.solver.period.internal.relaxation;

/** {@code c0 + c1·t + c2·t²}, where t is the distance from the start of an interval of outputs. */
record Parabola(double fromMw, double toMw, double c0, double c1, double c2) {
    /** A root is taken this share of the way early, which outweighs its rounding. */
    private static final double EARLY = 1e-6;

    /** Where {@code c1·t + c2·t²} is least, for t from 0 to the width. */
    static double lowestAt(double c1, double c2, double width) {
        if (c1 < 0 && c1 + 2 * c2 * width > 0) {
            return -c1 / (2 * c2);
        }
        return c1 + c2 * width < 0 ? width : 0;
    }

    double value(double mw) {
        double t = mw - fromMw;
        return c0 + t * (c1 + t * c2);
    }

    /** The value at the nearest output within the interval. */
    double valueNear(double mw) {
        return value(Math.max(fromMw, Math.min(toMw, mw)));
    }

    double slope(double mw) {
        return c1 + 2 * c2 * (mw - fromMw);
    }

    double lowestMw() {
        double t = lowestAt(c1, c2, toMw - fromMw);
        return t >= toMw - fromMw ? toMw : fromMw + t;
    }

    /** Where it first falls to a level on the way from one output to another that is within it, erring early. */
    double reaches(double level, double startMw, double withinMw) {
        double above = value(startMw) - level;
        if (above <= 0) {
            return startMw;
        }
        double way = Math.signum(withinMw - startMw);
        double slope = way * slope(startMw);
        // The first root of  above + slope·t + c2·t² = 0,  in the form that does not cancel.
        double root = Math.sqrt(Math.max(0, slope * slope - 4 * c2 * above));
        double t = slope < 0 ? 2 * above / (root - slope) : (slope + root) / (-2 * c2);
        return t > 0 ? startMw + way * (1 - EARLY) * Math.min(t, Math.abs(withinMw - startMw)) : startMw;
    }

    /** The tangent at one output, over an interval. */
    Parabola tangent(double atMw, double from, double to) {
        return new Parabola(from, to, value(atMw) + slope(atMw) * (from - atMw), slope(atMw), 0);
    }
}
