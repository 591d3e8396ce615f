package dev.windlass.solver.internal.linear;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the service and the engine's process say to each other. A request is its kind, a model, and that kind's
 * arguments. It is answered by any number of reports and then {@link #DONE}.
 */
public final class Protocol {
    /** The engine's first word. Whatever its JVM printed before is skipped. */
    public static final long READY = 0xFF57_4C48_4947_48FEL;

    /** Request: a basis follows the model. */
    public static final int SOLVE = 1;

    /** Request: shifts follow the model. */
    public static final int SOLVE_SHIFTED = 2;

    /** Request: a start and a budget follow the model. */
    public static final int SEARCH = 3;

    /** Asks the latest request to end. It has no answer of its own, so it does no harm when it comes too late. */
    public static final int STOP = 4;

    /** Report: a solution, which replaces the one before. */
    public static final int SOLUTION = 5;

    /** Report: a new bound for the latest solution. */
    public static final int BOUND = 6;

    /** Report: the objective under the next shift. */
    public static final int OBJECTIVE = 7;

    public static final int DONE = 8;

    private Protocol() {}

    /** Straight from the model, so that the service holds no second copy. The engine reads it as a packed model. */
    static void writeModel(Wire wire, LinearModel model) throws IOException {
        wire.writeDouble(model.offset());
        wire.writeDoubles(model.columns(), model::cost);
        wire.writeDoubles(model.columns(), model::columnLow);
        wire.writeDoubles(model.columns(), model::columnHigh);
        wire.writeInts(model.columns(), column -> model.isInteger(column) ? 1 : 0);
        wire.writeDoubles(model.rows(), model::rowLow);
        wire.writeDoubles(model.rows(), model::rowHigh);
        wire.writeInts(model.entries(), model::entryRow);
        wire.writeInts(model.entries(), model::entryColumn);
        wire.writeDoubles(model.entries(), model::entryValue);
    }

    static void writeBasis(Wire wire, @Nullable Basis basis) throws IOException {
        wire.writeInt(basis == null ? 0 : 1);
        if (basis != null) {
            wire.writeBytes(basis.columns);
            wire.writeBytes(basis.rows);
        }
    }

    public static @Nullable Basis readBasis(Wire wire) throws IOException {
        return wire.readInt() == 0 ? null : new Basis(wire.readBytes(), wire.readBytes());
    }

    static void writeShifts(Wire wire, List<LinearSolver.Shift> shifts) throws IOException {
        wire.writeInt(shifts.size());
        for (LinearSolver.Shift shift : shifts) {
            wire.writeInts(shift.rows.length, i -> shift.rows[i]);
            wire.writeDoubles(shift.amounts);
        }
    }

    public static List<LinearSolver.Shift> readShifts(Wire wire) throws IOException {
        List<LinearSolver.Shift> shifts = new ArrayList<>();
        for (int left = wire.readInt(); left > 0; left--) {
            shifts.add(new LinearSolver.Shift(wire.readInts(), wire.readDoubles()));
        }
        return shifts;
    }

    static void writeBudget(Wire wire, LinearSolver.Budget budget) throws IOException {
        wire.writeDouble(budget.relativeGap());
        wire.writeDouble(budget.absoluteGap());
        wire.writeLong(budget.nodes());
    }

    public static LinearSolver.Budget readBudget(Wire wire) throws IOException {
        return new LinearSolver.Budget(wire.readDouble(), wire.readDouble(), wire.readLong());
    }

    @SuppressWarnings("EnumOrdinal") // Both ends run the same build.
    public static void writeSolution(Wire wire, LinearSolution solution) throws IOException {
        wire.writeInt(solution.status.ordinal());
        wire.writeDoubles(solution.values);
        wire.writeDoubles(solution.duals);
        writeBasis(wire, solution.basis);
        wire.writeDouble(solution.objective);
        wire.writeDouble(solution.bound);
        wire.writeLong(solution.iterations);
    }

    @SuppressWarnings("EnumOrdinal")
    static LinearSolution readSolution(Wire wire) throws IOException {
        return new LinearSolution(
                LinearSolution.Status.values()[wire.readInt()],
                wire.readDoubles(),
                wire.readDoubles(),
                readBasis(wire),
                wire.readDouble(),
                wire.readDouble(),
                wire.readLong());
    }
}
