package dev.windlass.solver.horizon.internal.search;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Zones;
import dev.windlass.solver.internal.curves.UnitShape;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A unit, or the renewables, as the pair search sees it: its ramps, where it likes to rest, and quick curves. */
public final class Resource {
    private static final double ZONE_ROUNDING_MW = 1e-8;

    /** The renewables have no curves, ramps or zones; {@link SearchState} prices them. */
    public static final Resource RENEWABLES = new Resource(UnitShape.OFF, 0);

    /** A unit in an outage. */
    static final Resource OFF = new Resource(UnitShape.OFF, 0);

    final double riseMw;
    final double fallMw;
    final double rangeMw;

    /** Rising: the nodes, and the outputs one ramp away from them. */
    final double[] anchorMw;

    private final Curve cost;
    private final Curve emission;
    private final Zones zones;
    private final double weight;
    private final double archesPerMw;

    public Resource(UnitShape shape, double costWeight) {
        Generator unit = shape.unit;
        riseMw = unit.riseMw();
        fallMw = unit.fallMw();
        rangeMw = unit.maxMw() - unit.minMw();
        cost = unit.cost();
        emission = unit.emission();
        zones = unit.zones();
        weight = costWeight;
        archesPerMw = cost.rippleFrequency() / Math.PI;
        anchorMw = Arrays.stream(shape.nodeMw)
                .flatMap(mw -> DoubleStream.of(mw, mw + riseMw, mw - riseMw, mw + fallMw, mw - fallMw))
                .filter(mw -> mw >= unit.minMw() && mw <= unit.maxMw() && zones.around(mw) < 0)
                .sorted()
                .distinct()
                .toArray();
    }

    boolean allows(double mw) {
        int zone = zones.around(mw);
        return zone < 0 || Math.min(mw - zones.fromMw(zone), zones.toMw(zone) - mw) < ZONE_ROUNDING_MW;
    }

    /** The weighted cost, with the ripple's sine from a short series: good to seven digits, which steers a search. */
    double cost(double mw) {
        double arches = (mw - cost.rippleOriginMw()) * archesPerMw;
        double u = Math.PI * (arches - Math.floor(arches) - 0.5);
        double value = (cost.linear() + cost.quadratic() * mw) * mw + cost.rippleAmplitude() * cosine(u);
        return weight * (cost.hasKnots() ? value + cost.piecewise(mw) : value);
    }

    /** Taylor's series to the twelfth power, by Horner's rule, for an angle within a quarter turn of 0. */
    private static double cosine(double angle) {
        double s = angle * angle;
        double tail = 1.0 / 40320 + s * (-1.0 / 3628800 + s / 479001600);
        return 1 + s * (-1.0 / 2 + s * (1.0 / 24 + s * (-1.0 / 720 + s * tail)));
    }

    double emission(double mw) {
        return emission.smooth(mw);
    }
}
