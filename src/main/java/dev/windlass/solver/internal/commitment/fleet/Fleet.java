package dev.windlass.solver.internal.commitment.fleet;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Tariff;
import dev.windlass.solver.internal.commitment.plant.Valuation;
import dev.windlass.solver.internal.commitment.row.BalanceRow;
import dev.windlass.solver.internal.commitment.row.EmissionRow;
import dev.windlass.solver.internal.commitment.row.ReserveRow;
import dev.windlass.solver.internal.commitment.row.Row;
import dev.windlass.solver.internal.commitment.store.StorePlant;
import dev.windlass.solver.internal.commitment.unit.ThermalUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A problem taken apart: plants that know only their own rules, and the rows that they share. Plants are numbered units first,
 * then stores, then offers. It is immutable.
 */
public final class Fleet {
    final Problem problem;
    final Valuation valuation;
    final SiteMap sites;
    final Offers offers;

    /** Each unit's index in the problem. Units that are only free energy are among the offers instead. */
    final List<Integer> unitIndexes = new ArrayList<>();

    private final List<ThermalUnit> units = new ArrayList<>();
    private final List<StorePlant> stores = new ArrayList<>();
    private final List<int[]> twins;
    private final List<Row> rows = new ArrayList<>();
    private final MeritOrder meritOrder;
    private final double fixedCost;

    /** @param curveError how far under a convex curve its estimate may lie, as a share of the curve */
    public Fleet(Problem problem, Goal goal, double curveError) {
        this.problem = problem;
        meritOrder = new MeritOrder(problem, goal);
        boolean capped = Double.isFinite(problem.emissionCapTotal())
                || problem.periods().stream().anyMatch(period -> Double.isFinite(period.emissionCap()));
        valuation = new Valuation(goal, problem.hours(), meritOrder.typicalPrice * problem.hours(), curveError, capped);
        sites = new SiteMap(problem);
        List<List<Integer>> groups = new ArrayList<>();
        offers = new Offers(problem, sites, valuation, addUnits(groups));
        for (int k = 0; k < problem.stores().size(); k++) {
            groups.add(List.of(plannedCount()));
            stores.add(new StorePlant(problem, k, sites.ofStore(k), valuation));
        }
        twins = groups.stream()
                .map(group -> group.stream().mapToInt(plant -> plant).toArray())
                .toList();
        fixedCost = valuation.perPeriod()
                * problem.periods().stream()
                        .mapToDouble(period -> goal.offset(period, problem.losses()))
                        .sum();
        IntStream.range(0, sites.islands()).forEach(this::addBalanceRows);
        addReserveRows();
        rows.addAll(offers.sourcesRows);
        if (capped) {
            addEmissionRows();
        }
    }

    /** Returns those that are only free energy. */
    private Map<Integer, ThermalUnit> addUnits(List<List<Integer>> groups) {
        Map<Integer, ThermalUnit> free = new TreeMap<>();
        Map<Object, ThermalUnit> distinct = new HashMap<>();
        for (int i = 0; i < problem.unitCount(); i++) {
            ThermalUnit unit = new ThermalUnit(problem, i, sites.ofUnit(i), groups.size(), valuation);
            if (unit.isFreeEnergy()) {
                free.put(i, unit);
                continue;
            }
            ThermalUnit twin = distinct.computeIfAbsent(unit.signature(), signature -> unit);
            if (twin.kind() == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(twin.kind()).add(units.size());
            units.add(twin);
            unitIndexes.add(i);
        }
        return free;
    }

    private void addBalanceRows(int island) {
        double[] shares = sites.bySite(bus -> sites.island(bus) == island ? 1 : 0);
        for (int t = 0; t < periods(); t++) {
            double demandMw = 0;
            for (int bus = 0; bus < sites.buses(); bus++) {
                demandMw += shares[sites.ofBus(bus)] * sites.demandMw(t, bus);
            }
            rows.add(new BalanceRow(t, demandMw, shares));
        }
    }

    private void addReserveRows() {
        IntStream.range(0, periods())
                .filter(t -> problem.period(t).conditions().hasReserve())
                .forEach(t -> rows.add(new ReserveRow(t, reserveMw(t))));
    }

    private void addEmissionRows() {
        double error = units.stream().mapToDouble(ThermalUnit::emissionError).sum();
        double sizeMw = units.stream().mapToDouble(ThermalUnit::sizeMw).sum();
        double rate = problem.units().stream()
                .mapToDouble(unit -> Math.abs(unit.emission().value(unit.maxMw())))
                .sum();
        double weight = rate > 0 && sizeMw > 0 ? sizeMw / rate : 1;
        for (int t = 0; t < periods(); t++) {
            if (Double.isFinite(problem.period(t).emissionCap())) {
                rows.add(new EmissionRow(t, problem.period(t).emissionCap(), error, weight));
            }
        }
        if (Double.isFinite(problem.emissionCapTotal())) {
            double hours = problem.hours();
            rows.add(new EmissionRow(
                    Row.HORIZON, problem.emissionCapTotal(), error * hours * periods(), weight / hours));
        }
    }

    public int periods() {
        return problem.periodCount();
    }

    public List<ThermalUnit> units() {
        return units;
    }

    public List<StorePlant> stores() {
        return stores;
    }

    public List<Offer> offers() {
        return offers.list;
    }

    /** The periods in which a schedule has a unit on. */
    public BitSet commitment(Dispatch dispatch, int unit) {
        BitSet on = new BitSet();
        IntStream.range(0, periods()).forEach(t -> on.set(t, problem.on(dispatch, t, unitIndexes.get(unit))));
        return on;
    }

    /** The number of units and stores. */
    public int plannedCount() {
        return units.size() + stores.size();
    }

    /** A unit or a store. */
    public Plant plant(int index) {
        return index < units.size() ? units.get(index) : stores.get(index - units.size());
    }

    /** The units of each kind, and then each store alone. */
    public List<int[]> twins() {
        return twins;
    }

    public Fixing[] ownFixings() {
        return IntStream.range(0, plannedCount())
                .mapToObj(index -> plant(index).ownFixing())
                .toArray(Fixing[]::new);
    }

    /** Without lines and cuts, which join when a mix breaks them. */
    public List<Row> rows() {
        return rows;
    }

    /** What the output and headroom of units and stores, and shortages, must add up to at least. */
    public double capacityNeedMw(int period) {
        return problem.period(period).demandMw() + reserveMw(period) - offers.mostFirmMw[period];
    }

    /** Whatever the renewable output. */
    public double reserveMw(int period) {
        return problem.period(period).conditions().reserveMw();
    }

    public double[] roughPrices() {
        return rows.stream()
                .mapToDouble(
                        row -> row instanceof BalanceRow ? meritOrder.prices[row.period] / meritOrder.typicalPrice : 0)
                .toArray();
    }

    /** Of the units at full output, and of the penalties; in the fleet's unit, and at least 1. */
    public double dearestPrice() {
        return meritOrder.dearestPrice / meritOrder.typicalPrice;
    }

    public Tariff newTariff() {
        return new Tariff(sites.plannedSites, periods());
    }

    /** The part of the goal that no plan changes. */
    public double fixedCost() {
        return fixedCost;
    }

    /** The amount of the goal that a cost of 1 stands for. */
    public double costUnit() {
        return valuation.costUnit();
    }
}
