package dev.windlass.solver.horizon;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Losses;
import dev.windlass.model.Schedule;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.solver.Goal;
import dev.windlass.testing.RandomHorizon;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tries every schedule of two units on a grid, by dynamic programming over whole periods. It uses the model alone. */
final class Exhaustive {
    private static final int GRID = 60;

    private Exhaustive() {}

    /** The best schedules under several prices on emission, which the checker passes; one of them is the grid's best. */
    static List<Schedule> schedules(RandomHorizon system, Goal goal) {
        DispatchCase dispatchCase = system.dispatchCase();
        List<List<Schedule.Period>> states = IntStream.range(0, dispatchCase.periods())
                .mapToObj(t -> states(system, t))
                .toList();
        double[] prices =
                dispatchCase.emissionCapTotal() == null ? new double[] {0} : new double[] {0, 1, 3, 10, 30, 1000};
        return Arrays.stream(prices)
                .mapToObj(price -> best(system, goal.plusEmission(price), states))
                .flatMap(Optional::stream)
                .filter(schedule -> system.violations(schedule).isEmpty())
                .toList();
    }

    private record Path(Schedule.Period last, Path before, double value) {}

    private static Optional<Schedule> best(RandomHorizon system, Goal goal, List<List<Schedule.Period>> states) {
        List<Path> paths = List.of(new Path(null, null, 0));
        for (int t = 0; t < states.size(); t++) {
            int period = t;
            List<Path> longer = new ArrayList<>();
            for (Schedule.Period state : states.get(t)) {
                double value = value(system.dispatchCase(), goal, t, state);
                paths.stream()
                        .filter(path -> follows(system, period, path.last, state))
                        .findFirst()
                        .ifPresent(path -> longer.add(new Path(state, path, path.value + value)));
            }
            longer.sort(Comparator.comparingDouble(Path::value));
            paths = longer;
        }
        return paths.stream().findFirst().map(end -> {
            ArrayDeque<Schedule.Period> periods = new ArrayDeque<>();
            for (Path path = end; path.last != null; path = path.before) {
                periods.addFirst(path.last);
            }
            return new Schedule(List.copyOf(periods));
        });
    }

    private static boolean follows(RandomHorizon system, int t, Schedule.Period before, Schedule.Period after) {
        double hours = system.dispatchCase().periodHours();
        for (int i = 0; i < 2 && system.rules().ramps(); i++) {
            Unit unit = system.dispatchCase().units().get(i);
            Double from = before == null
                    ? unit.initialMw()
                    : Double.valueOf(
                            unit.outAt(t - 1) ? unit.minMw() : before.unitsMw().get(i));
            double rise = from == null || unit.outAt(t) ? 0 : after.unitsMw().get(i) - from;
            if (rise > unit.largestRiseMw(hours) + 1e-10 || -rise > unit.largestFallMw(hours) + 1e-10) {
                return false;
            }
        }
        return true;
    }

    private static double value(DispatchCase dispatchCase, Goal goal, int t, Schedule.Period state) {
        double value = goal.revenueWeight() * dispatchCase.pricePerMwh().at(t) * state.renewableMw();
        for (int i = 0; i < 2; i++) {
            Unit unit = dispatchCase.units().get(i);
            if (unit.outAt(t)) {
                continue;
            }
            value += goal.costWeight() * unit.costPerHour(state.unitsMw().get(i))
                    + goal.emissionWeight()
                            * unit.emissionPerHour(state.unitsMw().get(i));
        }
        return value;
    }

    /** Either unit on its grid or where the witness has it, and the other by bisection on the balance. */
    private static List<Schedule.Period> states(RandomHorizon system, int t) {
        List<Schedule.Period> states = new ArrayList<>();
        double least = system.rules().leastRenewableMw(t);
        double most = system.rules().allowanceMw().at(t);
        for (double renewable :
                DoubleStream.of(least, (least + most) / 2, most).distinct().toArray()) {
            for (int set = 0; set < 2; set++) {
                Unit unit = system.dispatchCase().units().get(set);
                for (int k = 0; k <= GRID + 1; k++) {
                    double[] mw = new double[2];
                    mw[set] = k > GRID
                            ? system.witness().periods().get(t).unitsMw().get(set)
                            : low(unit, t) + (high(unit, t) - low(unit, t)) * k / GRID;
                    if (balance(
                                    system.dispatchCase(),
                                    t,
                                    mw,
                                    1 - set,
                                    system.dispatchCase().demandMw().at(t) - renewable)
                            && allowed(system.dispatchCase(), t, mw)) {
                        states.add(new Schedule.Period(Vector.of(mw), renewable));
                    }
                }
            }
        }
        return states;
    }

    private static double low(Unit unit, int t) {
        return unit.outAt(t) ? 0 : Math.max(unit.minMw(), unit.requiredMwAt(t));
    }

    private static double high(Unit unit, int t) {
        return unit.outAt(t) ? 0 : Math.min(unit.maxMw(), unit.availableMwAt(t));
    }

    private static boolean balance(DispatchCase dispatchCase, int t, double[] mw, int free, double needMw) {
        Losses losses = dispatchCase.losses();
        double low = low(dispatchCase.units().get(free), t);
        double high = high(dispatchCase.units().get(free), t);
        double surplus = 0;
        for (int step = 0; step < 52; step++) {
            mw[free] = (low + high) / 2;
            surplus = mw[0] + mw[1] - needMw - (losses == null ? 0 : losses.causedMw(Vector.of(mw)) + losses.b00Mw());
            low = surplus < 0 ? mw[free] : low;
            high = surplus < 0 ? high : mw[free];
        }
        return Math.abs(surplus) < 1e-10;
    }

    private static boolean allowed(DispatchCase dispatchCase, int t, double[] mw) {
        List<Unit> units = dispatchCase.units();
        double emission = IntStream.range(0, 2)
                .filter(i -> !units.get(i).outAt(t))
                .mapToDouble(i -> units.get(i).emissionPerHour(mw[i]))
                .sum();
        return (dispatchCase.emissionCapPerHour() == null
                        || emission <= dispatchCase.emissionCapPerHour().at(t))
                && IntStream.range(0, 2)
                        .allMatch(i -> units.get(i).outAt(t)
                                || units.get(i).prohibitedZones().stream()
                                        .noneMatch(zone -> zone.fromMw() < mw[i] && mw[i] < zone.toMw()));
    }
}
