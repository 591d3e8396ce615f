package dev.windlass.exchange.export;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Request;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Storage;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import dev.windlass.study.internal.PeriodStarts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schedule as a table with a row for each period, and a column for each unit. */
public final class ScheduleGrid {
    private ScheduleGrid() {}

    /** The schedule, and then each further table that the solution has. */
    public static List<Grid> withDetails(Request request, Solution solution) {
        Measures measures = Measures.of(request.dispatchCase());
        List<Grid> grids = new ArrayList<>(List.of(of(request, solution)));
        if (solution.costParts() != null) {
            grids.add(EarningsGrids.costs(solution.costParts(), measures));
        }
        if (solution.units() != null) {
            grids.add(EarningsGrids.units(solution.units(), measures));
        }
        Network network = request.dispatchCase().network();
        if (network != null) {
            grids.addAll(new NetworkGrids(
                            network,
                            solution.periods(),
                            measures.perMwh(request.study().objective()))
                    .all());
        }
        return grids;
    }

    public static Grid of(Request request, Solution solution) {
        DispatchCase dispatchCase = request.dispatchCase();
        Measures measures = Measures.of(dispatchCase);
        GridBuilder<PeriodResult> grid = new GridBuilder<>(solution.periods());
        grid.byIndex("Period", t -> t + 1);
        List<String> starts = PeriodStarts.of(dispatchCase);
        if (starts != null) {
            grid.byIndex("Start", starts::get);
        }
        grid.byIndex("Demand (MW)", t -> dispatchCase.demandMw().at(t));
        IntStream.range(0, dispatchCase.units().size())
                .forEach(i -> grid.column(
                        dispatchCase.units().get(i).id() + " (MW)",
                        period -> period.unitsMw().get(i)));
        if (dispatchCase.hasRenewables()) {
            grid.column("Renewables (MW)", PeriodResult::renewableMw);
            grid.column("Renewable allowance (MW)", PeriodResult::allowanceMw);
            grid.column("Shortfall probability", PeriodResult::shortfallProbability);
        }
        grid.column("Losses (MW)", PeriodResult::lossMw);
        grid.column(measures.inMoney("Cost"), PeriodResult::cost);
        grid.column(measures.inEmission("Emission"), PeriodResult::emission);
        grid.optional(measures.inMoney("Revenue"), PeriodResult::revenue);
        grid.optional(measures.inMoney("Profit"), PeriodResult::profit);
        grid.column(
                "Marginal price (" + measures.perMwh(request.study().objective()) + ")",
                PeriodResult::marginalPricePerMwh);
        grid.optional(
                "Emission cap price (" + measures.ofObjective(request.study().objective()) + "/" + measures.emission()
                        + ")",
                PeriodResult::emissionCapPrice);
        // Users' formulas rest on the positions above, so further columns go below.
        grid.optional("Headroom (MW)", PeriodResult::headroomMw);
        grid.optional("Uncovered probability", PeriodResult::uncoveredProbability);
        grid.optional("Unserved demand (MW)", PeriodResult::unservedMw);
        grid.optional("Required reserve (MW)", PeriodResult::requiredReserveMw);
        grid.optional("Reserve short (MW)", PeriodResult::reserveShortMw);
        grid.optional(
                "Reserve price (" + measures.perMwh(request.study().objective()) + ")",
                PeriodResult::reservePricePerMwh);
        addEquipment(grid, dispatchCase);
        return grid.build("Schedule");
    }

    private static void addEquipment(GridBuilder<PeriodResult> grid, DispatchCase dispatchCase) {
        List<String> stores = dispatchCase.storage().stream().map(Storage::id).toList();
        addEach(grid, stores, " (MW)", PeriodResult::storageMw);
        addEach(grid, stores, " stored (MWh)", PeriodResult::storedMwh);
        addEach(grid, dispatchCase.sourceIds(), " (MW)", PeriodResult::sourcesMw);
        IntStream.range(0, dispatchCase.units().size())
                .forEach(i -> grid.optional(
                        dispatchCase.units().get(i).id() + " on",
                        period -> period.unitsOn() == null
                                ? null
                                : Integer.valueOf(period.unitsOn().get(i) ? 1 : 0)));
    }

    private static void addEach(
            GridBuilder<PeriodResult> grid,
            List<String> ids,
            String suffix,
            Function<PeriodResult, @Nullable Vector> values) {
        IntStream.range(0, ids.size())
                .forEach(k -> grid.optional(ids.get(k) + suffix, period -> GridBuilder.entry(values.apply(period), k)));
    }
}
