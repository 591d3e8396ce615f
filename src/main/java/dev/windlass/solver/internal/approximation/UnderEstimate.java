package dev.windlass.solver.internal.approximation;

import dev.windlass.solver.Curve;
import dev.windlass.solver.internal.formulation.UnitCurves;

/**
 * Straight segments under one cell's curves, which meet them at the nodes of a mesh.
 *
 * <p>Between two nodes, a smooth part whose second derivative is at most c lies above the two lines from its ends to the
 * point {@code c·width²/4} under the middle of its chord. The ripple is concave there, and lies above its own chords.
 */
final class UnderEstimate {
    final double[] nodeMw;
    final double[] goal;
    final double[] capped;
    private int nodes;

    /** @param mesh rising, from the cell's least output to its greatest, with all of the unit's own nodes between */
    UnderEstimate(UnitCurves curves, double[] mesh) {
        nodeMw = new double[2 * mesh.length];
        goal = new double[nodeMw.length];
        capped = new double[nodeMw.length];
        for (int k = 0; k < mesh.length; k++) {
            double to = mesh[k];
            if (k > 0 && !curves.shape.prohibited(mesh[k - 1], to)) {
                addMiddle(curves, mesh[k - 1], to);
            }
            add(to, curves.goal.value(to), curves.capped.value(to));
        }
    }

    int segments() {
        return nodes - 1;
    }

    double lengthMw(int segment) {
        return nodeMw[segment + 1] - nodeMw[segment];
    }

    double slope(double[] values, int segment) {
        return (values[segment + 1] - values[segment]) / lengthMw(segment);
    }

    double at(double[] values, double mw) {
        int k = 0;
        while (k + 1 < segments() && nodeMw[k + 1] < mw) {
            k++;
        }
        return segments() == 0 ? values[0] : values[k] + slope(values, k) * (mw - nodeMw[k]);
    }

    private void addMiddle(UnitCurves curves, double from, double to) {
        double goalSag = sag(curves.goal, from, to);
        double cappedSag = sag(curves.capped, from, to);
        if (goalSag > 0 || cappedSag > 0) {
            add(
                    (from + to) / 2,
                    (goal[nodes - 1] + curves.goal.value(to)) / 2 - goalSag,
                    (capped[nodes - 1] + curves.capped.value(to)) / 2 - cappedSag);
        }
    }

    /** How far under the chord the middle node must lie; 0 where the chord itself is under the curve. */
    private static double sag(Curve curve, double from, double to) {
        double curvature = Math.max(0, Math.max(curve.smoothCurvature(from), curve.smoothCurvature(to)));
        double arch = curve.ripple((from + to) / 2) - (curve.ripple(from) + curve.ripple(to)) / 2;
        return Math.max(0, curvature * (to - from) * (to - from) / 4 - arch);
    }

    private void add(double mw, double goalValue, double cappedValue) {
        nodeMw[nodes] = mw;
        goal[nodes] = goalValue;
        capped[nodes++] = cappedValue;
    }
}
