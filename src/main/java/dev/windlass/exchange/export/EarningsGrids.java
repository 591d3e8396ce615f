package dev.windlass.exchange.export;

import dev.windlass.model.internal.CostParts;
import dev.windlass.study.internal.UnitResult;
import java.util.List;
import java.util.Map;

/** What a schedule's cost is made of, and what each unit earns. */
final class EarningsGrids {
    private EarningsGrids() {}

    static Grid costs(CostParts parts, Measures measures) {
        GridBuilder<Map.Entry<String, Double>> grid = new GridBuilder<>(List.of(
                Map.entry("Fuel", parts.fuel()),
                Map.entry("Starts", parts.starts()),
                Map.entry("Stops", parts.stops()),
                Map.entry("Storage", parts.storage()),
                Map.entry("Renewables", parts.renewables()),
                Map.entry("Unserved demand", parts.unserved()),
                Map.entry("Reserve short", parts.reserveShort()),
                Map.entry("Overload", parts.overload())));
        grid.column("Part", Map.Entry::getKey);
        grid.column(measures.inMoney("Cost"), Map.Entry::getValue);
        return grid.build("Costs");
    }

    static Grid units(List<UnitResult> units, Measures measures) {
        GridBuilder<UnitResult> grid = new GridBuilder<>(units);
        grid.column("Unit", UnitResult::id);
        grid.column("Starts", UnitResult::starts);
        grid.column("Stops", UnitResult::stops);
        grid.column(measures.inMoney("Cost"), UnitResult::cost);
        grid.column(measures.inMoney("Energy revenue"), UnitResult::energyRevenue);
        grid.column(measures.inMoney("Reserve revenue"), UnitResult::reserveRevenue);
        grid.column(measures.inMoney("Profit"), UnitResult::profit);
        return grid.build("Units");
    }
}
