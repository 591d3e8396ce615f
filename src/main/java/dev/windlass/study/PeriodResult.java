package dev.windlass.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.windlass.model.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One period of a solution. Cost, emission, revenue and profit are totals over the period.
 *
 * @param shortfallProbability that the renewables give less than {@code renewableMw}
 * @param marginalPricePerMwh what one more MWh of demand adds to the cost (under the emission objective, to the
 *     emission); null where undefined
 * @param emissionCapPrice what one more unit of emission in this period would save; null without an hourly cap, or where undefined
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
        List<BindingLimit> binding) {}
