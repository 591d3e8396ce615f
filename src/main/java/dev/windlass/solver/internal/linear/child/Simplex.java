package dev.windlass.solver.internal.linear.child;

import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.linear.LinearSolution;
import dev.windlass.solver.internal.linear.LinearSolution.Status;
import dev.windlass.solver.internal.linear.LinearSolver.Shift;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Solves a model with every column continuous, and tries other ways when rounding defeats the first. */
final class Simplex implements AutoCloseable {
    private static final double TIGHT_TOLERANCE = 1e-9;
    private static final double LOOSE_TOLERANCE = 1e-7;

    /** Steepest edge would begin with one solve for each row, which on a large model costs more than all the pivots. */
    private static final int DEVEX_PRICING = 1;

    /** Of the usual. A warm model's costs can differ by less than that, and undoing it then takes many slow pivots. */
    private static final double WARM_PERTURBATION = 0.002;

    /** Far beyond what a run needs unless it cycles. */
    private static final long ITERATIONS_PER_VARIABLE = 100;

    private static final long LEAST_ITERATIONS = 100_000;

    private final PackedModel model;
    private final BooleanSupplier stopped;
    private final Highs highs;
    private boolean warm;

    Simplex(PackedModel model, BooleanSupplier stopped) {
        this.model = model;
        this.stopped = stopped;
        highs = new Highs(model, false, stopped);
        long limit = LEAST_ITERATIONS + ITERATIONS_PER_VARIABLE * (model.columns() + (long) model.rows());
        highs.set("simplex_iteration_limit", (int) Math.min(limit, Integer.MAX_VALUE));
    }

    LinearSolution solve(@Nullable Basis start) {
        warm = start != null && highs.startFrom(start);
        return switch (optimise()) {
            case OPTIMAL -> vertex();
            case INFEASIBLE -> LinearSolution.infeasible(highs.iterations());
            case UNFINISHED -> LinearSolution.unknown(highs.iterations());
        };
    }

    /** The least objective under one shift, from the basis that the last one left. */
    double objectiveUnder(Shift shift) {
        Map<Integer, Double> amounts = new HashMap<>();
        for (int i = 0; i < shift.rows.length; i++) {
            amounts.merge(shift.rows[i], shift.amounts[i], Double::sum);
        }
        amounts.forEach(this::moveRow);
        double objective = switch (optimise()) {
            case OPTIMAL -> highs.objective();
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case UNFINISHED -> Double.NaN;
        };
        amounts.keySet().forEach(row -> moveRow(row, 0));
        return objective;
    }

    @Override
    public void close() {
        highs.close();
    }

    private void moveRow(int row, double amount) {
        highs.setRowBounds(row, model.rowLow[row] + amount, model.rowHigh[row] + amount);
    }

    /** Only the simplex method's verdict of infeasible is believed: on the whole model, and at the loose tolerance. */
    private Status optimise() {
        if (warm) {
            highs.set("simplex_dual_edge_weight_strategy", DEVEX_PRICING);
            highs.set("dual_simplex_cost_perturbation_multiplier", WARM_PERTURBATION);
        }
        int status = run("simplex", !warm, TIGHT_TOLERANCE);
        boolean infeasible = false;
        if (worthAnotherTry(status)) {
            highs.set("simplex_dual_edge_weight_strategy", DEVEX_PRICING);
            status = run("simplex", false, LOOSE_TOLERANCE);
            infeasible = status == HighsLibrary.MODEL_INFEASIBLE;
        }
        if (!infeasible && worthAnotherTry(status)) {
            highs.forgetBasis();
            status = run("simplex", false, LOOSE_TOLERANCE);
            infeasible = status == HighsLibrary.MODEL_INFEASIBLE;
        }
        if (!infeasible && worthAnotherTry(status)) {
            highs.forgetBasis();
            status = run("ipm", true, LOOSE_TOLERANCE);
        }
        warm = highs.hasBasis();
        if (status == HighsLibrary.MODEL_OPTIMAL) {
            return Status.OPTIMAL;
        }
        return infeasible ? Status.INFEASIBLE : Status.UNFINISHED;
    }

    private boolean worthAnotherTry(int status) {
        return status != HighsLibrary.MODEL_OPTIMAL
                && status != HighsLibrary.MODEL_UNBOUNDED
                && !stopped.getAsBoolean();
    }

    private int run(String method, boolean presolve, double tolerance) {
        highs.set("solver", method);
        highs.set("presolve", presolve ? "on" : "off");
        highs.set("primal_feasibility_tolerance", tolerance);
        highs.set("dual_feasibility_tolerance", tolerance);
        return highs.run();
    }

    private LinearSolution vertex() {
        double[] values = new double[model.columns()];
        double[] duals = new double[model.rows()];
        highs.readSolution(values, duals);
        double objective = highs.objective();
        Basis basis = highs.hasBasis() ? highs.basis() : null;
        return new LinearSolution(Status.OPTIMAL, values, duals, basis, objective, objective, highs.iterations());
    }
}
