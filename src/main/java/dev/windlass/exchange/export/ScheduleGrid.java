package dev.windlass.exchange.export;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Request;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.stream.IntStream;

/** A schedule as a table with a row for each period, and a column for each unit. */
public final class ScheduleGrid {
    private ScheduleGrid() {}

    public static Grid of(Request request, Solution solution) {
        DispatchCase dispatchCase = request.dispatchCase();
        Measures measures = Measures.of(dispatchCase);
        GridBuilder<PeriodResult> grid = new GridBuilder<>(solution.periods());
        grid.byIndex("Period", t -> t + 1);
        if (dispatchCase.startTime() != null) {
            ZonedDateTime start = ZonedDateTime.parse(dispatchCase.startTime());
            // Elapsed time, so that a zone's offset changes and the periods keep their length.
            grid.byIndex(
                    "Start",
                    t -> start.plus(Duration.ofMillis(Math.round(t * dispatchCase.periodMinutes() * 60_000)))
                            .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME));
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
                "Marginal price (" + measures.ofObjective(request.study().objective()) + "/MWh)",
                PeriodResult::marginalPricePerMwh);
        grid.optional(
                "Emission cap price (" + measures.ofObjective(request.study().objective()) + "/" + measures.emission()
                        + ")",
                PeriodResult::emissionCapPrice);
        return grid.build("Schedule");
    }
}
