package dev.windlass.solver;

import dev.windlass.model.Schedule;
import dev.windlass.model.Vector;
import dev.windlass.solver.internal.system.Operation;
import dev.windlass.solver.internal.system.Origin;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schedule on primitive arrays. Solvers work on it in place, and copy it to keep it. */
public final class Dispatch {
    private final double[][] unitsMw;
    private final double[] renewableMw;
    private final @Nullable Operation[] operations;
    private @Nullable Origin origin;

    public Dispatch(int periods, int units) {
        this(new double[periods][units], new double[periods]);
    }

    /** Takes the arrays as they are; {@code unitsMw} has a row for each period. */
    public Dispatch(double[][] unitsMw, double[] renewableMw) {
        this.unitsMw = unitsMw;
        this.renewableMw = renewableMw;
        operations = new Operation[renewableMw.length];
    }

    public int periods() {
        return renewableMw.length;
    }

    public double[] unitsMw(int period) {
        return unitsMw[period];
    }

    public double[] renewableMw() {
        return renewableMw;
    }

    /** Null where the units' and the renewables' output is all that is decided. */
    public @Nullable Operation operation(int period) {
        return operations[period];
    }

    public void setOperation(int period, Operation operation) {
        operations[period] = operation;
    }

    /** It can be large, so no copy has it. */
    public @Nullable Origin origin() {
        return origin;
    }

    public void setOrigin(@Nullable Origin origin) {
        this.origin = origin;
    }

    public Dispatch copy() {
        return periods(0, periods());
    }

    /** A copy of the periods from {@code from} up to {@code to}. */
    public Dispatch periods(int from, int to) {
        double[][] rows = Arrays.stream(unitsMw, from, to).map(double[]::clone).toArray(double[][]::new);
        Dispatch part = new Dispatch(rows, Arrays.copyOfRange(renewableMw, from, to));
        System.arraycopy(operations, from, part.operations, 0, to - from);
        return part;
    }

    /** Copies a shorter dispatch over the periods from {@code from} on. */
    public void paste(int from, Dispatch part) {
        for (int t = 0; t < part.periods(); t++) {
            System.arraycopy(part.unitsMw[t], 0, unitsMw[from + t], 0, part.unitsMw[t].length);
            renewableMw[from + t] = part.renewableMw[t];
            operations[from + t] = part.operations[t];
        }
    }

    /** The units' and the renewables' output alone. {@code Schedules.of} gives all that a case decides. */
    public Schedule toSchedule() {
        return new Schedule(IntStream.range(0, periods())
                .mapToObj(t -> new Schedule.Period(Vector.of(unitsMw[t]), renewableMw[t]))
                .toList());
    }
}
