package dev.windlass.solver.horizon.internal.convex;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.LossCurvature;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.internal.curves.UnitShape;

/**
 * Shapes each cell as a convex over-estimate that touches the true curve at a given schedule and spans the smooth arcs
 * next to it. The model's optimum is then no worse than that schedule, and at a local optimum its multipliers are the
 * true local ones.
 */
public final class Majorant implements ConvexModel.CellShaper {
    private static final double AT_NODE_MW = 1e-6;

    /** Over a shorter arc of the ripple, in radians, its mean curvature would be all rounding. */
    private static final double SHORTEST_ANGLE = 1e-3;

    private final Dispatch around;

    private final boolean looksUp;
    private final double holdPrice;

    private Majorant(Dispatch around, boolean looksUp, double holdPrice) {
        this.around = around;
        this.looksUp = looksUp;
        this.holdPrice = holdPrice;
    }

    /** The schedule must keep the boxes, zones and ramps; it may break the balance and the caps. */
    static ConvexModel of(Horizon horizon, Dispatch around, double breachPrice) {
        return new ConvexModel(horizon, breachPrice, new Majorant(around, false, 0));
    }

    /**
     * At a concave knot this takes the slope of the next MW.
     *
     * @param holdPrice adds so many times the losses' curvature about the schedule, which changes no slope there
     */
    public static ConvexModel forPrices(Horizon horizon, Dispatch around, double breachPrice, double holdPrice) {
        return new ConvexModel(horizon, breachPrice, new Majorant(around, true, holdPrice));
    }

    @Override
    public void shape(ConvexModel model, int cell) {
        Horizon horizon = model.horizon;
        UnitShape shape = horizon.shape(cell);
        double given = around.unitsMw(cell / horizon.units)[cell % horizon.units];
        double mw = horizon.boxes.clamp(cell, shape.snap(given, AT_NODE_MW));
        int below = shape.firstAbove(mw - AT_NODE_MW) - 1;
        int above = shape.firstAbove(mw + AT_NODE_MW);
        double low = horizon.boxes.clamp(cell, arcEnd(shape, mw, below));
        double high = horizon.boxes.clamp(cell, arcEnd(shape, mw, above));

        Curve cost = shape.unit.cost();
        double weight = horizon.goal.costWeight();
        boolean atNode = above - below > 1;
        double curvature =
                weight * Math.max(0, 2 * cost.quadratic() - (atNode ? 0 : archCurvature(cost, low, mw, high)));
        if (holdPrice > 0) {
            LossCurvature losses = horizon.fleet.lossCurvature;
            int i = cell % horizon.units;
            curvature += holdPrice * Math.max(Math.abs(losses.least(i)), Math.abs(losses.most(i)));
        }
        double left = weight * cost.slope(mw, (low + mw) / 2) - curvature * mw;
        double right = weight * cost.slope(mw, (mw + high) / 2) - curvature * mw;
        model.costCurvature[cell] = curvature;
        model.rows.open(low);
        if (low == mw || high == mw) {
            model.rows.add(high - low, low == mw ? right : left);
        } else if (atNode && left < right) {
            model.rows.add(mw - low, left);
            model.rows.add(high - mw, right);
        } else {
            // At a concave knot, any slope between the two sides' lies above both.
            model.rows.add(high - low, looksUp ? right : (left + right) / 2);
        }
        model.bendEmission(cell, mw, mw);
    }

    private static double arcEnd(UnitShape shape, double mw, int node) {
        return node < 0 || node >= shape.nodeMw.length || shape.prohibited(mw, shape.nodeMw[node])
                ? mw
                : shape.nodeMw[node];
    }

    /**
     * The largest c with {@code ripple ≤ tangent − c·d²/2} on the arch. The ripple's curvature is concave there, and so
     * is its mean from the touching point outwards, which is therefore least at an end.
     */
    private static double archCurvature(Curve cost, double low, double mw, double high) {
        if (cost.rippleAmplitude() == 0) {
            return 0;
        }
        double height = cost.ripple(mw);
        double slope = cost.slope(mw, mw) - cost.smoothSlope(mw);
        double least = cost.rippleFrequency() * cost.rippleFrequency() * height;
        for (double end : new double[] {low, high}) {
            double d = end - mw;
            if (Math.abs(d) * cost.rippleFrequency() > SHORTEST_ANGLE) {
                least = Math.min(least, 2 * (height + slope * d - cost.ripple(end)) / (d * d));
            }
        }
        return Math.max(0, least);
    }
}
