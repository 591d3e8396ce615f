package dev.windlass.solver.internal.formulation.terms;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.internal.curves.UnitShape;

/** The curves of one unit that matter to a formulation. */
public final class UnitCurves {
    /** In typical prices. */
    public final Curve goal;

    /** Zero in a problem without caps. */
    public final Curve capped;

    public final UnitShape shape;

    private final boolean convexGoal;
    private final boolean convexCapped;
    private final boolean zoned;

    public UnitCurves(Generator unit, Goal weights, boolean hasCaps) {
        goal = weights.curve(unit);
        capped = hasCaps ? unit.emission() : Curve.ZERO;
        shape = new UnitShape(unit, weights.costWeight() > 0);
        boolean convexEmission = shape.leastEmissionCurvature(unit.minMw(), unit.maxMw()) >= 0;
        convexGoal = (weights.costWeight() == 0 || shape.costIsConvex())
                && (weights.emissionWeight() == 0 || convexEmission);
        convexCapped = !hasCaps || convexEmission;
        zoned = shape.hasZones();
    }

    public boolean convexGoal() {
        return convexGoal;
    }

    public boolean convexCapped() {
        return convexCapped;
    }

    public boolean zoned() {
        return zoned;
    }

    public boolean convex() {
        return convexGoal && convexCapped && !zoned;
    }

    /** Whether either curve is anything but straight between the unit's nodes. */
    public boolean bends() {
        return bends(goal) || bends(capped);
    }

    /** Two outputs, and the unit's nodes that lie clearly between them; one output if the two are the same. */
    public double[] nodes(double fromMw, double toMw) {
        if (toMw <= fromMw) {
            return new double[] {fromMw};
        }
        int first = shape.firstAbove(fromMw + OutputRange.ROUNDING_MW);
        int inner = Math.max(0, shape.firstAbove(toMw - OutputRange.ROUNDING_MW) - first);
        double[] nodes = new double[inner + 2];
        System.arraycopy(shape.nodeMw, first, nodes, 1, inner);
        nodes[0] = fromMw;
        nodes[inner + 1] = toMw;
        return nodes;
    }

    private static boolean bends(Curve curve) {
        return curve.quadratic() != 0 || curve.expAmplitude() != 0 || curve.rippleAmplitude() != 0;
    }
}
