package dev.windlass.solver.internal.commitment.fleet;

import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.row.LineRow;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.network.LineLimit;
import dev.windlass.solver.internal.network.Overload;
import dev.windlass.solver.internal.network.ShiftFactors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Makes rows of the line limits that a mix breaks. It remembers those it has made, so each relaxation has its own. */
public final class LineWatch {
    /** A smaller excess is rounding. */
    static final double TOLERANCE_MW = 2e-6;

    /** Relieving a period's worst line often relieves the next ones, and every row makes each pivot dearer. */
    private static final int MOST_ROWS_PER_PERIOD = 2;

    /** An overload's offer must end somewhere: this many times beyond any flow in the state that first needed it. */
    private static final double OVERLOAD_ROOM = 4;

    private final Fleet fleet;
    private final Map<LineLimit, Factors> factors = new HashMap<>();
    private final Map<List<Integer>, Offer> overloads = new HashMap<>();
    private final Set<Side> made = new HashSet<>();

    /** Rows to add, with the offers of overload that they bring. */
    public record Additions(List<LineRow> rows, List<Offer> offers) {}

    private record Side(int period, LineLimit limit, int sign) {}

    private static final class Factors {
        final double[] bySite;
        final double offsetMw;

        Factors(SiteMap sites, ShiftFactors byBus) {
            bySite = sites.bySite(byBus::at);
            offsetMw = byBus.offsetMw();
        }
    }

    public LineWatch(Fleet fleet) {
        this.fleet = fleet;
    }

    public LineWatch copy() {
        LineWatch copy = new LineWatch(fleet);
        copy.factors.putAll(factors);
        copy.overloads.putAll(overloads);
        copy.made.addAll(made);
        return copy;
    }

    /** Each line's greatest excess in each period. */
    public List<Overload> overloads(Mix mix, BooleanSupplier stopped) {
        Grid grid = fleet.problem.grid();
        if (grid == null) {
            return List.of();
        }
        double[][] outputs = new double[fleet.periods()][fleet.sites.count()];
        for (int plant = 0; plant < fleet.plannedCount(); plant++) {
            double[] mw = mix.outputsMw(plant);
            for (int t = 0; t < mw.length; t++) {
                outputs[t][fleet.plant(plant).site()] += mw[t];
            }
        }
        for (int k = 0; k < fleet.offers().size(); k++) {
            Offer offer = fleet.offers().get(k);
            if (offer.site() != Offer.NOWHERE) {
                outputs[offer.period][offer.site()] += mix.outputsMw(fleet.plannedCount() + k)[0];
            }
        }
        Arrays.setAll(outputs, t -> fleet.sites.injectionsMw(t, outputs[t]));
        return grid.overloads(outputs, TOLERANCE_MW, true, stopped);
    }

    /** About what one call of {@link #overloads} costs, in the relaxation's steps. */
    public long work() {
        Grid grid = fleet.problem.grid();
        return grid == null ? 0 : 100L * fleet.periods() * (grid.busCount() + grid.lineCount());
    }

    /** For the worst of these that have no row yet. */
    public Additions rowsFor(List<Overload> found) {
        Additions additions = new Additions(new ArrayList<>(), new ArrayList<>());
        Grid grid = fleet.problem.grid();
        int[] counts = new int[fleet.periods()];
        for (Overload overload : found.stream()
                .sorted(Comparator.comparingDouble(Overload::excessMw).reversed())
                .toList()) {
            Side side = new Side(overload.period(), overload.limit(), overload.flowMw() > 0 ? 1 : -1);
            if (grid != null && counts[side.period] < MOST_ROWS_PER_PERIOD && made.add(side)) {
                counts[side.period]++;
                add(grid, side, additions);
            }
        }
        return additions;
    }

    private void add(Grid grid, Side side, Additions additions) {
        SiteMap sites = fleet.sites;
        Factors line = factors.computeIfAbsent(side.limit, limit -> new Factors(sites, grid.shiftFactors(limit)));
        double baseFlowMw = line.offsetMw
                - IntStream.range(0, sites.buses())
                        .mapToDouble(bus -> line.bySite[sites.ofBus(bus)] * sites.demandMw(side.period, bus))
                        .sum();
        Offer overload = null;
        double penalty = fleet.problem.penalties().overload();
        if (Double.isFinite(penalty)) {
            double mostFlowMw = Math.abs(baseFlowMw) + mostFlowMw(line, side.period);
            overload = overloads.computeIfAbsent(List.of(side.period, side.limit.line()), key -> {
                double price = penalty * fleet.problem.hours() * fleet.valuation.perMoney();
                Offer offer = new Offer(
                        Offer.Product.OVERLOAD, Offer.NOWHERE, side.period, 0, OVERLOAD_ROOM * mostFlowMw, price);
                additions.offers.add(offer);
                return offer;
            });
            if (overload.mostMw() < mostFlowMw) {
                // The row could forbid a flow that is only dear. Without it the bound is weaker, but true.
                return;
            }
        }
        additions.rows.add(
                new LineRow(side.period, side.sign, line.bySite, baseFlowMw, grid.limitMw(side.limit), overload));
    }

    private double mostFlowMw(Factors line, int period) {
        double most = 0;
        for (int plant = 0; plant < fleet.plannedCount(); plant++) {
            most += Math.abs(line.bySite[fleet.plant(plant).site()])
                    * fleet.plant(plant).sizeMw();
        }
        for (Offer offer : fleet.offers()) {
            if (offer.period == period && offer.site() != Offer.NOWHERE) {
                most += Math.abs(line.bySite[offer.site()]) * Math.max(-offer.leastMw(), offer.mostMw());
            }
        }
        return most;
    }
}
