package dev.windlass.solver.period.internal.polish;

import dev.windlass.solver.LossModel;
import dev.windlass.solver.period.internal.Task;
import java.util.Arrays;

/** Newton's step along a face, by projected conjugate gradients, which also find where the goal curves downwards. */
final class NewtonStep {
    private static final int MOST_ITERATIONS = 60;
    private static final double RESIDUAL_SHARE = 1e-16;

    /** By place in the face. */
    final double[] direction;

    private final Task task;
    private final double[] residual;
    private final double[] search;
    private final double[] product;
    private final double[] bySource;

    NewtonStep(Task task) {
        this.task = task;
        direction = new double[task.size];
        residual = new double[task.size];
        search = new double[task.size];
        product = new double[task.size];
        bySource = new double[task.size];
    }

    /** Returns the multiple of the direction to take: 1, or infinity where the goal falls without end along it. */
    double find(Face face, double[] gradient, double[] curvature, double price) {
        int count = face.count;
        System.arraycopy(gradient, 0, residual, 0, count);
        face.project(residual);
        face.project(residual);
        for (int k = 0; k < count; k++) {
            direction[k] = 0;
            search[k] = -face.give[k] * residual[k];
        }
        double norm = face.weighted(residual, residual);
        double enough = RESIDUAL_SHARE * norm;
        for (int iteration = 0;
                iteration < Math.min(count, MOST_ITERATIONS) && norm > enough && !task.meter.stopped();
                iteration++) {
            double bend = multiply(face, curvature, price);
            if (bend <= 1e-12 * norm) {
                System.arraycopy(search, 0, direction, 0, count);
                return Double.POSITIVE_INFINITY;
            }
            for (int k = 0; k < count; k++) {
                direction[k] += norm / bend * search[k];
                residual[k] += norm / bend * product[k];
            }
            face.project(residual);
            double next = face.weighted(residual, residual);
            for (int k = 0; k < count; k++) {
                search[k] = next / norm * search[k] - face.give[k] * residual[k];
            }
            norm = next;
        }
        return 1;
    }

    /** The Lagrangian's Hessian times the search direction; returns the curvature along it. */
    private double multiply(Face face, double[] curvature, double price) {
        LossModel losses = task.fleet.losses;
        Arrays.fill(bySource, 0);
        for (int k = 0; k < face.count; k++) {
            bySource[face.free[k]] = search[k];
        }
        double bend = 0;
        for (int k = 0; k < face.count; k++) {
            int i = face.free[k];
            product[k] =
                    curvature[k] * search[k] + (i == task.fleet.units ? 0 : 2 * price * losses.rowTimes(i, bySource));
            bend += product[k] * search[k];
        }
        task.meter.add(face.count * (3 + task.lossWork() / task.size));
        return bend;
    }
}
