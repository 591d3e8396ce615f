package dev.windlass.solver.internal.linear;

import java.util.List;

/** Refuses what HiGHS would misread. It calls a model with a NaN optimal, and takes a huge number for infinity. */
final class ModelCheck {
    private static final double LARGEST_COST_OR_BOUND = 1e20;
    private static final double LARGEST_COEFFICIENT = 1e15;

    private ModelCheck() {}

    static void check(LinearModel model) {
        if (!Double.isFinite(model.offset())) {
            throw new IllegalArgumentException("The objective's offset is " + model.offset());
        }
        for (int column = 0; column < model.columns(); column++) {
            if (!(Math.abs(model.cost(column)) < LARGEST_COST_OR_BOUND)) {
                throw new IllegalArgumentException("Column " + column + " has the cost " + model.cost(column));
            }
            checkBounds("Column", column, model.columnLow(column), model.columnHigh(column));
        }
        for (int row = 0; row < model.rows(); row++) {
            checkBounds("Row", row, model.rowLow(row), model.rowHigh(row));
        }
        for (int k = 0; k < model.entries(); k++) {
            int row = model.entryRow(k);
            int column = model.entryColumn(k);
            boolean inside = row >= 0 && row < model.rows() && column >= 0 && column < model.columns();
            if (!inside || !(Math.abs(model.entryValue(k)) < LARGEST_COEFFICIENT)) {
                throw new IllegalArgumentException("Row %d, column %d of a %d by %d model has the coefficient %s"
                        .formatted(row, column, model.rows(), model.columns(), model.entryValue(k)));
            }
        }
    }

    static void check(LinearModel model, List<LinearSolver.Shift> shifts) {
        check(model);
        for (LinearSolver.Shift shift : shifts) {
            if (shift.rows.length != shift.amounts.length) {
                throw new IllegalArgumentException(
                        "A shift has %d rows and %d amounts".formatted(shift.rows.length, shift.amounts.length));
            }
            for (int i = 0; i < shift.rows.length; i++) {
                if (shift.rows[i] < 0 || shift.rows[i] >= model.rows() || !Double.isFinite(shift.amounts[i])) {
                    throw new IllegalArgumentException("A shift moves row %d of %d by %s"
                            .formatted(shift.rows[i], model.rows(), shift.amounts[i]));
                }
            }
        }
    }

    static void check(LinearModel model, double[] start, LinearSolver.Budget budget) {
        check(model);
        if (start.length != 0 && start.length != model.columns()) {
            throw new IllegalArgumentException(
                    "The start has %d values for %d columns".formatted(start.length, model.columns()));
        }
        if (!(budget.relativeGap() >= 0 && budget.absoluteGap() >= 0 && budget.nodes() >= 0)) {
            throw new IllegalArgumentException("No part of a budget may be negative or NaN: " + budget);
        }
    }

    private static void checkBounds(String kind, int index, double low, double high) {
        if (!(low < LARGEST_COST_OR_BOUND && high > -LARGEST_COST_OR_BOUND)) {
            throw new IllegalArgumentException(kind + " " + index + " has the bounds " + low + " and " + high);
        }
    }
}
