package dev.windlass.model.internal.check;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Schedule;
import dev.windlass.model.internal.Storage;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A case's units and stores as a schedule runs them. The checker, the results and the risk report all take their
 * headroom from here.
 *
 * @param ramps whether the study applies them
 */
public record Plants(DispatchCase dispatchCase, boolean ramps, Schedule schedule) {

    public UnitPeriod unit(int period, int index) {
        return new UnitPeriod(this, period, index);
    }

    public StorePeriod store(int period, int index) {
        Storage store = dispatchCase.storage().get(index);
        Schedule.Period now = schedule.periods().get(period);
        return new StorePeriod(
                store,
                period,
                dispatchCase.periodHours(),
                Objects.requireNonNull(now.storageMw()).get(index),
                period == 0 ? store.initialMwh() : storedMwh(period - 1, index),
                storedMwh(period, index));
    }

    public List<UnitPeriod> units(int period) {
        return IntStream.range(0, dispatchCase.units().size())
                .mapToObj(i -> unit(period, i))
                .toList();
    }

    public List<StorePeriod> stores(int period) {
        return IntStream.range(0, dispatchCase.storage().size())
                .mapToObj(k -> store(period, k))
                .toList();
    }

    public double fuelCost(int period) {
        return dispatchCase.periodHours() * PeriodFigures.sum(units(period), UnitPeriod::fuelPerHour);
    }

    /** A schedule that does not say has every unit on whenever it is available. */
    boolean on(int period, int unit) {
        Schedule.Period given = schedule.periods().get(period);
        return given.unitsOn() == null ? !dispatchCase.units().get(unit).outAt(period) : given.on(unit);
    }

    double outputMw(int period, int unit) {
        return schedule.periods().get(period).unitsMw().get(unit);
    }

    private double storedMwh(int period, int store) {
        return Objects.requireNonNull(schedule.periods().get(period).storedMwh())
                .get(store);
    }
}
