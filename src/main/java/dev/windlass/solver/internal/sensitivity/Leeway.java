package dev.windlass.solver.internal.sensitivity;

import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.linear.LinearSolution;
import dev.windlass.solver.internal.linear.LinearSolver;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Random;
import java.util.function.BooleanSupplier;

/**
 * A random direction in which a degenerate vertex's multipliers can move with no basic variable objecting that lies
 * strictly inside its bounds. It is the same basis's multipliers, under random costs on the other basic variables alone.
 */
final class Leeway {
    private static final double FREE = Double.POSITIVE_INFINITY;

    private Leeway() {}

    /**
     * By row; empty if the engine gave none.
     *
     * @param inner the basic columns that lie strictly inside their bounds
     * @param binding the rows that lie on a bound
     */
    static double[] draw(
            LinearModel model,
            LinearSolution vertex,
            BitSet inner,
            BitSet binding,
            Random random,
            BooleanSupplier stopped) {
        Basis basis = Objects.requireNonNull(vertex.basis);
        // With what is basic free, and all else fixed at 0, the basis is optimal under any costs.
        LinearModel frozen = model.copy();
        double[] onBasicRows = new double[model.rows()];
        for (int row = 0; row < onBasicRows.length; row++) {
            boolean basic = basis.rows[row] == Basis.BASIC;
            frozen.setRowBounds(row, basic ? -FREE : 0, basic ? FREE : 0);
            onBasicRows[row] = basic && binding.get(row) ? random.nextGaussian() : 0;
        }
        double[] reduced = model.reducedCosts(onBasicRows);
        for (int j = 0; j < reduced.length; j++) {
            boolean basic = basis.columns[j] == Basis.BASIC;
            frozen.setColumnBounds(j, basic ? -FREE : 0, basic ? FREE : 0);
            frozen.addCost(j, -model.cost(j));
            frozen.addCost(j, reduced[j] - model.cost(j) + (basic && !inner.get(j) ? random.nextGaussian() : 0));
        }
        double[] multipliers =
                LinearSolver.highs().solve(frozen, basis, stopped).duals.clone();
        Arrays.setAll(multipliers, row -> multipliers[row] + onBasicRows[row]);
        return multipliers;
    }
}
