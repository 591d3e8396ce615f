package dev.windlass.exchange.internal.history;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.windlass.exchange.internal.report.TableReading;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.PowerForecast;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts for the periods to plan, learnt from history.
 *
 * @param dispatchCase the fields to put in a case
 * @param times of the periods to plan; null where the table has no dates
 */
public record ForecastFit(
        @JsonProperty("case") CasePart dispatchCase,
        @Nullable List<String> times,
        List<Site> sites,
        List<Frequency> calibration,
        List<String> warnings,
        List<TableReading> tables) {

    /** @param correlation null for one site */
    public record CasePart(
            List<PowerForecast> forecasts, @Nullable List<Vector> correlation) {}

    /**
     * @param used rows of history with both a forecast and an actual
     * @param gaps the other rows of history
     */
    public record Site(String id, double capacityMw, int used, int gaps) {}

    /**
     * How often the actual fell short of a quantile that was fitted without its block of the history.
     *
     * @param site null for the sum of all sites
     * @param worstBlock the highest such frequency in one block
     * @param periods how many were judged
     */
    public record Frequency(@Nullable String site, double stated, double observed, double worstBlock, int periods) {}
}
