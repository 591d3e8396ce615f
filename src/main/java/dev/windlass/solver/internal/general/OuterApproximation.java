package dev.windlass.solver.internal.general;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.internal.approximation.Mesh;
import dev.windlass.solver.internal.approximation.OuterModel;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.Point;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.linear.LinearSolution;
import dev.windlass.solver.internal.linear.LinearSolver;
import java.util.List;

/**
 * Searches one {@link OuterModel} after another. Each search proves a bound and picks the binaries; a redispatch turns
 * those into a schedule on the true curves; and the mesh is refined where either went, so that the next model cannot be
 * wrong there again.
 */
final class OuterApproximation {
    /** In simplex iterations times rows, at an effort of 1. */
    private static final double WORK = 1.5e9;

    /** What a search costs beyond its iterations, and an iteration beyond the model's rows. */
    private static final int SET_UP = 500;

    /** A search's nodes times its model's entries, at an effort of 1. */
    private static final double NODE_WORK = 1e8;

    /** The share of the gap that is left to the search; the rest is for the mesh. */
    private static final double SEARCH_SHARE = 0.6;

    /** A search need not be finer than this share of the last model's error. */
    private static final double ROUGH_SHARE = 0.1;

    private static final double FIRST_GAP = 5e-3;
    private static final double FINEST_MISS = 1e-10;

    /** How long a stopped search may go on to turn its last point into a schedule. */
    private static final long GRACE_NANOS = 300_000_000;

    private final Formulation formulation;
    private final Incumbent incumbent;
    private final Redispatch redispatch;
    private final Effort effort;
    private final Control control;
    private final Mesh mesh;
    private double work;

    OuterApproximation(Formulation formulation, Incumbent incumbent, Effort effort) {
        this.formulation = formulation;
        this.incumbent = incumbent;
        this.effort = effort;
        control = incumbent.control;
        redispatch = new Redispatch(formulation, incumbent);
        mesh = new Mesh(formulation);
    }

    /** @param toTheEnd false stops after the first search that leaves a schedule */
    void run(boolean toTheEnd) {
        watchLinesOfRelaxation();
        double finalGap = SEARCH_SHARE * effort.gap();
        double gap = Math.max(finalGap, mesh.isRough() && incumbent.dispatch() == null ? FIRST_GAP : 0);
        while (!incumbent.finished() && work < effort.scale() * WORK) {
            Dispatch best = incumbent.dispatch();
            if (best != null) {
                mesh.refineAt(best, tolerance());
            }
            LinearSolution found = search(gap);
            if (found.values.length == 0) {
                return;
            }
            boolean refined = learnFrom(found);
            boolean exhausted = !refined && (gap == finalGap || found.status != LinearSolution.Status.OPTIMAL);
            if (exhausted || (!toTheEnd && incumbent.dispatch() != null)) {
                return;
            }
            gap = Math.max(finalGap, refined ? roughGap(found) : 0);
            incumbent.advance(Math.min(0.9, work / (effort.scale() * WORK)));
        }
    }

    /** While the model promises much more than its points keep, searching it to the last digit is wasted. */
    private double roughGap(LinearSolution found) {
        if (incumbent.dispatch() == null) {
            return FIRST_GAP;
        }
        double promised = Math.min(incumbent.value(), formulation.total(found.objective));
        return Math.min(FIRST_GAP, ROUGH_SHARE * Tolerances.gap(incumbent.value(), promised));
    }

    /** Most of the limits that matter are found far more cheaply without the binaries. */
    private void watchLinesOfRelaxation() {
        for (boolean more = formulation.problem().grid() != null; more && !incumbent.finished(); ) {
            LinearModel relaxed = new OuterModel(formulation, mesh, null, control).model;
            LinearSolution solution = LinearSolver.highs().solve(relaxed, null, control::stopped);
            more = solution.status == LinearSolution.Status.OPTIMAL
                    && formulation
                                    .lines()
                                    .screen(solution.values, control::stopped)
                                    .added()
                            > 0;
        }
    }

    private LinearSolution search(double gap) {
        OuterModel outer = new OuterModel(formulation, mesh, incumbent.dispatch(), control);
        long nodes = 1 + (long) (effort.scale() * NODE_WORK / (outer.model.entries() + SET_UP));
        LinearSolution found = LinearSolver.highs()
                .search(
                        outer.model,
                        outer.startingPoint(),
                        new LinearSolver.Budget(gap, FINEST_MISS, nodes),
                        (objective, bound) -> control.report(
                                0, incumbent.value(), Math.min(incumbent.value(), formulation.total(bound))),
                        control::stopped);
        work += (double) (found.iterations + SET_UP) * (outer.model.rows() + SET_UP);
        boolean infeasible = found.status == LinearSolution.Status.INFEASIBLE;
        incumbent.raise(infeasible ? Double.POSITIVE_INFINITY : formulation.total(found.bound));
        return found;
    }

    /** Offers the schedules that a search leads to, and returns whether the model has changed. */
    private boolean learnFrom(LinearSolution found) {
        Control finishing = control.stopped() ? grace() : control;
        int watched = formulation.lines().rows().size();
        Point point = new Point(formulation, found.values);
        List<Double> overloadMw =
                formulation.lines().screen(point.values(), finishing::stopped).overloadMw();
        Dispatch picked = point.toDispatch(overloadMw);
        if (!overloadMw.isEmpty() && point.feasible()) {
            incumbent.offer(picked, point.total(picked));
        }
        boolean changed = mesh.directStores(point.values());
        Dispatch polished = redispatch.from(picked, mesh.directsStores(), finishing);
        changed |= polished != null && mesh.refineAt(polished, tolerance());
        changed |=
                mesh.refineAt(picked, tolerance()) || formulation.lines().rows().size() > watched;
        // A miss that looks small can still keep the gap open, under a cap or a balance with a high price.
        return changed || (found.status == LinearSolution.Status.OPTIMAL && mesh.refineAt(picked, FINEST_MISS));
    }

    /** A miss in one cell that is not worth a node: all of them together leave most of the mesh's share of the gap. */
    private double tolerance() {
        double allowed = (1 - SEARCH_SHARE) / 2 * incumbent.allowedGap() / formulation.total(1);
        return Math.max(FINEST_MISS, allowed / (1 + formulation.cells().size()));
    }

    private static Control grace() {
        long start = System.nanoTime();
        return () -> System.nanoTime() - start > GRACE_NANOS;
    }
}
