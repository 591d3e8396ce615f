package dev.windlass.solver.internal.approximation;

import dev.windlass.model.Sorted;
import dev.windlass.solver.Curve;
import dev.windlass.solver.Zones;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.formulation.terms.UnitCurves;
import java.util.Arrays;

/** One cell's curves as straight segments of rising slope, which are short near a centre and long far from it. */
final class Chords {
    /** The nodes' distances from the centre, in steps. */
    private static final double[] AT_CENTRE = {-8, -2, -1, 0, 1, 2, 8};

    /** A node at the centre would make every marginal unit look as if it stood on a kink. */
    private static final double[] ABOUT_CENTRE = {-8, -2, -0.6, 0.4, 2, 8};

    /** Nodes nearer than this are one. */
    private static final double SAME_MW = 1e-9;

    /** Over less than this, the difference of two values would be mostly rounding. */
    private static final double SHORT_MW = 1e-3;

    /** One more than there are segments. */
    final double[] nodeMw;

    final double[] goalSlope;
    final double[] cappedSlope;

    /** The capped emission at the first node, on these segments. */
    final double cappedAtFirst;

    /** @param stepMw 0 for no nodes but the unit's own */
    Chords(UnitCurves curves, Cell cell, ChordModel.Fit fit, double centreMw, double stepMw) {
        boolean local = fit != ChordModel.Fit.HULL;
        Zones zones = curves.shape.unit.zones();
        double low = cell.lowMw();
        double high = cell.highMw();
        for (int z = 0; local && z < zones.count(); z++) {
            low = zones.toMw(z) <= centreMw ? Math.max(low, zones.toMw(z)) : low;
            high = zones.fromMw(z) >= centreMw ? Math.min(high, zones.fromMw(z)) : high;
        }
        nodeMw = nodes(curves, low, high, centreMw, stepMw, fit == ChordModel.Fit.PRICES ? ABOUT_CENTRE : AT_CENTRE);
        goalSlope = slopes(curves.goal, curves);
        cappedSlope = slopes(curves.capped, curves);
        int anchor = local ? Math.max(0, Sorted.firstAbove(nodeMw, centreMw + SAME_MW) - 1) : 0;
        if (!curves.convexGoal()) {
            makeConvex(goalSlope, local, anchor, centreMw);
        }
        if (!curves.convexCapped()) {
            makeConvex(cappedSlope, local, anchor, centreMw);
        }
        double capped = curves.capped.value(nodeMw[anchor]);
        for (int k = 0; k < anchor; k++) {
            capped -= cappedSlope[k] * lengthMw(k);
        }
        cappedAtFirst = capped;
    }

    /** Makes the goal {@code weight·goal + damping·(P − centre)²}. */
    void weigh(double weight, double damping, double centreMw) {
        Arrays.setAll(goalSlope, k -> weight * goalSlope[k] + damping * (nodeMw[k] + nodeMw[k + 1] - 2 * centreMw));
    }

    int count() {
        return nodeMw.length - 1;
    }

    double lengthMw(int segment) {
        return nodeMw[segment + 1] - nodeMw[segment];
    }

    private static double[] nodes(
            UnitCurves curves, double low, double high, double centreMw, double stepMw, double[] pattern) {
        double[] own = curves.nodes(low, high);
        double[] nodes = Arrays.copyOf(own, own.length + pattern.length);
        int count = own.length;
        for (int k = 0; k < pattern.length && stepMw > 0; k++) {
            double mw = centreMw + pattern[k] * stepMw;
            int above = Sorted.firstAbove(own, mw);
            if (above > 0
                    && above < own.length
                    && Math.min(mw - own[above - 1], own[above] - mw) > SAME_MW
                    && curves.shape.unit.zones().around(mw) < 0) {
                nodes[count++] = mw;
            }
        }
        Arrays.sort(nodes, 0, count);
        return Arrays.copyOf(nodes, count);
    }

    private double[] slopes(Curve curve, UnitCurves curves) {
        double[] slopes = new double[count()];
        boolean parabola = curve.expAmplitude() == 0 && curve.rippleAmplitude() == 0;
        for (int k = 0; k < slopes.length; k++) {
            double middle = (nodeMw[k] + nodeMw[k + 1]) / 2;
            boolean smooth = !curves.shape.prohibited(nodeMw[k], nodeMw[k + 1]);
            slopes[k] = (parabola && smooth) || lengthMw(k) < SHORT_MW
                    ? curve.slope(middle, middle)
                    : (curve.value(nodeMw[k + 1]) - curve.value(nodeMw[k])) / lengthMw(k);
        }
        return slopes;
    }

    private void makeConvex(double[] slopes, boolean local, int anchor, double centreMw) {
        if (local) {
            raiseOutwards(slopes, anchor, nodeMw[anchor] >= centreMw - SAME_MW);
        } else {
            poolIntoHull(slopes);
        }
    }

    /** Away from the centre no slope may turn back, so the segments lie above the curve and touch it there. */
    private static void raiseOutwards(double[] slopes, int anchor, boolean centreOnNode) {
        if (centreOnNode && anchor > 0 && anchor < slopes.length && slopes[anchor - 1] > slopes[anchor]) {
            // Where the curve bends down, any slope between the two sides' lies above both.
            slopes[anchor] = (slopes[anchor - 1] + slopes[anchor]) / 2;
        }
        for (int k = anchor + 1; k < slopes.length; k++) {
            slopes[k] = Math.max(slopes[k], slopes[k - 1]);
        }
        for (int k = Math.min(anchor, slopes.length - 1) - 1; k >= 0; k--) {
            slopes[k] = Math.min(slopes[k], slopes[k + 1]);
        }
    }

    /** The lower hull: neighbours whose slopes fall share their mean, until none do. */
    private void poolIntoHull(double[] slopes) {
        int[] first = new int[slopes.length + 1];
        double[] mean = new double[slopes.length];
        int pools = 0;
        for (int k = 0; k < slopes.length; k++) {
            first[pools] = k;
            mean[pools++] = slopes[k];
            for (; pools > 1 && mean[pools - 2] > mean[pools - 1]; pools--) {
                double share = (nodeMw[k + 1] - nodeMw[first[pools - 1]]) / (nodeMw[k + 1] - nodeMw[first[pools - 2]]);
                mean[pools - 2] += share * (mean[pools - 1] - mean[pools - 2]);
            }
        }
        first[pools] = slopes.length;
        for (int pool = 0; pool < pools; pool++) {
            Arrays.fill(slopes, first[pool], first[pool + 1], mean[pool]);
        }
    }
}
