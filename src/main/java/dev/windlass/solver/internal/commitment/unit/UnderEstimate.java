package dev.windlass.solver.internal.commitment.unit;

import dev.windlass.model.Sorted;
import dev.windlass.solver.Curve;
import dev.windlass.solver.internal.commitment.plant.LowerHull;
import dev.windlass.solver.internal.curves.UnitShape;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A convex piecewise-linear function that is nowhere above a unit's curve, at any output that the unit may give. */
final class UnderEstimate {
    final double[] knotMw;
    private final double[] values;

    /**
     * On a cell of width w where the curve's second derivative is at most c, the curve lies above {@code chord − c·(P −
     * a)·(b − P)/2}, and that parabola above its tangents at the cell's ends, which meet {@code c·w²/4} under the chord's
     * middle. The estimate is the lower hull of all these ends and meeting points. A valve ripple is concave within a cell, so
     * it adds nothing to c.
     *
     * @param error how far under a convex curve the estimate may lie, as a share of the curve's mean
     */
    UnderEstimate(UnitShape shape, Curve curve, double error, int mostCells) {
        double[] nodes = shape.nodeMw.length > 0 ? shape.nodeMw : new double[] {shape.unit.minMw()};
        double least = nodes[0];
        double most = nodes[nodes.length - 1];
        double allowed = error * (Math.abs(curve.value(least)) + Math.abs(curve.value(most))) / 2;
        DoubleStream.Builder outputs = DoubleStream.builder().add(least);
        DoubleStream.Builder rates = DoubleStream.builder().add(curve.value(least));
        for (int k = 1; k < nodes.length; k++) {
            double from = nodes[k - 1];
            double width = nodes[k] - from;
            double bend = shape.prohibited(from, nodes[k]) ? 0 : mostCurvature(curve, from, nodes[k]);
            double wanted = Math.min(width * Math.sqrt(bend / (8 * allowed)), mostCells * width / (most - least));
            int cells = bend > 0 ? Math.max(1, (int) Math.ceil(wanted)) : 1;
            for (int cell = 1; cell <= cells; cell++) {
                double a = from + width * (cell - 1) / cells;
                double b = cell == cells ? nodes[k] : from + width * cell / cells;
                if (bend > 0) {
                    double sag = mostCurvature(curve, a, b) * (b - a) * (b - a) / 4;
                    outputs.add((a + b) / 2);
                    rates.add((curve.value(a) + curve.value(b)) / 2 - sag);
                }
                // A parabola touches the line between two meeting points, so its own points add nothing.
                if (cell == cells || curve.rippleAmplitude() > 0 || curve.expAmplitude() != 0) {
                    outputs.add(b);
                    rates.add(curve.value(b));
                }
            }
        }
        double[] x = outputs.build().toArray();
        double[] y = rates.build().toArray();
        int[] order = IntStream.range(0, x.length).toArray();
        int corners = LowerHull.corners(x, y, order, x.length, 0);
        knotMw = Arrays.stream(order, 0, corners).mapToDouble(k -> x[k]).toArray();
        values = Arrays.stream(order, 0, corners).mapToDouble(k -> y[k]).toArray();
    }

    private static double mostCurvature(Curve curve, double fromMw, double toMw) {
        return Math.max(0, Math.max(curve.smoothCurvature(fromMw), curve.smoothCurvature(toMw)));
    }

    double at(double mw) {
        if (knotMw.length == 1) {
            return values[0];
        }
        int k = Math.max(1, Math.min(knotMw.length - 1, Sorted.firstAbove(knotMw, mw)));
        return values[k - 1] + (values[k] - values[k - 1]) * (mw - knotMw[k - 1]) / (knotMw[k] - knotMw[k - 1]);
    }
}
