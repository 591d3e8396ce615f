package dev.windlass.study;

import dev.windlass.model.Schedule;
import dev.windlass.model.internal.CostParts;
import dev.windlass.study.internal.UnitResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked schedule, with its totals over the horizon and its proof.
 *
 * @param bound no feasible schedule beats it; on a front, none that emits at most as much as this one
 * @param totalIndex on a front: {@code √((emission/best)² + (cost/best)²)}, where the totals are positive
 * @param mcf on a front with prices: {@code √((emission/best)² + (best/profit)²)}, where the totals are positive
 * @param priceKind null when the schedule has no prices, as with a heuristic's
 * @param emissionCapTotalPrice what one more unit of the cap over the horizon would save; null without it, or where undefined
 * @param emissionCapTotalBinds null without that cap
 * @param costParts null only in a result that release 1 stored
 * @param units in the case's order; null without commitment
 */
public record Solution(
        double cost,
        double emission,
        @Nullable Double revenue,
        @Nullable Double profit,
        double bound,
        double gap,
        @Nullable Double totalIndex,
        @Nullable Double mcf,
        @Nullable PriceKind priceKind,
        @Nullable Double emissionCapTotalPrice,
        @Nullable Boolean emissionCapTotalBinds,
        List<PeriodResult> periods,
        @Nullable CostParts costParts,
        @Nullable List<UnitResult> units) {

    public Solution(
            double cost,
            double emission,
            @Nullable Double revenue,
            @Nullable Double profit,
            double bound,
            double gap,
            @Nullable Double totalIndex,
            @Nullable Double mcf,
            @Nullable PriceKind priceKind,
            @Nullable Double emissionCapTotalPrice,
            @Nullable Boolean emissionCapTotalBinds,
            List<PeriodResult> periods) {
        this(
                cost,
                emission,
                revenue,
                profit,
                bound,
                gap,
                totalIndex,
                mcf,
                priceKind,
                emissionCapTotalPrice,
                emissionCapTotalBinds,
                periods,
                null,
                null);
    }

    public Schedule toSchedule() {
        return new Schedule(periods.stream().map(PeriodResult::decisions).toList());
    }
}
