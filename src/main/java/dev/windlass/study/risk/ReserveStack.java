package dev.windlass.study.risk;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.ReserveCost;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.check.Plants;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The units and stores of one period in the order in which they are called, each with the stretch of the need that it
 * covers. Plants are numbered through the units and then the stores.
 */
record ReserveStack(List<Step> steps) {
    private static final ReserveCost FREE = new ReserveCost(0, 0);

    /** Costs are over the whole period. */
    record Step(int plant, double fromMw, double toMw, double callCost, double costPerMw) {
        boolean calledAt(double needMw) {
            return needMw > fromMw + Tolerances.MW;
        }
    }

    /** Plants with equal prices keep their order. */
    static int[] meritOrder(DispatchCase dispatchCase) {
        return IntStream.range(
                        0, dispatchCase.units().size() + dispatchCase.storage().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        plant -> price(dispatchCase, plant).linear()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static ReserveStack of(Plants plants, int[] meritOrder, int period) {
        double hours = plants.dispatchCase().periodHours();
        int units = plants.dispatchCase().units().size();
        List<Step> steps = new ArrayList<>();
        double coveredMw = 0;
        for (int plant : meritOrder) {
            double headroomMw = plant < units
                    ? plants.unit(period, plant).headroomMw()
                    : plants.store(period, plant - units).headroomMw();
            if (headroomMw > Tolerances.MW) {
                ReserveCost price = price(plants.dispatchCase(), plant);
                steps.add(new Step(
                        plant, coveredMw, coveredMw + headroomMw, hours * price.constant(), hours * price.linear()));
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

    private static ReserveCost price(DispatchCase dispatchCase, int plant) {
        List<Unit> units = dispatchCase.units();
        return plant < units.size()
                ? Objects.requireNonNullElse(units.get(plant).reserveCost(), FREE)
                : new ReserveCost(
                        0, dispatchCase.storage().get(plant - units.size()).costPerMwh());
    }
}
