package dev.windlass.exchange.internal.periods;

import static dev.windlass.exchange.internal.periods.PeriodNames.DEMAND;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.text.Topic;
import dev.windlass.exchange.internal.text.Words;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Table;
import dev.windlass.model.rules.Wording;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the demand where no usual heading names it: in a column that speaks of load, in a total, or in a column for each region. */
final class LoadColumns {
    private static final int ROWS_SAMPLED = 200;
    private static final Predicate<String> LOAD =
            Words.any("\\w*load|\\w*demand|loads|consumption|verbrauch|\\w*netzlast|last|demanda|consommation");
    private static final Predicate<String> NOT_METERED =
            Words.any("\\w*forecast\\w*|fcst|predicted|prognose|day ?ahead|da|net|residual|adjusted");
    private static final Predicate<String> NO_LOAD = Words.any(
            "factor|shed\\w*|response|share|percent|error|type|id|ptid|code|no|pos|group|lat|lon|latitude|longitude|lmp|\\w*temp\\w*|humid\\w*"
                    + "|dry bulb|dew point|speed|irradiance|wind|solar|pv|generation|output|holiday|weekday|week|unnamed|min|max|pmin|pmax");

    private final Columns columns;
    private final Table table;
    private final Regions regions;
    private final List<Row> sample;

    private LoadColumns(Columns columns, Regions regions) {
        this.columns = columns;
        this.table = columns.table();
        this.regions = regions;
        sample = table.rows().limit(ROWS_SAMPLED).toList();
    }

    /**
     * Binds the demand, or each region's load.
     *
     * @param taken the columns that are read apart
     * @param needed whether the table gives nothing else
     */
    static void bind(Columns columns, Collection<Integer> taken, Regions regions, boolean inRows, boolean needed) {
        new LoadColumns(columns, regions).bind(taken, inRows, needed);
    }

    private void bind(Collection<Integer> taken, boolean inRows, boolean needed) {
        List<Integer> named = IntStream.range(0, table.width())
                .filter(column -> table.assigned(column)
                        .flatMap(text -> PeriodNames.find(Heading.of(text)))
                        .equals(Optional.of(DEMAND)))
                .boxed()
                .toList();
        if (named.size() > 1) {
            columns.drop(DEMAND);
            bindRegions(byName(named));
            return;
        }
        List<Integer> free = columns.unbound()
                .filter(column -> !taken.contains(column) && mayBeLoad(column))
                .boxed()
                .toList();
        List<Integer> loads = free.stream()
                .filter(column -> LOAD.test(table.heading(column).text()))
                .toList();
        List<Integer> metered = loads.stream()
                .filter(column -> !NOT_METERED.test(table.heading(column).text()))
                .toList();
        List<Integer> likeliest = !metered.isEmpty() ? metered : !loads.isEmpty() ? loads : free;
        Map<String, Integer> candidates = byName(likeliest.size() > 1 ? likeliest : free);
        if (columns.paths().stream().anyMatch(PeriodNames::isRegionLoad)) {
            return;
        } else if (regions.isSet() && !inRows && candidates.size() > 1) {
            Map<String, Integer> chosen = new LinkedHashMap<>(candidates);
            chosen.keySet().retainAll(regions.chosen(candidates.keySet()));
            bindRegions(chosen);
        } else if (!columns.has(DEMAND)) {
            findDemand(likeliest, !loads.isEmpty(), inRows, needed);
        }
    }

    private void findDemand(List<Integer> likeliest, boolean spoken, boolean inRows, boolean needed) {
        Map<String, Integer> candidates = byName(likeliest);
        // In a long table, the word may stand in another heading: load_area, mw.
        boolean aboutLoad = IntStream.range(0, table.width())
                .anyMatch(column -> LOAD.test(table.heading(column).text()));
        List<Integer> bare = likeliest.stream()
                .filter(column -> table.heading(column).key().matches("[kmg]wh?|value"))
                .toList();
        if ((spoken && likeliest.size() == 1) || (!spoken && aboutLoad && bare.size() == 1)) {
            asDemand(
                    spoken ? likeliest.get(0) : bare.get(0),
                    "This was read as the demand. The option column can name another column.");
        } else if (likeliest.size() > 1 && !inRows && (needed || spoken)) {
            Optional<String> total = Regions.total(figures(candidates));
            if (total.isPresent()) {
                candidates.forEach((name, column) -> table.log().note(column, "It is part of the total."));
                asDemand(
                        Objects.requireNonNull(candidates.get(total.get())),
                        "This is the sum of the loads beside it, and was read as the demand. The option regions=buses gives those to buses.");
            } else if (needed) {
                throw Regions.question(
                        table.headerPlace(),
                        "No column gives the whole demand, but " + Wording.some(List.copyOf(candidates.keySet()))
                                + " may be the loads of regions.",
                        candidates.keySet());
            }
        } else if (needed
                && likeliest.size() == 1
                && !Conversion.unitOfLoad(table.heading(likeliest.get(0))).isEmpty()) {
            asDemand(likeliest.get(0), "This is the only column of power, and was read as the demand.");
        } else if (needed && !likeliest.isEmpty()) {
            table.upload()
                    .fault(FileFault.at(
                                    table.headerPlace(),
                                    "No heading speaks of demand or load. If "
                                            + Wording.some(List.copyOf(candidates.keySet()))
                                            + " gives it, say so with the option column.")
                            .settledBy(
                                    Option.COLUMN,
                                    likeliest.stream()
                                            .limit(Regions.MOST_OFFERED)
                                            .map(column -> table.choices(column, List.of(DEMAND))
                                                    .get(0))
                                            .toList()));
        } else if (needed) {
            columns.require(DEMAND, "Demand or Load");
        } else if (likeliest.size() > 1 && !inRows) {
            likeliest.forEach(
                    column -> table.explain(
                            column,
                            "The column was not read. If it is a region's load, the option regions=sum adds it to the others."));
        }
    }

    private void asDemand(int column, String note) {
        columns.put(DEMAND, column);
        table.explain(column, note);
    }

    private void bindRegions(Map<String, Integer> byName) {
        byName.forEach((name, column) -> columns.put(PeriodNames.regionLoad(name), column));
    }

    private boolean mayBeLoad(int column) {
        Heading heading = table.heading(column);
        return !heading.text().isEmpty()
                && heading.unit().matches("([kmg]?wh?|pu)?")
                && !NO_LOAD.test(heading.text())
                && Topic.of(heading.text())
                        .filter(topic -> topic != Topic.LOAD && topic != Topic.REGION && !LOAD.test(heading.text()))
                        .isEmpty()
                && !heading.key().matches("zone|region|area|bus|node")
                && sample.stream().anyMatch(row -> Numbers.looksLikeOne(row.text(column)));
    }

    /** A region goes by its heading, without a word for load at either end unless that is all that tells them apart. */
    private Map<String, Integer> byName(List<Integer> candidates) {
        Map<String, Integer> named = new LinkedHashMap<>();
        for (int column : candidates) {
            String heading = table.heading(column).name();
            String name = heading.replaceFirst("(?i)^(load|demand)[ _:-]+(mw[ _])?|[ _:-]+(load|demand)$", "")
                    .replaceFirst("^(\\d+)\\.0$", "$1");
            named.put(named.containsKey(name) || name.isEmpty() ? name + " " + Place.letters(column) : name, column);
        }
        return named;
    }

    private Map<String, double[]> figures(Map<String, Integer> candidates) {
        Numbers numbers = new Numbers(table.sheet(), sample.stream(), candidates.values(), table.upload());
        Map<String, double[]> figures = new LinkedHashMap<>();
        candidates.forEach((name, column) -> figures.put(
                name,
                sample.stream()
                        .mapToDouble(row -> numbers.orNaN(row, column, () -> table.place(row, column)))
                        .toArray()));
        return figures;
    }
}
