package dev.windlass.solver.period.internal.polish;

import dev.windlass.solver.LossModel;
import dev.windlass.solver.period.internal.PeriodModel;
import java.util.Arrays;

/** Newton's step of the free sources, by projected conjugate gradients, which also find where the goal curves downwards. */
final class NewtonStep {
    /** A curvature below this share of the residual's norm counts as none. */
    private static final double STRAIGHT = 1e-12;

    private static final int MOST_ITERATIONS = 60;
    private static final double RESIDUAL_SHARE = 1e-16;

    /** By place in the active set. */
    final double[] direction;

    private final PeriodModel model;
    private final double[] residual;
    private final double[] search;
    private final double[] product;
    private final double[] bySource;

    NewtonStep(PeriodModel model) {
        this.model = model;
        direction = new double[model.size];
        residual = new double[model.size];
        search = new double[model.size];
        product = new double[model.size];
        bySource = new double[model.size];
    }

    /**
     * Minimises {@code gradientᵀ·d + dᵀ·(diag(curvature) + 2·λ·B)·d / 2} over the steps that keep the constraints.
     *
     * @return the multiple of the direction to take: 1, or infinity where the goal falls without end along it
     */
    double find(ActiveSet active, double[] gradient, double[] curvature, double lambda) {
        int count = active.count;
        System.arraycopy(gradient, 0, residual, 0, count);
        active.project(residual);
        active.project(residual);
        for (int k = 0; k < count; k++) {
            direction[k] = 0;
            search[k] = -active.flexibility[k] * residual[k];
        }
        double norm = active.weighted(residual, residual);
        double enough = RESIDUAL_SHARE * norm;
        for (int iteration = 0;
                iteration < Math.min(count, MOST_ITERATIONS) && norm > enough && !model.meter.stopped();
                iteration++) {
            double bend = multiply(active, curvature, lambda);
            if (bend <= STRAIGHT * norm) {
                System.arraycopy(search, 0, direction, 0, count);
                return Double.POSITIVE_INFINITY;
            }
            for (int k = 0; k < count; k++) {
                direction[k] += norm / bend * search[k];
                residual[k] += norm / bend * product[k];
            }
            active.project(residual);
            double next = active.weighted(residual, residual);
            for (int k = 0; k < count; k++) {
                search[k] = next / norm * search[k] - active.flexibility[k] * residual[k];
            }
            norm = next;
        }
        return 1;
    }

    /** The Lagrangian's Hessian times the search direction; returns the curvature along it. */
    private double multiply(ActiveSet active, double[] curvature, double lambda) {
        LossModel losses = model.fleet.losses;
        Arrays.fill(bySource, 0);
        for (int k = 0; k < active.count; k++) {
            bySource[active.free[k]] = search[k];
        }
        double bend = 0;
        for (int k = 0; k < active.count; k++) {
            int i = active.free[k];
            product[k] =
                    curvature[k] * search[k] + (i == model.fleet.units ? 0 : 2 * lambda * losses.rowTimes(i, bySource));
            bend += product[k] * search[k];
        }
        model.meter.add(active.count * (3 + model.lossWork() / model.size));
        return bend;
    }
}
