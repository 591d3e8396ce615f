package dev.windlass.solver.internal.formulation.terms;

import org.jspecify.annotations.Nullable;

/**
 * One unit in a period in which it may run.
 *
 * @param lowMw the least output while it runs; outside the zones, as {@code highMw} is
 * @param ceilingMw the most that its output and its reserve add up to
 * @param output the column of its output, which is 0 while it is off
 * @param reserve the column of the headroom that it holds, or −1
 * @param state null where it is known to run
 */
public record Cell(
        int period,
        int unit,
        double lowMw,
        double highMw,
        double ceilingMw,
        int output,
        int reserve,
        @Nullable State state) {

    /**
     * The binaries of a cell that may be off.
     *
     * @param stopNext the stop that would make this period the last of a run; −1 if one that counts cannot follow
     * @param startMw the most output in a run's first period, as {@code stopMw} is in its last
     * @param brief whether a run can start and end in this one period
     */
    public record State(int on, int start, int stopNext, double startMw, double stopMw, boolean brief) {}

    public double clamp(double mw) {
        return Math.max(lowMw, Math.min(highMw, mw));
    }

    public boolean runs(double[] x) {
        return state == null || x[state.on] > 0.5;
    }
}
