package dev.windlass.solver.period.internal.tree;

import dev.windlass.solver.period.internal.Task;
import dev.windlass.solver.period.internal.polish.Polisher;
import org.jspecify.annotations.Nullable;

/** The best feasible dispatch so far, and the bound that makes a box not worth searching. */
final class Incumbent {
    final Polisher polisher;

    private final Task task;
    private final Budget budget;
    private final double ceiling;
    private final double[] candidate;
    private double @Nullable [] mw;
    private double value = Double.POSITIVE_INFINITY;
    private double rounding;

    Incumbent(Task task, Budget budget) {
        this.task = task;
        this.budget = budget;
        this.ceiling = task.ceiling();
        polisher = new Polisher(task);
        candidate = new double[task.size];
    }

    /** Takes a caller's dispatch, polished if that works and otherwise as it is, if it is feasible. */
    void startFrom(double[] start) {
        offer(start, task.fleet.usualPrice, 0);
        if (mw == null && task.admits(start)) {
            keep(start);
        }
    }

    /** Repairs and polishes a copy of any point, and keeps it if it is the best. */
    void offer(double[] point, double price, double penalty) {
        System.arraycopy(point, 0, candidate, 0, task.size);
        if (polisher.polish(candidate, task.lowMw, task.highMw, price, penalty, mw == null)
                && task.goal(candidate) < value) {
            keep(candidate);
        }
    }

    private void keep(double[] point) {
        mw = point.clone();
        value = task.goal(point);
        rounding = task.goalRounding(point);
    }

    double @Nullable [] mw() {
        return mw;
    }

    boolean exists() {
        return mw != null;
    }

    double value() {
        return value;
    }

    double rounding() {
        return rounding;
    }

    /** The gap allowed, judged from a guess at the goal until there is a dispatch. */
    double tolerance(double guess) {
        return Math.max(rounding, budget.tolerance(task.offset + (exists() ? value : guess)));
    }

    double cutoff() {
        return exists() ? value - tolerance(value) : ceiling;
    }
}
