package dev.windlass.solver.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.OptimizationData;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.ADMMQPOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.ADMMQPOption;
import org.hipparchus.optim.nonlinear.vector.constrained.LagrangeSolution;
import org.hipparchus.optim.nonlinear.vector.constrained.LinearBoundedConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.LinearEqualityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.QuadraticFunction;
import org.jspecify.annotations.Nullable;

/**
 * Hipparchus's quadratic programming, with a limit on its iterations. Hipparchus's own SQP driver sets none, and could
 * not be cancelled.
 */
final class BoundedQp extends ADMMQPOptimizer {
    private static final int MOST_ITERATIONS = 300;

    private final List<double[]> equalities = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final DoubleStream.Builder lower = DoubleStream.builder();
    private final DoubleStream.Builder upper = DoubleStream.builder();

    /** {@code row·u = 0}. */
    void keepZero(double[] row) {
        equalities.add(row);
    }

    /** Returns the row's place among the multipliers. All equalities must come first. */
    int keepWithin(double[] row, double least, double most) {
        rows.add(row);
        lower.add(least);
        upper.add(most);
        return equalities.size() + rows.size() - 1;
    }

    /** Minimises {@code uᵀ·H·u/2 + gᵀ·u}, once. The answer may be inexact; it is null where the linear algebra fails. */
    @Nullable
    LagrangeSolution minimise(double[][] hessian, double[] gradient) {
        ADMMQPOption option = new ADMMQPOption();
        option.setEps(1e-8);
        try {
            LagrangeSolution solution = optimize(
                    new ObjectiveFunction(new QuadraticFunction(hessian, gradient, 0)),
                    new LinearEqualityConstraint(equalities.toArray(double[][]::new), new double[equalities.size()]),
                    new LinearBoundedConstraint(
                            MatrixUtils.createRealMatrix(rows.toArray(double[][]::new)),
                            MatrixUtils.createRealVector(lower.build().toArray()),
                            MatrixUtils.createRealVector(upper.build().toArray())),
                    new MaxIter(MOST_ITERATIONS),
                    option);
            return Double.isFinite(
                            solution.getX().getNorm() + solution.getLambda().getNorm())
                    ? solution
                    : null;
        } catch (MathRuntimeException singular) {
            return null;
        }
    }

    @Override
    protected void parseOptimizationData(OptimizationData... data) {
        super.parseOptimizationData(data);
        // At the limit, return the last iterate rather than throw it away.
        iterations = iterations.withCallback(limit -> {});
    }
}
