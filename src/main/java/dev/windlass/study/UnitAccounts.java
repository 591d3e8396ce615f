package dev.windlass.study;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.check.Plants;
import dev.windlass.model.internal.check.Review;
import dev.windlass.model.internal.check.UnitPeriod;
import dev.windlass.solver.internal.system.Prices;
import dev.windlass.study.internal.UnitResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds up each unit's starts, stops, costs and earnings. */
final class UnitAccounts {
    private UnitAccounts() {}

    /** @param prices null unless the schedule has prices in money */
    static List<UnitResult> of(Review review, @Nullable Prices prices) {
        Plants plants = review.plants();
        Network network = plants.dispatchCase().network();
        Map<String, Integer> buses = new HashMap<>();
        if (network != null) {
            network.buses().forEach(bus -> buses.put(bus.id(), buses.size()));
        }
        List<Unit> units = plants.dispatchCase().units();
        return IntStream.range(0, units.size())
                .mapToObj(i -> account(review, i, buses.get(units.get(i).bus()), prices))
                .toList();
    }

    /** An undefined price is NaN, and so makes every sum that needs it undefined. */
    private static UnitResult account(Review review, int i, @Nullable Integer bus, @Nullable Prices prices) {
        Plants plants = review.plants();
        DispatchCase dispatchCase = plants.dispatchCase();
        double hours = dispatchCase.periodHours();
        int starts = 0;
        int stops = 0;
        double cost = 0;
        double energy = prices == null ? Double.NaN : 0;
        double reserve = energy;
        for (int t = 0; t < dispatchCase.periods(); t++) {
            UnitPeriod unit = plants.unit(t, i);
            starts += unit.starts() ? 1 : 0;
            stops += unit.stops() ? 1 : 0;
            cost += hours * unit.fuelPerHour() + unit.startCost() + unit.stopCost();
            if (prices != null) {
                Prices.OfPeriod now = prices.periods().get(t);
                energy += earned(
                        hours * unit.mw(),
                        bus == null ? now.energy() : now.buses().get(bus));
                // Reserve has a price only where all headroom is needed, so all of it is paid.
                reserve +=
                        review.period(t).requiredReserveMw() > 0 ? earned(hours * unit.headroomMw(), now.reserve()) : 0;
            }
        }
        return new UnitResult(
                dispatchCase.units().get(i).id(),
                starts,
                stops,
                cost,
                SolutionWriter.defined(energy),
                review.hasReserve() ? SolutionWriter.defined(reserve) : null,
                SolutionWriter.defined(energy + reserve - cost));
    }

    private static double earned(double mwh, double price) {
        return mwh == 0 ? 0 : mwh * price;
    }
}
