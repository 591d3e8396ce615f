package dev.windlass.solver.horizon.internal.cells;

import dev.windlass.solver.Control;
import dev.windlass.solver.Curve;
import dev.windlass.solver.LossCurvature;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.curves.UnitShape;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What the solvers work out once about the units: their shapes, the losses' curvature and typical magnitudes. */
public final class Fleet {
    /** A typical range is at least this fraction of the peak load per unit. */
    private static final double LEAST_OF_LOAD = 0.1;

    public final UnitShape[] shapes;
    public final LossCurvature lossCurvature;

    /** A typical unit's range. */
    public final double sizeMw;

    /** A typical emission per MW. */
    public final double emissionSlope;

    private final double[] steepestCost;
    private final double[] steepestEmission;

    Fleet(Problem problem, boolean costMatters, Control control) {
        shapes = problem.units().stream()
                .map(unit -> new UnitShape(unit, costMatters))
                .toArray(UnitShape[]::new);
        lossCurvature = problem.losses().curvature(control);
        sizeMw = typicalRangeMw(problem);
        steepestCost = Arrays.stream(shapes)
                .mapToDouble(shape -> steepest(shape, shape.unit.cost()))
                .toArray();
        steepestEmission = Arrays.stream(shapes)
                .mapToDouble(shape -> steepest(shape, shape.unit.emission()))
                .toArray();
        emissionSlope = typical(Arrays.stream(steepestEmission));
    }

    /** Each unit's steepest slope under the given weights, roughly. */
    DoubleStream slopes(double costWeight, double emissionWeight) {
        return IntStream.range(0, shapes.length)
                .mapToDouble(i -> costWeight * steepestCost[i] + emissionWeight * steepestEmission[i]);
    }

    /** The median of the positive values, or 1. */
    static double typical(DoubleStream values) {
        double[] positive = values.filter(value -> value > 0).sorted().toArray();
        return positive.length == 0 ? 1 : positive[(positive.length - 1) / 2];
    }

    /** The median, unless a crowd of tiny units would set a scale far below that of the units which carry the load. */
    private static double typicalRangeMw(Problem problem) {
        double[] ranges = problem.units().stream()
                .mapToDouble(unit -> unit.maxMw() - unit.minMw())
                .toArray();
        double peakMw =
                problem.periods().stream().mapToDouble(Period::demandMw).max().orElse(0);
        double loadPerUnit = Math.min(Arrays.stream(ranges).sum(), peakMw) / Math.max(1, ranges.length);
        return Math.max(typical(Arrays.stream(ranges)), LEAST_OF_LOAD * loadPerUnit);
    }

    private static double steepest(UnitShape shape, Curve curve) {
        double steepest = 0;
        for (int k = 1; k < shape.nodeMw.length; k++) {
            double middle = (shape.nodeMw[k - 1] + shape.nodeMw[k]) / 2;
            steepest = Math.max(steepest, Math.abs(curve.slope(shape.nodeMw[k - 1], middle)));
            steepest = Math.max(steepest, Math.abs(curve.slope(shape.nodeMw[k], middle)));
        }
        return steepest;
    }
}
