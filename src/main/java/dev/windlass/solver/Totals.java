package dev.windlass.solver;

import dev.windlass.solver.internal.system.Operation;
import dev.windlass.solver.internal.system.ShortagePrices;
import dev.windlass.solver.internal.system.Switching;
import java.util.function.Function;

/** Adds up a goal over a schedule. */
final class Totals {
    private Totals() {}

    static double value(Problem problem, Goal goal, Dispatch dispatch) {
        double rates = 0;
        for (int t = 0; t < problem.periodCount(); t++) {
            Period period = problem.period(t);
            rates += goal.offset(period, problem.losses()) + goal.renewablePrice(period) * dispatch.renewableMw()[t];
            rates += goal.costWeight() == 0 ? 0 : goal.costWeight() * rate(problem, dispatch, t, Generator::cost);
            rates += goal.emissionWeight() == 0
                    ? 0
                    : goal.emissionWeight() * rate(problem, dispatch, t, Generator::emission);
            rates += goal.costWeight() * period.conditions().renewableCostRate(dispatch.renewableMw()[t]);
            Operation operation = dispatch.operation(t);
            rates += operation == null ? 0 : operatingRate(problem, goal, period, operation);
        }
        double switches = 0;
        for (int i = 0; i < problem.unitCount(); i++) {
            Switching switching = problem.unit(i).switching();
            switches += switching == null ? 0 : startsAndStops(problem, goal, dispatch, i, switching);
        }
        return problem.hours() * rates + switches;
    }

    private static double rate(Problem problem, Dispatch dispatch, int t, Function<Generator, Curve> curve) {
        double rate = 0;
        for (int i = 0; i < problem.unitCount(); i++) {
            rate += problem.on(dispatch, t, i) ? curve.apply(problem.unit(i)).value(dispatch.unitsMw(t)[i]) : 0;
        }
        return rate;
    }

    /** What a store gives, like the renewables, is demand that the units do not sell. */
    private static double operatingRate(Problem problem, Goal goal, Period period, Operation operation) {
        ShortagePrices penalties = problem.penalties();
        double cost = paid(penalties.unserved(), operation.unservedMw)
                + paid(penalties.reserve(), operation.reserveShortMw)
                + paid(penalties.overload(), operation.overloadMw);
        double storageMw = 0;
        for (int k = 0; k < operation.storageMw.length; k++) {
            cost += problem.stores().get(k).costPerMwh() * Math.max(0, operation.storageMw[k]);
            storageMw += operation.storageMw[k];
        }
        return goal.costWeight() * cost + goal.renewablePrice(period) * storageMw;
    }

    private static double paid(double price, double mw) {
        return Double.isFinite(price) ? price * mw : 0;
    }

    private static double startsAndStops(Problem problem, Goal goal, Dispatch dispatch, int i, Switching switching) {
        double total = 0;
        boolean wasOn = switching.initiallyOn();
        int offSince = -1;
        for (int t = 0; t < problem.periodCount(); t++) {
            boolean on = problem.on(dispatch, t, i);
            if (on && !wasOn) {
                total += goal.costWeight() * switching.startCost(t, offSince)
                        + goal.emissionWeight() * switching.startEmission();
            } else if (wasOn && !on) {
                total += problem.period(t).limits().out(i) ? 0 : goal.costWeight() * switching.stopCost();
                offSince = t;
            }
            wasOn = on;
        }
        return total;
    }
}
