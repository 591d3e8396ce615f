package dev.windlass.solver.internal.approximation;

import dev.windlass.solver.Curve;
import dev.windlass.solver.internal.formulation.terms.UnitCurves;
import java.util.List;

/**
 * Straight segments under one cell's curves, which meet them at the nodes of a mesh. Between two nodes, each curve gives
 * way to two lines that meet at a {@link Corner}.
 */
final class UnderEstimate {
    /** A corner this near another node is not worth a segment. */
    private static final double SAME_MW = 1e-7;

    final double[] nodeMw;
    final double[] goal;
    final double[] capped;
    private int nodes;

    /** @param mesh rising, from the cell's least output to its greatest, with all of the unit's own nodes between */
    UnderEstimate(UnitCurves curves, double[] mesh) {
        nodeMw = new double[3 * mesh.length];
        goal = new double[nodeMw.length];
        capped = new double[nodeMw.length];
        for (int k = 0; k < mesh.length; k++) {
            double to = mesh[k];
            if (k > 0 && !curves.shape.prohibited(mesh[k - 1], to)) {
                addCorners(Corner.of(curves.goal, mesh[k - 1], to), Corner.of(curves.capped, mesh[k - 1], to));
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

    private void addCorners(Corner ofGoal, Corner ofCapped) {
        for (Corner corner : ofGoal.mw <= ofCapped.mw ? List.of(ofGoal, ofCapped) : List.of(ofCapped, ofGoal)) {
            if (corner.sag > 0 && corner.mw - nodeMw[nodes - 1] > SAME_MW) {
                add(corner.mw, ofGoal.at(corner.mw), ofCapped.at(corner.mw));
            }
        }
    }

    private void add(double mw, double goalValue, double cappedValue) {
        nodeMw[nodes] = mw;
        goal[nodes] = goalValue;
        capped[nodes++] = cappedValue;
    }

    /** @param sag how far under the chord the two lines meet; 0 where the chord itself is under the curve */
    private record Corner(Curve curve, double from, double to, double mw, double sag) {

        /**
         * A convex arc lies above its two tangents. Otherwise, a smooth part whose second derivative is at most c lies
         * above the lines to the point {@code c·width²/4} under its chord's middle, and the ripple above its own chords.
         */
        static Corner of(Curve curve, double from, double to) {
            double width = to - from;
            double middle = (from + to) / 2;
            double least = Math.min(curve.smoothCurvature(from), curve.smoothCurvature(to));
            double most = Math.max(curve.smoothCurvature(from), curve.smoothCurvature(to));
            if (curve.rippleAmplitude() == 0 && least >= 0 && most > (1 + 1e-3) * least) {
                double chord = (curve.smooth(to) - curve.smooth(from)) / width;
                double left = chord - curve.smoothSlope(from);
                double right = curve.smoothSlope(to) - chord;
                if (left > 0 && right > 0) {
                    double distance = width * right / (left + right);
                    return new Corner(curve, from, to, from + distance, left * distance);
                }
            }
            double arch = curve.ripple(middle) - (curve.ripple(from) + curve.ripple(to)) / 2;
            return new Corner(curve, from, to, middle, Math.max(0, Math.max(0, most) * width * width / 4 - arch));
        }

        double at(double outputMw) {
            double share = (outputMw - from) / (to - from);
            double depth = outputMw <= mw ? (outputMw - from) / (mw - from) : (to - outputMw) / (to - mw);
            return (1 - share) * curve.value(from) + share * curve.value(to) - sag * depth;
        }
    }
}
