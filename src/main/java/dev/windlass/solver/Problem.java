package dev.windlass.solver;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.internal.Network;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.system.Conditions;
import dev.windlass.solver.internal.system.Operation;
import dev.windlass.solver.internal.system.ShortagePrices;
import dev.windlass.solver.internal.system.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic dispatch problem.
 *
 * @param hours the length of each period
 * @param emissionCapTotal infinite when there is none
 * @param grid null puts everything on one bus
 */
public record Problem(
        List<Generator> units,
        List<Period> periods,
        double hours,
        LossModel losses,
        double emissionCapTotal,
        List<Store> stores,
        ShortagePrices penalties,
        @Nullable Grid grid) {

    public Problem(
            List<Generator> units, List<Period> periods, double hours, LossModel losses, double emissionCapTotal) {
        this(units, periods, hours, losses, emissionCapTotal, List.of(), ShortagePrices.NONE, null);
    }

    public static Problem of(DispatchCase source, OperatingRules rules) {
        double hours = source.periodHours();
        Series prices = source.pricePerMwh();
        Series caps = source.emissionCapPerHour();
        Double capTotal = source.emissionCapTotal();
        Network network = source.network();
        List<Period> periods = IntStream.range(0, source.periods())
                .mapToObj(t -> new Period(
                        source.demandMw().at(t),
                        rules.leastRenewableMw(t),
                        rules.allowanceMw().at(t),
                        prices == null ? 0 : prices.at(t),
                        caps == null ? Double.POSITIVE_INFINITY : caps.at(t),
                        Conditions.of(source, rules, t)))
                .toList();
        return new Problem(
                source.units().stream()
                        .map(unit -> Generator.of(unit, hours, rules.ramps()))
                        .toList(),
                periods,
                hours,
                LossModel.of(source.losses(), source.units().size()),
                capTotal == null ? Double.POSITIVE_INFINITY : capTotal,
                source.storage().stream()
                        .map(storage -> Store.of(storage, hours))
                        .toList(),
                ShortagePrices.of(source.penalties()),
                network == null ? null : new Grid(source, network, rules.contingencies()));
    }

    public int unitCount() {
        return units.size();
    }

    public int periodCount() {
        return periods.size();
    }

    public Generator unit(int i) {
        return units.get(i);
    }

    public Period period(int t) {
        return periods.get(t);
    }

    public Period lastPeriod() {
        return period(periodCount() - 1);
    }

    public Problem withLastPeriod(Period other) {
        List<Period> others = new ArrayList<>(periods);
        others.set(others.size() - 1, other);
        return withPeriods(others);
    }

    public Problem withUnits(List<Generator> others) {
        return new Problem(others, periods, hours, losses, emissionCapTotal, stores, penalties, grid);
    }

    public Problem withPeriods(List<Period> others) {
        return new Problem(units, others, hours, losses, emissionCapTotal, stores, penalties, grid);
    }

    public Problem withEmissionCapTotal(double cap) {
        return new Problem(units, periods, hours, losses, cap, stores, penalties, grid);
    }

    public Problem withStores(List<Store> others) {
        return new Problem(units, periods, hours, losses, emissionCapTotal, others, penalties, grid);
    }

    public Problem withGrid(@Nullable Grid other) {
        return new Problem(units, periods, hours, losses, emissionCapTotal, stores, penalties, other);
    }

    public boolean hasCommitment() {
        return units.stream().anyMatch(unit -> unit.switching() != null);
    }

    public boolean hasReserve() {
        return periods.stream().anyMatch(period -> period.conditions().hasReserve());
    }

    public boolean hasRenewableCosts() {
        return periods.stream().anyMatch(period -> period.conditions().renewableCost() != null);
    }

    /** Whether this is the papers' model, but for outages and limits by period. */
    public boolean isThermalOnly() {
        return stores.isEmpty()
                && grid == null
                && penalties.equals(ShortagePrices.NONE)
                && !hasReserve()
                && !hasRenewableCosts()
                && !hasCommitment();
    }

    /** Without an {@link Operation} to say so, a unit is on whenever it is available. */
    public boolean on(Dispatch dispatch, int t, int i) {
        Operation operation = dispatch.operation(t);
        return operation == null ? !period(t).limits().out(i) : operation.on[i];
    }

    /** The goal's total over the horizon. Revenue is right only for a dispatch that keeps the balance. */
    public double value(Goal goal, Dispatch dispatch) {
        return Totals.value(this, goal, dispatch);
    }

    public double costRate(double[] mw) {
        double rate = 0;
        for (int i = 0; i < units.size(); i++) {
            rate += unit(i).cost().value(mw[i]);
        }
        return rate;
    }

    public double emissionRate(double[] mw) {
        double rate = 0;
        for (int i = 0; i < units.size(); i++) {
            rate += unit(i).emission().value(mw[i]);
        }
        return rate;
    }
}
