package dev.windlass.study.internal;

import dev.windlass.model.Tolerances;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.flow.Excess;
import dev.windlass.model.internal.flow.NetworkReview;
import dev.windlass.solver.internal.system.Prices;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Lists the lines of a period that are on or over a limit, with their prices. */
public final class TightLines {
    /** States whose excesses differ by less are equally bad. */
    private static final double TIE_MW = 1e-4;

    private TightLines() {}

    /**
     * In the case's order. A line with a price is listed even if rounding leaves it a little within its limit, since
     * it is why the buses' prices differ.
     *
     * @param prices null if the schedule has none
     */
    public static List<LineResult> of(NetworkReview review, int period, @Nullable List<Prices.OfLine> prices) {
        Map<Integer, Excess> states = new TreeMap<>();
        review.tightLines(period).forEach(worst -> states.put(worst.line(), worst));
        Map<Integer, Double> priceByLine = new HashMap<>();
        // Among equally bad states the dearest is the one that binds, so it comes last.
        Objects.requireNonNullElse(prices, List.<Prices.OfLine>of()).stream()
                .filter(limit -> limit.price() != 0)
                .sorted(Comparator.comparingDouble(Prices.OfLine::price))
                .forEach(limit -> {
                    priceByLine.merge(limit.line(), limit.price(), Double::sum);
                    states.merge(
                            limit.line(),
                            state(review, period, limit),
                            (worst, priced) -> priced.excessMw() >= worst.excessMw() - TIE_MW ? priced : worst);
                });
        return states.values().stream()
                .map(state -> result(
                        review, state, prices == null ? Double.NaN : priceByLine.getOrDefault(state.line(), 0.0)))
                .toList();
    }

    private static Excess state(NetworkReview review, int period, Prices.OfLine limit) {
        double flowMw = review.flowMw(period, limit.line(), limit.outage());
        return new Excess(
                period,
                limit.line(),
                limit.outage(),
                flowMw,
                Math.abs(flowMw) - review.limitMw(limit.line(), limit.outage()));
    }

    private static LineResult result(NetworkReview review, Excess state, double price) {
        List<Network.Line> lines = review.network().lines();
        return new LineResult(
                lines.get(state.line()).id(),
                state.outage() == Excess.INTACT
                        ? null
                        : lines.get(state.outage()).id(),
                state.flowMw(),
                review.limitMw(state.line(), state.outage()),
                state.excessMw() > Tolerances.MW ? state.excessMw() : 0,
                Double.isFinite(price) ? price : null);
    }
}
