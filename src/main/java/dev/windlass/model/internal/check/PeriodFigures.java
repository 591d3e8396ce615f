package dev.windlass.model.internal.check;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.Losses;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.internal.CostParts;
import dev.windlass.model.internal.Penalties;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What one period of a schedule adds up to.
 *
 * @param emissionPerHour without the starts' emission, as the hourly cap counts it
 * @param surplusMw supply and unserved demand, less demand and losses
 * @param requiredReserveMw the case's own, and the part that is sized by risk
 * @param reserveShortMw how far the headroom falls short of the required reserve
 */
public record PeriodFigures(
        Evaluation.Period totals,
        CostParts costs,
        double emissionPerHour,
        double surplusMw,
        double unservedMw,
        double headroomMw,
        double requiredReserveMw,
        double reserveShortMw,
        double overloadMw) {

    /** @param overloadMw each line's greatest excess in any state, summed over the lines */
    static PeriodFigures of(Plants plants, OperatingRules rules, int t, double overloadMw) {
        DispatchCase dispatchCase = plants.dispatchCase();
        Schedule.Period period = plants.schedule().periods().get(t);
        double hours = dispatchCase.periodHours();
        List<UnitPeriod> units = plants.units(t);
        List<StorePeriod> stores = plants.stores(t);

        double unservedMw = Objects.requireNonNullElse(period.unservedMw(), 0.0);
        double headroomMw = sum(units, UnitPeriod::headroomMw) + sum(stores, StorePeriod::headroomMw);
        double requiredMw = dispatchCase.reserveMwAt(t) + rules.riskReserveMw(t, period.renewableMw());
        double reserveShortMw = Math.max(0, requiredMw - headroomMw);
        Penalties penalties = dispatchCase.softened();
        CostParts costs = new CostParts(
                plants.fuelCost(t),
                sum(units, UnitPeriod::startCost),
                sum(units, UnitPeriod::stopCost),
                sum(stores, StorePeriod::cost),
                rules.renewableCosts().isEmpty()
                        ? 0
                        : hours * rules.renewableCosts().get(t).value(period.renewableMw()),
                paid(penalties.unservedPerMwh(), hours * unservedMw),
                paid(penalties.reservePerMwh(), hours * reserveShortMw),
                paid(penalties.overloadPerMwh(), hours * overloadMw));

        Losses losses = dispatchCase.losses();
        double causedMw = losses == null ? 0 : losses.causedMw(period.unitsMw());
        double lossMw = causedMw + (losses == null ? 0 : losses.b00Mw());
        double thermalMw = sum(units, UnitPeriod::mw);
        double supplyMw = thermalMw + period.renewableMw() + sum(stores, StorePeriod::mw);
        Series prices = dispatchCase.pricePerMwh();
        Double revenue = prices == null ? null : hours * prices.at(t) * (thermalMw - causedMw);
        double emissionPerHour = sum(units, UnitPeriod::emissionPerHour);
        double emission = hours * emissionPerHour + sum(units, UnitPeriod::startEmission);
        return new PeriodFigures(
                new Evaluation.Period(costs.total(), emission, revenue, lossMw),
                costs,
                emissionPerHour,
                supplyMw + unservedMw - dispatchCase.demandMw().at(t) - lossMw,
                unservedMw,
                headroomMw,
                requiredMw,
                reserveShortMw,
                overloadMw);
    }

    private static double paid(@Nullable Double pricePerMwh, double mwh) {
        return pricePerMwh == null ? 0 : pricePerMwh * Math.max(0, mwh);
    }

    static <T> double sum(List<T> items, ToDoubleFunction<T> figure) {
        double total = 0;
        for (T item : items) {
            total += figure.applyAsDouble(item);
        }
        return total;
    }
}
