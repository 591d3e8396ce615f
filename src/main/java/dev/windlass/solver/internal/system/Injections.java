package dev.windlass.solver.internal.system;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.network.Grid;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** What a schedule feeds into the network. */
public final class Injections {
    private Injections() {}

    /** By bus: all that it is given in a period, less its demand. */
    public static double[] of(Problem problem, Dispatch dispatch, int t) {
        Grid grid = Objects.requireNonNull(problem.grid());
        Operation operation = Objects.requireNonNull(dispatch.operation(t));
        Period period = problem.period(t);
        double[] mw = operation.busUnservedMw.clone();
        Arrays.setAll(
                mw,
                bus -> mw[bus]
                        - period.demandMw() * period.conditions().demandShares().get(bus));
        add(mw, dispatch.unitsMw(t), grid::unitBus, 1);
        add(mw, operation.storageMw, grid::storeBus, 1);
        add(mw, operation.sourcesMw, grid::sourceBus, 1);
        add(mw, operation.linksMw, grid::linkFrom, -1);
        add(mw, operation.linksMw, grid::linkTo, 1);
        return mw;
    }

    private static void add(double[] byBus, double[] mw, IntUnaryOperator bus, int sign) {
        for (int k = 0; k < mw.length; k++) {
            byBus[bus.applyAsInt(k)] += sign * mw[k];
        }
    }
}
