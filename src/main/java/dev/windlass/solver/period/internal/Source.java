package dev.windlass.solver.period.internal;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Zones;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One variable of the problem: a thermal unit, or the renewables. Its rates are smooth on arcs between corners. */
public final class Source {
    /** A unit in an outage. */
    static final Source OFF = new Source(Rate.ZERO, Rate.ZERO, Zones.NONE, 0, 0);

    public final Rate goal;
    public final Rate capped;
    public final Zones zones;
    public final double minMw;
    public final double maxMw;

    /** The rate that has the ripple, if either does. */
    private final Rate rippled;

    /** Knots and zone edges, rising. Valve points can be too many to list. */
    private final double[] corners;

    Source(Rate goal, Rate capped, Zones zones, double minMw, double maxMw) {
        this.goal = goal;
        this.capped = capped;
        this.zones = zones;
        this.minMw = minMw;
        this.maxMw = maxMw;
        this.rippled = goal.ripples() ? goal : capped;
        double[] knots = (goal.curve().hasKnots() ? goal : capped).knots(minMw, maxMw);
        this.corners = zones.count() == 0
                ? knots
                : DoubleStream.concat(Arrays.stream(knots), edges(zones))
                        .sorted()
                        .toArray();
    }

    static Source renewables(double goalPrice, double cappedPrice, double minMw, double maxMw) {
        return new Source(new Rate(Curve.ZERO, goalPrice), new Rate(Curve.ZERO, cappedPrice), Zones.NONE, minMw, maxMw);
    }

    static DoubleStream edges(Zones zones) {
        return IntStream.range(0, zones.count())
                .boxed()
                .flatMapToDouble(z -> DoubleStream.of(zones.fromMw(z), zones.toMw(z)));
    }

    /** The nearest knot or zone edge above the output; infinite without one. */
    double cornerAbove(double mw) {
        int next = cornersUpTo(mw);
        return next < corners.length ? corners[next] : Double.POSITIVE_INFINITY;
    }

    public double valvePointAbove(double mw) {
        return rippled.ripples()
                ? Math.max(Math.nextUp(mw), rippled.valvePoint(rippled.arch(mw) + 1))
                : Double.POSITIVE_INFINITY;
    }

    /** Where the smooth arc that leads up from the output ends. */
    public double arcEndAbove(double mw) {
        return Math.min(cornerAbove(mw), valvePointAbove(mw));
    }

    public double arcEndBelow(double mw) {
        double under = Math.nextDown(mw);
        int count = cornersUpTo(under);
        double corner = count == 0 ? Double.NEGATIVE_INFINITY : corners[count - 1];
        return rippled.ripples() ? Math.max(corner, Math.min(under, rippled.valvePoint(rippled.arch(under)))) : corner;
    }

    /** How far the output can rise before it meets a zone. */
    public double zoneAbove(double mw) {
        for (int z = 0; z < zones.count(); z++) {
            if (zones.fromMw(z) >= mw) {
                return zones.fromMw(z);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    public double zoneBelow(double mw) {
        for (int z = zones.count() - 1; z >= 0; z--) {
            if (zones.toMw(z) <= mw) {
                return zones.toMw(z);
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** The number of arches of the ripple between the limits. */
    double arches() {
        return (maxMw - minMw) * rippled.curve().rippleFrequency() / Math.PI;
    }

    private int cornersUpTo(double mw) {
        int low = 0;
        int high = corners.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (corners[middle] <= mw) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
