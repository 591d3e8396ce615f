package dev.windlass.solver.internal.linear.child;

import dev.windlass.solver.internal.linear.LinearSolution;
import dev.windlass.solver.internal.linear.LinearSolution.Status;
import dev.windlass.solver.internal.linear.LinearSolver.Budget;
import java.util.function.BooleanSupplier;

/** One mixed-integer search. It reports each better point and bound at once, since it may be killed at any moment. */
final class BranchAndBound {
    /** For rows, bounds and integrality alike. */
    private static final double FEASIBILITY_TOLERANCE = 1e-7;

    /** For a second try, after rounding has defeated the first. */
    private static final double LOOSE_TOLERANCE = 1e-6;

    private final PackedModel model;
    private final Budget budget;
    private final Reports reports;
    private final BooleanSupplier stopped;

    private double[] best = new double[0];
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private long iterations;

    BranchAndBound(PackedModel model, Budget budget, Reports reports, BooleanSupplier stopped) {
        this.model = model;
        this.budget = budget;
        this.reports = reports;
        this.stopped = stopped;
    }

    LinearSolution search(double[] start) {
        if (start.length > 0) {
            takeStart(start);
        }
        if (!model.hasIntegers()) {
            LinearSolution solution = solveContinuous();
            return solution.status == Status.OPTIMAL || best.length == 0 ? solution : soFar();
        }
        int status = run(true, FEASIBILITY_TOLERANCE);
        if (!isBelieved(status) && !stopped.getAsBoolean()) {
            // Presolve can round a thin feasible set away, so its verdict needs a search of the model as it stands.
            status = run(false, status == HighsLibrary.MODEL_INFEASIBLE ? FEASIBILITY_TOLERANCE : LOOSE_TOLERANCE);
            if (status == HighsLibrary.MODEL_INFEASIBLE && best.length == 0) {
                return LinearSolution.infeasible(iterations);
            }
        }
        if (status == HighsLibrary.MODEL_OPTIMAL && best.length > 0) {
            return new LinearSolution(
                    Status.OPTIMAL, best, new double[0], null, objective, Math.min(bound, objective), iterations);
        }
        return soFar();
    }

    /**
     * HiGHS is given feasible starts only. It would complete any other by a search with some columns fixed, and report
     * that search's bounds as if they held for the model.
     */
    private void takeStart(double[] start) {
        double[] point = start.clone();
        for (int column = 0; column < point.length; column++) {
            if (model.integer[column] == 1) {
                double whole = Math.rint(point[column]);
                if (!(whole >= model.columnLow[column] && whole <= model.columnHigh[column])) {
                    return;
                }
                point[column] = whole;
            }
        }
        if (model.admits(point, FEASIBILITY_TOLERANCE)) {
            offer(point);
        } else if (model.hasIntegers()) {
            complete(point);
        }
    }

    private void complete(double[] point) {
        double[] low = model.columnLow.clone();
        double[] high = model.columnHigh.clone();
        for (int column = 0; column < point.length; column++) {
            if (model.integer[column] == 1) {
                model.columnLow[column] = point[column];
                model.columnHigh[column] = point[column];
            }
        }
        LinearSolution completed = solveContinuous();
        System.arraycopy(low, 0, model.columnLow, 0, low.length);
        System.arraycopy(high, 0, model.columnHigh, 0, high.length);
        if (completed.status == Status.OPTIMAL && model.admits(completed.values, FEASIBILITY_TOLERANCE)) {
            offer(completed.values);
        }
    }

    private LinearSolution solveContinuous() {
        try (Simplex simplex = new Simplex(model, stopped)) {
            LinearSolution solution = simplex.solve(null);
            iterations += solution.iterations;
            return solution;
        }
    }

    private int run(boolean presolve, double tolerance) {
        try (Highs highs = new Highs(model, true, stopped)) {
            highs.set("presolve", presolve ? "on" : "off");
            highs.set("mip_feasibility_tolerance", tolerance);
            // Its points lie on the very edge of the tolerance, and HiGHS then disowns its own answer.
            highs.set("mip_heuristic_run_feasibility_jump", false);
            highs.set("mip_rel_gap", budget.relativeGap());
            highs.set("mip_abs_gap", budget.absoluteGap());
            highs.set("mip_max_nodes", (int) Math.min(budget.nodes(), Integer.MAX_VALUE));
            if (best.length > 0) {
                highs.startFrom(best);
            }
            highs.watchSearch(this::offer, this::raiseBound);
            int status = highs.run();
            iterations += highs.iterations();
            if (isBelieved(status)) {
                if (highs.hasPoint()) {
                    double[] point = new double[model.columns()];
                    highs.readSolution(point, new double[model.rows()]);
                    offer(point);
                }
                raiseBound(highs.searchBound());
            } else {
                bound = Double.NEGATIVE_INFINITY;
                reports.bound(bound);
            }
            return status;
        }
    }

    private static boolean isBelieved(int status) {
        return status == HighsLibrary.MODEL_OPTIMAL
                || status == HighsLibrary.MODEL_NODE_LIMIT
                || status == HighsLibrary.MODEL_INTERRUPTED;
    }

    private void offer(double[] point) {
        double offered = model.objective(point);
        if (offered < objective) {
            best = point;
            objective = offered;
            reports.solution(soFar());
        }
    }

    private void raiseBound(double proven) {
        if (proven > bound && Double.isFinite(proven)) {
            bound = proven;
            reports.bound(Math.min(bound, objective));
        }
    }

    private LinearSolution soFar() {
        return LinearSolution.unfinished(best, objective, Math.min(bound, objective), iterations);
    }
}
