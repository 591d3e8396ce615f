package dev.windlass.solver.internal.curves;

import dev.windlass.model.Sorted;
import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Zones;
import dev.windlass.solver.internal.system.ThermalCells;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A unit with its nodes: the limits, zone edges, valve points and knots between which its cost is smooth. */
public final class UnitShape {
    public static final UnitShape OFF = new UnitShape(ThermalCells.OFF, false);

    public final Generator unit;

    /** Rising; none lies inside a zone. */
    public final double[] nodeMw;

    public final double[] nodeCost;

    /** Without {@code withKinks}, for a goal that ignores cost, only limits and zone edges are nodes. */
    public UnitShape(Generator unit, boolean withKinks) {
        this.unit = unit;
        Zones zones = unit.zones();
        DoubleStream edges = IntStream.range(0, 2 * zones.count())
                .mapToDouble(k -> k % 2 == 0 ? zones.fromMw(k / 2) : zones.toMw(k / 2));
        DoubleStream kinks =
                withKinks ? Arrays.stream(unit.cost().kinks(unit.minMw(), unit.maxMw())) : DoubleStream.empty();
        nodeMw = DoubleStream.concat(DoubleStream.of(unit.minMw(), unit.maxMw()), DoubleStream.concat(edges, kinks))
                .filter(mw -> mw >= unit.minMw() && mw <= unit.maxMw() && zones.around(mw) < 0)
                .sorted()
                .distinct()
                .toArray();
        nodeCost = Arrays.stream(nodeMw).map(unit.cost()::value).toArray();
    }

    /** The index of the first node above an output; the node count if there is none. */
    public int firstAbove(double mw) {
        return Sorted.firstAbove(nodeMw, mw);
    }

    /** The nearest node if one lies within the distance, otherwise the output itself. */
    public double snap(double mw, double withinMw) {
        int above = firstAbove(mw);
        double up = above < nodeMw.length ? nodeMw[above] - mw : Double.POSITIVE_INFINITY;
        double down = above > 0 ? mw - nodeMw[above - 1] : Double.POSITIVE_INFINITY;
        return Math.min(up, down) > withinMw ? mw : nodeMw[up < down ? above : above - 1];
    }

    /** Whether the stretch between two neighbouring nodes is a zone. */
    public boolean prohibited(double fromMw, double toMw) {
        return unit.zones().around((fromMw + toMw) / 2) >= 0;
    }

    public boolean hasZones() {
        return IntStream.range(1, nodeMw.length).anyMatch(k -> prohibited(nodeMw[k - 1], nodeMw[k]));
    }

    public boolean costIsConvex() {
        Curve cost = unit.cost();
        if (nodeMw.length < 2) {
            return true;
        }
        for (int k = 1; k + 1 < nodeMw.length; k++) {
            double left = cost.slope(nodeMw[k], (nodeMw[k - 1] + nodeMw[k]) / 2);
            if (cost.slope(nodeMw[k], (nodeMw[k] + nodeMw[k + 1]) / 2) < left - 1e-12 * Math.abs(left)) {
                return false;
            }
        }
        return cost.smoothCurvature(0) >= cost.rippleAmplitude() * cost.rippleFrequency() * cost.rippleFrequency();
    }

    /** The least second derivative of the emission curve between two outputs. */
    public double leastEmissionCurvature(double fromMw, double toMw) {
        return Math.min(unit.emission().smoothCurvature(fromMw), unit.emission().smoothCurvature(toMw));
    }
}
