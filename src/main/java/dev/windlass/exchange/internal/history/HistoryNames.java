package dev.windlass.exchange.internal.history;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.forecasts.SiteNames;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The headings of a history: {@code <site> forecast} and {@code <site> actual}, in either order of the words. */
final class HistoryNames {
    private static final String FORECAST = ": forecastMw";
    private static final String ACTUAL = ": actualMw";
    static final List<String> FIELDS = List.of("<site> forecast", "<site> actual");

    private static final String ROLE =
            "(?:(?<forecast>forecast(?:s|ed)?|fcst|predicted|prediction|prognose)|actuals?|measured|observed|metered)(?:mw)?";
    private static final List<Pattern> FORMS = Stream.of(
                    "(?:(?<site>.*?)(?:[\\s_.:,-]+|(?-i:(?<=\\p{Ll})(?=\\p{Lu}))))??" + ROLE,
                    ROLE + "[\\s_.:,-]+(?<site>.+)")
            .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
            .toList();

    /** A site, and the paths of its two columns. */
    record Pair(String id, String forecast, String actual) {}

    private HistoryNames() {}

    static boolean knows(String text) {
        return find(Heading.of(text)).isPresent() || TimeColumns.isHeading(text);
    }

    /** A colon marks a name that is meant as a site's, whatever its words. */
    static Optional<String> find(Heading heading) {
        return FORMS.stream()
                .map(form -> form.matcher(heading.name()))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(match -> Optional.of(Objects.requireNonNullElse(match.group("site"), ""))
                        .filter(site ->
                                SiteNames.isSource(site) || heading.name().contains(":"))
                        .map(site -> (site.isEmpty() ? SiteNames.UNNAMED : site)
                                + (match.group("forecast") != null ? FORECAST : ACTUAL)));
    }

    /** @throws RefusedFileException unless there are sites, and each has both columns */
    static List<Pair> pairs(Columns columns) {
        Table table = columns.table();
        List<Pair> pairs = new ArrayList<>();
        for (String path : columns.paths()) {
            String id = path.substring(0, path.lastIndexOf(':'));
            boolean isForecast = path.endsWith(FORECAST);
            if (!columns.has(id + (isForecast ? ACTUAL : FORECAST))) {
                String cause = "No column gives the " + (isForecast ? "actual" : "forecast")
                        + " that goes with this one. Head it "
                        + Wording.quoted(id + (isForecast ? " actual" : " forecast"))
                        + ", or ignore this one with the option column.";
                table.upload()
                        .fault(FileFault.at(table.headingPlace(columns.column(path)), cause)
                                .settledBy(Option.COLUMN, table.choices(columns.column(path), List.of())));
            } else if (SiteNames.isTotal(id)
                    && columns.paths().size() > 2
                    && table.assigned(columns.column(path)).isEmpty()) {
                table.upload()
                        .fault(SiteNames.countedTwice(
                                table, columns.column(path), id + (isForecast ? " forecast" : " actual")));
            } else if (isForecast) {
                pairs.add(new Pair(id, path, id + ACTUAL));
            }
        }
        if (columns.paths().isEmpty()) {
            table.upload()
                    .fault(FileFault.at(
                                    table.headerPlace(),
                                    "No columns give a source's history. Head them as in \"North forecast\" and \"North actual\", or name them with the option column.")
                            .settledBy(Option.COLUMN));
        }
        table.upload().stopIfFaulty();
        return pairs;
    }
}
