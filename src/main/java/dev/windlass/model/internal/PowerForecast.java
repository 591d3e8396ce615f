package dev.windlass.model.internal;

import dev.windlass.model.Series;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source whose output is forecast in MW. Its quantile function joins (0, 0), the given points and (1, capacity) by
 * straight lines, so equal outputs make a point mass.
 *
 * @param quantiles in any order; probabilities 0 and 1 replace the ends
 * @param mw in place of the quantiles: an output that is certain
 */
public record PowerForecast(
        String id,
        @Nullable String bus,
        Series capacityMw,
        @Nullable List<Quantile> quantiles,
        @Nullable Series mw) {

    /** The output falls short of {@code mw} with at most this probability. */
    public record Quantile(double probability, Series mw) {}

    public PowerForecast {
        quantiles = quantiles == null ? null : List.copyOf(quantiles);
    }
}
