package dev.windlass.solver.period.internal;

import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.system.ThermalCells;
import dev.windlass.solver.internal.system.UnitLimits;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the units may run in one period. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Window(Period period, double[] lowMw, double[] highMw) {

    /** The first period, after the initial outputs. */
    public static Window first(Problem problem) {
        return new Window(
                problem.period(0),
                IntStream.range(0, problem.unitCount())
                        .mapToDouble(i -> ThermalCells.lowMw(problem, 0, i))
                        .toArray(),
                IntStream.range(0, problem.unitCount())
                        .mapToDouble(i -> ThermalCells.highMw(problem, 0, i))
                        .toArray());
    }

    /** A caller's window, cut by the period's floors and ceilings. An outage overrides it. */
    public static Window within(Period period, double[] lowMw, double[] highMw) {
        UnitLimits limits = period.limits();
        Window window = new Window(period, new double[lowMw.length], new double[highMw.length]);
        Arrays.setAll(window.lowMw, i -> Math.max(limits.out(i) ? 0 : lowMw[i], limits.floorMw(i)));
        Arrays.setAll(window.highMw, i -> limits.out(i) ? 0 : Math.min(highMw[i], limits.ceilingMw(i)));
        return window;
    }
}
