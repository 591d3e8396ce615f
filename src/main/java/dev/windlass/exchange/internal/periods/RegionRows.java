package dev.windlass.exchange.internal.periods;

import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.text.Topic;
import dev.windlass.exchange.internal.text.Words;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.rules.Wording;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A table that has a row for each region at each time.
 *
 * @param column the one that names the regions
 * @param rows indexes of the table's rows, for each region in the order of the file
 */
record RegionRows(int column, Map<String, int[]> rows) {
    static final String MEANING = "region";

    private static final int MOST_COLUMNS_TRIED = 30;
    /** Real files have gaps and an hour that comes twice, so regions and times need not cross in full. */
    private static final double LEAST_CROSSED = 0.7;

    private static final Predicate<String> NAMES = Words.any("name");

    /** @param taken the columns that already have a meaning */
    static Optional<RegionRows> find(Table table, TimeColumns times, Collection<Integer> taken, Regions regions) {
        Optional<Integer> assigned = IntStream.range(0, table.width())
                .filter(column -> table.assigned(column).equals(Optional.of(MEANING)))
                .boxed()
                .findFirst();
        if (assigned.isPresent()) {
            return assigned.map(column -> split(table, column));
        }
        List<Integer> free = IntStream.range(0, table.width())
                .filter(column -> !taken.contains(column)
                        && table.assigned(column).isEmpty()
                        && !table.log().hasNote(column))
                .filter(column -> isRegion(table, column) || mayName(table, column))
                .limit(MOST_COLUMNS_TRIED)
                .boxed()
                .toList();
        Optional<Integer> key = free.isEmpty() ? Optional.empty() : key(table, times, free);
        if (key.isEmpty()) {
            return Optional.empty();
        }
        RegionRows found = split(table, key.get());
        boolean evident = isRegion(table, key.get())
                ? !times.columns().isEmpty()
                : times.hasStamps() && NAMES.test(table.heading(key.get()).text());
        if (!evident && !regions.isSet()) {
            throw Regions.question(
                    table.headingPlace(key.get()),
                    "The rows repeat for each of " + Wording.some(List.copyOf(found.rows.keySet()))
                            + ". If they are periods that follow each other, ignore this column with the option column. If not, they may be regions.",
                    found.rows.keySet());
        }
        table.log().inferred(key.get());
        return Optional.of(found);
    }

    private static boolean isRegion(Table table, int column) {
        return Topic.REGION.isIn(table.heading(column).text())
                && table.heading(column).unit().isEmpty();
    }

    /** Days of the week also repeat the hours, but follow each other. */
    private static boolean mayName(Table table, int column) {
        String heading = table.heading(column).text();
        String first = table.row(0).text(column);
        return !first.isEmpty()
                && !Topic.TIME.isIn(heading)
                && !Topic.FLAG.isIn(heading)
                && !heading.matches("(?i).*(day|week|season).*")
                && (!Numbers.looksLikeOne(first) || heading.matches("(?i).*(id|scenario|case)"));
    }

    /** The column that tells the most rows of one time apart. */
    private static Optional<Integer> key(Table table, TimeColumns times, List<Integer> free) {
        long[] labels = table.rows().mapToLong(row -> hash(times.label(row))).toArray();
        long distinctLabels = distinct(labels);
        if (distinctLabels == labels.length) {
            return Optional.empty();
        }
        Map<Integer, Long> pairs = new LinkedHashMap<>();
        for (int column : free) {
            long[] names = table.rows().mapToLong(row -> hash(row.text(column))).toArray();
            long crossed = distinct(IntStream.range(0, names.length)
                    .mapToLong(i -> 31 * labels[i] + names[i])
                    .toArray());
            long regions = distinct(names);
            if (regions > 1
                    && crossed > distinctLabels
                    && crossed >= LEAST_CROSSED * regions * distinctLabels
                    && (isRegion(table, column) || !times.columns().isEmpty())) {
                pairs.put(column, crossed);
            }
        }
        return pairs.keySet().stream()
                .max(Comparator.<Integer, Long>comparing(column -> pairs.getOrDefault(column, 0L))
                        .thenComparing(column -> isRegion(table, column)));
    }

    /** FNV-1a, so that a long file's texts need not be kept. */
    private static long hash(String text) {
        return text.chars().asLongStream().reduce(0xcbf29ce484222325L, (hash, c) -> (hash ^ c) * 0x100000001b3L);
    }

    private static long distinct(long[] values) {
        long[] sorted = Arrays.stream(values).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .count();
    }

    private static RegionRows split(Table table, int column) {
        Map<String, IntStream.Builder> builders = new LinkedHashMap<>();
        for (int i = 0; i < table.size(); i++) {
            Row row = table.row(i);
            if (row.text(column).isEmpty()) {
                table.upload().fault(table.place(row, column), "The cell is empty, but needs the region's name.");
            }
            builders.computeIfAbsent(row.text(column).replaceFirst("^(\\d+)\\.0$", "$1"), name -> IntStream.builder())
                    .add(i);
            Draft.checkCount(
                    builders.size(), "region", "buses", table.upload().limits().buses());
        }
        table.upload().stopIfFaulty();
        table.log().read(column, MEANING);
        Map<String, int[]> rows = new LinkedHashMap<>();
        builders.forEach((name, builder) -> rows.put(name, builder.build().toArray()));
        return new RegionRows(column, rows);
    }
}
