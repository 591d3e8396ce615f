package dev.windlass.exchange.cases;

import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.TimeColumns;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The headings of a table of periods. A series of the case has its field's name as its path, and one of a source has
 * {@code id: field}.
 */
final class PeriodNames {
    static final String DEMAND = "demandMw";
    static final List<String> FIELDS = Leaf.OF_REQUEST.stream()
            .filter(Leaf::isSeries)
            .map(leaf -> Draft.lastStep(leaf.path()))
            .toList();

    private static final Pattern WEATHER = Pattern.compile(
            "(?i)(?:(.+?)[ _.]+)??((?:weibull[ _]?)?(?:shape|scale)(?:mps)?|(?:solar|pv)[ _]peak|peakmw|beta[ _]?(?:alpha|beta))");
    private static final Vocabulary USUAL = new Vocabulary(FIELDS, """
            demandMw demand load pd pload totalload totaldemand systemload systemdemand loaddemand powerdemand loadforecast demandforecast
            pricePerMwh price energyprice marketprice spotprice electricityprice dayaheadprice lmp smp mcp tariff
            emissionCapPerHour cap emissioncap emissionscap emissionlimit co2cap
            """);

    /** @param id empty where the heading names no source */
    record SourceField(SourceKind kind, String id, String path) {}

    private PeriodNames() {}

    static Optional<String> find(Heading heading) {
        return USUAL.find(heading)
                .or(() -> source(heading)
                        .map(field ->
                                (field.id().isEmpty() ? "" : CellText.protect(field.id()) + ": ") + field.path()));
    }

    static boolean knows(String heading) {
        return find(Heading.of(heading)).isPresent() || TimeColumns.isHeading(heading);
    }

    static Optional<SourceField> source(Heading heading) {
        int colon = heading.text().lastIndexOf(':');
        if (colon >= 0) {
            return series(CellText.name(heading.text().substring(0, colon).strip()), heading.afterColon());
        }
        Matcher weather = WEATHER.matcher(heading.name());
        // Bare "peak" is more often the load's than the sun's.
        return series("", heading)
                .filter(field -> !heading.key().equals("peak"))
                .or(() -> weather.matches() && weather.group(1) != null
                        ? series(weather.group(1), Heading.of(weather.group(2)))
                        : Optional.empty());
    }

    private static Optional<SourceField> series(String id, Heading field) {
        return Arrays.stream(SourceKind.values())
                .flatMap(kind ->
                        kind.find(field).filter(kind::isSeries).map(path -> new SourceField(kind, id, path)).stream())
                .findFirst();
    }
}
