package dev.windlass.solver;

import dev.windlass.model.Schedule;
import dev.windlass.model.Vector;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A schedule on primitive arrays. Solvers work on it in place, and copy it to keep it. */
public final class Dispatch {
    private final double[][] unitsMw;
    private final double[] renewableMw;

    public Dispatch(int periods, int units) {
        this(new double[periods][units], new double[periods]);
    }

    /** Takes the arrays as they are; {@code unitsMw} has a row for each period. */
    public Dispatch(double[][] unitsMw, double[] renewableMw) {
        this.unitsMw = unitsMw;
        this.renewableMw = renewableMw;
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

    public Dispatch copy() {
        return periods(0, periods());
    }

    /** A copy of the periods from {@code from} up to {@code to}. */
    public Dispatch periods(int from, int to) {
        double[][] rows = Arrays.stream(unitsMw, from, to).map(double[]::clone).toArray(double[][]::new);
        return new Dispatch(rows, Arrays.copyOfRange(renewableMw, from, to));
    }

    /** Copies a shorter dispatch over the periods from {@code from} on. */
    public void paste(int from, Dispatch part) {
        for (int t = 0; t < part.periods(); t++) {
            System.arraycopy(part.unitsMw[t], 0, unitsMw[from + t], 0, part.unitsMw[t].length);
            renewableMw[from + t] = part.renewableMw[t];
        }
    }

    public Schedule toSchedule() {
        return new Schedule(IntStream.range(0, periods())
                .mapToObj(t -> new Schedule.Period(Vector.of(unitsMw[t]), renewableMw[t]))
                .toList());
    }
}
