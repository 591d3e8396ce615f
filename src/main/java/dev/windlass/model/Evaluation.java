package dev.windlass.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a schedule. Cost, emission and revenue are totals: rates times the period's length.
 *
 * @param revenue what the thermal output earns, less the losses that it causes; null without prices
 */
public record Evaluation(
        double cost, double emission, @Nullable Double revenue, List<Period> periods) {

    public record Period(
            double cost, double emission, @Nullable Double revenue, double lossMw) {
        public @Nullable Double profit() {
            return revenue == null ? null : revenue - cost;
        }
    }

    public @Nullable Double profit() {
        return revenue == null ? null : revenue - cost;
    }

    /** The schedule must have the case's periods and units. */
    public static Evaluation of(DispatchCase dispatchCase, Schedule schedule) {
        List<Period> periods = new ArrayList<>();
        double cost = 0;
        double emission = 0;
        double revenue = 0;
        for (int t = 0; t < dispatchCase.periods(); t++) {
            Period period = period(dispatchCase, t, schedule.periods().get(t).unitsMw());
            periods.add(period);
            cost += period.cost();
            emission += period.emission();
            revenue += period.revenue() == null ? 0 : period.revenue();
        }
        return new Evaluation(
                cost, emission, dispatchCase.pricePerMwh() == null ? null : revenue, List.copyOf(periods));
    }

    private static Period period(DispatchCase dispatchCase, int t, Vector unitsMw) {
        double cost = 0;
        double emission = 0;
        double outputMw = 0;
        for (int i = 0; i < dispatchCase.units().size(); i++) {
            Unit unit = dispatchCase.units().get(i);
            cost += unit.costPerHour(unitsMw.get(i));
            emission += unit.emissionPerHour(unitsMw.get(i));
            outputMw += unitsMw.get(i);
        }
        Losses losses = dispatchCase.losses();
        double causedMw = losses == null ? 0 : losses.causedMw(unitsMw);
        double fixedMw = losses == null ? 0 : losses.b00Mw();
        double hours = dispatchCase.periodHours();
        Series prices = dispatchCase.pricePerMwh();
        Double revenue = prices == null ? null : hours * prices.at(t) * (outputMw - causedMw);
        return new Period(hours * cost, hours * emission, revenue, causedMw + fixedMw);
    }
}
