package dev.windlass.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.windlass.model.Schedule;
import dev.windlass.model.Vector;
import dev.windlass.study.internal.LineResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One period of a solution. Cost, emission, revenue and profit are totals over the period.
 *
 * @param shortfallProbability that the renewables give less than {@code renewableMw}
 * @param marginalPricePerMwh what one more MWh of demand adds to the cost (under the emission objective, to the
 *     emission); null where undefined
 * @param emissionCapPrice what one more unit of emission in this period would save; null without an hourly cap, or where undefined
 * @param storageMw discharge is positive. From {@code unitsOn} on, a part that the case does not have is null
 * @param storedMwh at the period's end
 * @param headroomMw null only in a result that release 1 stored, as is {@code uncoveredProbability}
 * @param uncoveredProbability that the renewables fall short by more than the headroom
 * @param requiredReserveMw the case's own plus the part that is sized by risk, where either is asked for
 * @param reserveShortMw how far the headroom is below the required reserve, where that has a penalty
 * @param reservePricePerMwh what one more MW of required reserve adds in an hour; also null where undefined
 * @param busPricesPerMwh also null if the schedule has no prices, and null for each bus whose price is undefined
 * @param lines those on or over a limit
 */
public record PeriodResult(
        Vector unitsMw,
        double renewableMw,
        double allowanceMw,
        double lossMw,
        double shortfallProbability,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double marginalPricePerMwh,
        double cost,
        double emission,
        @Nullable Double revenue,
        @Nullable Double profit,
        @Nullable Double emissionCapPrice,
        List<BindingLimit> binding,
        @Nullable List<Boolean> unitsOn,
        @Nullable Vector storageMw,
        @Nullable Vector storedMwh,
        @Nullable Double unservedMw,
        @Nullable Double headroomMw,
        @Nullable Double uncoveredProbability,
        @Nullable Double requiredReserveMw,
        @Nullable Double reserveShortMw,
        @Nullable Double reservePricePerMwh,
        @Nullable Vector sourcesMw,
        @Nullable Vector flowsMw,
        @Nullable Vector linksMw,
        @Nullable Vector busUnservedMw,
        @Nullable List<@Nullable Double> busPricesPerMwh,
        @Nullable List<LineResult> lines) {

    public PeriodResult(
            Vector unitsMw,
            double renewableMw,
            double allowanceMw,
            double lossMw,
            double shortfallProbability,
            @Nullable Double marginalPricePerMwh,
            double cost,
            double emission,
            @Nullable Double revenue,
            @Nullable Double profit,
            @Nullable Double emissionCapPrice,
            List<BindingLimit> binding) {
        this(
                unitsMw,
                renewableMw,
                allowanceMw,
                lossMw,
                shortfallProbability,
                marginalPricePerMwh,
                cost,
                emission,
                revenue,
                profit,
                emissionCapPrice,
                binding,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    Schedule.Period decisions() {
        return new Schedule.Period(
                unitsMw, renewableMw, unitsOn, storageMw, storedMwh, unservedMw, sourcesMw, linksMw, busUnservedMw);
    }
}
