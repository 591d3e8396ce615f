package dev.windlass.solver.papers;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Zones;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A unit's range, cut at its valve points, knots and zones into the arcs on which its cost is smooth. */
final class Arcs {
    /** An output this close to a cut may leave it to either side. */
    static final double NEAR_MW = 1e-5;

    private final Generator unit;
    private final boolean rough;
    private final double[] cutsMw;

    /** @param rough leaves out the ripple and the zones, which would hold a descent near its start */
    Arcs(Generator unit, boolean rough) {
        this.unit = unit;
        this.rough = rough;
        Zones zones = rough ? Zones.NONE : unit.zones();
        double[] kinks = smoothed() ? new double[0] : unit.cost().kinks(unit.minMw(), unit.maxMw());
        DoubleStream edges = IntStream.range(0, zones.count())
                .boxed()
                .flatMapToDouble(z -> DoubleStream.of(zones.fromMw(z), zones.toMw(z)));
        cutsMw = DoubleStream.concat(Arrays.stream(kinks), edges)
                .sorted()
                .distinct()
                .toArray();
    }

    double cost(double mw) {
        return smoothed() ? unit.cost().smooth(mw) : unit.cost().value(mw);
    }

    double costSlope(double mw, double withinMw) {
        return smoothed() ? unit.cost().smoothSlope(mw) : unit.cost().slope(mw, withinMw);
    }

    boolean allows(double mw) {
        return rough || unit.zones().around(mw) < 0;
    }

    double startMw(double withinMw) {
        int above = cutAbove(withinMw);
        return above == 0 ? Double.NEGATIVE_INFINITY : cutsMw[above - 1];
    }

    double endMw(double withinMw) {
        int above = cutAbove(withinMw);
        return above == cutsMw.length ? Double.POSITIVE_INFINITY : cutsMw[above];
    }

    private int cutAbove(double mw) {
        int found = Arrays.binarySearch(cutsMw, mw);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private boolean smoothed() {
        return rough && unit.cost().rippleAmplitude() != 0;
    }
}
