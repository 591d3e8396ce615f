package dev.windlass.exchange.internal.forecasts;

import dev.windlass.exchange.internal.forecasts.ForecastHeading.Role;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that name one site, in the table's order. */
record SiteColumns(String site, List<Column> all) {
    /** @param assigned whether the option {@code column} gave it this heading */
    record Column(int index, ForecastHeading heading, boolean assigned) {
        BigDecimal percent() {
            return heading.percent();
        }
    }

    private static final int PERCENTILES = 99;

    String id() {
        return site.isEmpty() && all.stream().noneMatch(column -> column.heading.own()) ? SiteNames.UNNAMED : site;
    }

    List<Column> in(Role role) {
        return all.stream().filter(column -> column.heading.role() == role).toList();
    }

    /** Those that give the forecast: its quantiles, or failing those a single figure. */
    List<Column> outputs() {
        return Stream.of(Role.QUANTILE, Role.POINT, Role.OUTPUT)
                .map(this::in)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    boolean assigned() {
        return all.stream().anyMatch(Column::assigned);
    }

    /** Papers head their units' outputs P1, P2, P3. */
    boolean numbersUnits() {
        List<Column> quantiles = in(Role.QUANTILE);
        return !quantiles.isEmpty()
                && quantiles.size() < PERCENTILES
                && IntStream.range(0, quantiles.size())
                        .allMatch(k -> quantiles.get(k).percent().compareTo(BigDecimal.valueOf(k + 1)) == 0);
    }
}
