package dev.windlass.solver.internal.commitment.fleet;

import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.RenewableCostCurve;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Offer.Product;
import dev.windlass.solver.internal.commitment.plant.Valuation;
import dev.windlass.solver.internal.commitment.row.Row;
import dev.windlass.solver.internal.commitment.row.SourcesRow;
import dev.windlass.solver.internal.commitment.unit.ThermalUnit;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.system.Conditions;
import dev.windlass.solver.internal.system.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** All that a problem decides period by period, each with the place in a schedule where its amount goes. */
final class Offers {
    /** For an amount that follows from the others. */
    private static final Entry NO_ENTRY = (mw, dispatch, operation) -> {};

    final List<Offer> list = new ArrayList<>();
    final List<Row> sourcesRows = new ArrayList<>();

    /** By period, the most energy on offer that calls for no reserve. */
    final double[] mostFirmMw;

    private final List<Entry> entries = new ArrayList<>();
    private final Problem problem;
    private final SiteMap sites;
    private final Valuation valuation;

    private interface Entry {
        void write(double mw, Dispatch dispatch, Operation operation);
    }

    /** @param freeUnits by their index in the problem, the units that are {@link ThermalUnit#isFreeEnergy} */
    Offers(Problem problem, SiteMap sites, Valuation valuation, Map<Integer, ThermalUnit> freeUnits) {
        this.problem = problem;
        this.sites = sites;
        this.valuation = valuation;
        mostFirmMw = new double[problem.periodCount()];
        Map<Integer, Map<Integer, ThermalUnit>> bySite = new TreeMap<>();
        freeUnits.forEach((index, unit) ->
                bySite.computeIfAbsent(unit.site(), site -> new TreeMap<>()).put(index, unit));
        for (int period = 0; period < problem.periodCount(); period++) {
            int t = period;
            bySite.forEach((site, units) -> addFreeUnits(t, site, units));
            addRenewables(t);
            addLinks(t);
            addShortages(t);
        }
    }

    void write(int offer, double mw, Dispatch dispatch, Operation operation) {
        entries.get(offer).write(mw, dispatch, operation);
    }

    private void add(Offer offer, Entry entry) {
        if (offer.leastMw() != 0 || offer.mostMw() != 0 || offer.costCeiling() != 0) {
            list.add(offer);
            entries.add(entry);
        }
    }

    /** One offer for them all; each gives the same share of its range. */
    private void addFreeUnits(int t, int site, Map<Integer, ThermalUnit> units) {
        double least = units.values().stream()
                .mapToDouble(unit -> unit.leastOutputMw(t))
                .sum();
        double most = units.values().stream()
                .mapToDouble(unit -> unit.mostOutputMw(t))
                .sum();
        mostFirmMw[t] += most;
        add(new Offer(Product.FREE_ENERGY, site, t, least, most, 0), (mw, dispatch, operation) -> {
            double share = most > least ? (mw - least) / (most - least) : 0;
            units.forEach((index, unit) -> dispatch.unitsMw(t)[index] =
                    unit.leastOutputMw(t) + share * (unit.mostOutputMw(t) - unit.leastOutputMw(t)));
        });
    }

    private void addRenewables(int t) {
        Period period = problem.period(t);
        Conditions conditions = period.conditions();
        Grid grid = problem.grid();
        double least = grid == null
                ? period.renewableMinMw()
                : DoubleStream.of(conditions.sourceMinMw().toArray()).sum();
        double most = grid == null
                ? period.renewableMaxMw()
                : DoubleStream.of(conditions.sourceMaxMw().toArray()).sum();
        mostFirmMw[t] += Math.min(most, conditions.firmMw());
        if (grid == null) {
            add(renewables(t, 0, least, most), (mw, dispatch, operation) -> dispatch.renewableMw()[t] = mw);
            return;
        }
        boolean joint = conditions.sizesReserveByRisk() || conditions.renewableCost() != null;
        if (joint) {
            add(renewables(t, Offer.NOWHERE, least, most), NO_ENTRY);
            sourcesRows.add(new SourcesRow(t));
        }
        double price = joint ? 0 : valuation.goal().renewablePrice(period) * valuation.perPeriod();
        for (int k = 0; k < grid.sourceCount(); k++) {
            int source = k;
            int site = sites.ofBus(grid.sourceBus(source));
            Offer offer = new Offer(
                    Product.SOURCE,
                    site,
                    t,
                    conditions.sourceMinMw().get(k),
                    conditions.sourceMaxMw().get(k),
                    price);
            add(offer, (mw, dispatch, operation) -> {
                operation.sourcesMw[source] = mw;
                dispatch.renewableMw()[t] += mw;
            });
        }
    }

    /** Output above the firm part calls for as much reserve, so it counts as headroom taken away. */
    private Offer renewables(int t, int site, double leastMw, double mostMw) {
        Period period = problem.period(t);
        Conditions conditions = period.conditions();
        RenewableCostCurve curve = conditions.renewableCost();
        DoubleStream knots = curve == null
                ? DoubleStream.empty()
                : IntStream.range(0, curve.segments()).mapToDouble(curve::knotMw);
        DoubleStream corners = DoubleStream.concat(knots, DoubleStream.of(leastMw, conditions.firmMw(), mostMw))
                .filter(mw -> mw >= leastMw && mw <= mostMw);
        Goal goal = valuation.goal();
        return new Offer(
                Product.RENEWABLES,
                site,
                t,
                corners,
                mw -> valuation.perPeriod()
                        * (goal.renewablePrice(period) * mw + goal.costWeight() * conditions.renewableCostRate(mw)),
                mw -> Math.min(0, conditions.firmMw() - mw));
    }

    private void addLinks(int t) {
        Grid grid = problem.grid();
        for (int k = 0; grid != null && k < grid.linkCount(); k++) {
            int index = k;
            Network.Link link = grid.network().links().get(index);
            add(
                    new Offer(Product.LINK_FLOW, sites.ofLink(index), t, link.minMw(), link.maxMw(), 0),
                    (mw, dispatch, operation) -> operation.linksMw[index] = mw);
        }
    }

    private void addShortages(int t) {
        double perMwh = problem.hours() * valuation.perMoney();
        for (int k = 0; k < sites.buses() && Double.isFinite(problem.penalties().unserved()); k++) {
            int bus = k;
            double most = Math.max(0, sites.demandMw(t, bus));
            double price = perMwh * problem.penalties().unserved();
            add(new Offer(Product.UNSERVED_DEMAND, sites.ofBus(bus), t, 0, most, price), (mw, dispatch, operation) -> {
                operation.unservedMw += mw;
                if (problem.grid() != null) {
                    operation.busUnservedMw[bus] = mw;
                }
            });
        }
        if (Double.isFinite(problem.penalties().reserve())) {
            double most = problem.period(t)
                    .conditions()
                    .requiredReserveMw(problem.period(t).renewableMaxMw());
            add(
                    new Offer(
                            Product.MISSING_RESERVE,
                            Offer.NOWHERE,
                            t,
                            0,
                            most,
                            perMwh * problem.penalties().reserve()),
                    NO_ENTRY);
        }
    }
}
