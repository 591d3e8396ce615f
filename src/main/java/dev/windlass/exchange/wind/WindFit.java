package dev.windlass.exchange.wind;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.windlass.exchange.internal.report.TableReading;
import dev.windlass.model.Series;
import dev.windlass.model.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Wind parameters from measurements.
 *
 * @param dispatchCase the fields to put in a case, each site as a farm
 */
public record WindFit(
        @JsonProperty("case") CasePart dispatchCase,
        List<Site> sites,
        List<String> warnings,
        List<TableReading> tables) {
    public WindFit(CasePart dispatchCase, List<Site> sites, List<String> warnings) {
        this(dispatchCase, sites, warnings, List.of());
    }

    /** @param correlation null for one site */
    public record CasePart(List<Farm> windFarms, @Nullable List<Vector> correlation) {}

    /** One value each, or one for each hour of the day from 0. */
    public record Farm(String id, Series weibullShape, Series weibullScaleMps) {}

    /**
     * What became of a site's readings.
     *
     * @param gaps empty cells
     * @param impossible negative, too fast, or not a number
     * @param missingTimes steps without a row, between its first and last time
     * @param repeatedTimes rows whose time an earlier row has
     */
    public record Site(
            String id,
            int used,
            int gaps,
            int calms,
            int impossible,
            long missingTimes,
            int repeatedTimes,
            List<Weibull> fits) {}

    /**
     * @param hour null for a fit over all hours
     * @param ksDistance the largest difference between the measured and the fitted distribution function
     */
    public record Weibull(
            @Nullable Integer hour,
            int readings,
            double shape,
            double scaleMps,
            double ksDistance,
            double logLikelihood,
            double meanMps,
            double fittedMeanMps) {}
}
