package dev.windlass.study.risk;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.ReserveCost;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Unit;
import dev.windlass.study.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The units of one period in the order in which they are called, each with the stretch of the need that it covers. */
record ReserveStack(List<Step> steps) {
    private static final ReserveCost FREE = new ReserveCost(0, 0);

    /** Costs are over the whole period. */
    record Step(int unit, double fromMw, double toMw, double callCost, double costPerMw) {
        boolean calledAt(double needMw) {
            return needMw > fromMw + Tolerances.MW;
        }
    }

    /** Units with equal prices keep the case's order. */
    static int[] meritOrder(List<Unit> units) {
        return IntStream.range(0, units.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> price(units.get(i)).linear()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static ReserveStack of(DispatchCase dispatchCase, boolean ramps, int[] meritOrder, Solution solution, int period) {
        double hours = dispatchCase.periodHours();
        List<Step> steps = new ArrayList<>();
        double coveredMw = 0;
        for (int i : meritOrder) {
            Unit unit = dispatchCase.units().get(i);
            double mw = solution.periods().get(period).unitsMw().get(i);
            Double before = period == 0
                    ? unit.initialMw()
                    : Double.valueOf(
                            solution.periods().get(period - 1).unitsMw().get(i));
            double headroomMw =
                    Math.min(unit.maxMw() - mw, ramps ? rampLeftMw(unit, hours, before, mw) : Double.POSITIVE_INFINITY);
            if (headroomMw > Tolerances.MW) {
                ReserveCost price = price(unit);
                steps.add(new Step(
                        i, coveredMw, coveredMw + headroomMw, hours * price.constant(), hours * price.linear()));
                coveredMw += headroomMw;
            }
        }
        return new ReserveStack(steps);
    }

    double headroomMw() {
        return steps.isEmpty() ? 0 : steps.get(steps.size() - 1).toMw();
    }

    /** A need beyond all headroom is not served, and adds no cost. */
    double cost(double needMw) {
        double cost = 0;
        for (Step step : steps) {
            if (!step.calledAt(needMw)) {
                break;
            }
            cost += step.callCost() + step.costPerMw() * (Math.min(needMw, step.toMw()) - step.fromMw());
        }
        return cost;
    }

    /** A scheduled rise has used part of the period's ramp already. A scheduled fall does not add to it. */
    private static double rampLeftMw(Unit unit, double hours, @Nullable Double beforeMw, double mw) {
        return unit.largestRiseMw(hours) - (beforeMw == null ? 0 : Math.max(0, mw - beforeMw));
    }

    private static ReserveCost price(Unit unit) {
        return unit.reserveCost() == null ? FREE : unit.reserveCost();
    }
}
