package dev.windlass.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fuel cost per hour: a quadratic with a valve-point ripple or, when {@code points} is given, straight lines between them. */
public record CostCurve(
        @WhenAbsent("0") double constant,
        @WhenAbsent("0") double linear,
        @WhenAbsent("0") double quadratic,
        @WhenAbsent("0") double valveAmplitude,
        @WhenAbsent("0") double valveFrequency,
        @Nullable List<Point> points) {

    public record Point(double mw, double cost) {}

    public CostCurve {
        points = points == null ? null : List.copyOf(points);
    }

    /** The ripple's phase counts from the unit's minimum output. */
    double perHour(double mw, double minMw) {
        if (points != null) {
            return interpolate(points, mw);
        }
        double ripple = Math.abs(valveAmplitude * Math.sin(valveFrequency * (minMw - mw)));
        return constant + linear * mw + quadratic * mw * mw + ripple;
    }

    private static double interpolate(List<Point> points, double mw) {
        Point left = points.get(0);
        if (mw <= left.mw()) {
            return left.cost();
        }
        for (Point right : points) {
            if (mw < right.mw()) {
                return left.cost() + (right.cost() - left.cost()) * (mw - left.mw()) / (right.mw() - left.mw());
            }
            left = right;
        }
        return left.cost();
    }
}
