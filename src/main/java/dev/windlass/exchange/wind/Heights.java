package dev.windlass.exchange.wind;

import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The heights at which a table's speeds were measured, from its headings or from a row below them. */
final class Heights {
    /** A first figure that passes all the readings below it by this factor is none of them. */
    private static final double OUTLYING = 1.5;

    private final Table table;
    private final Map<Integer, Double> byColumn = new HashMap<>();

    /** Takes a row of heights out of the table. */
    Heights(Table table, TimeColumns times, List<Integer> speeds) {
        this.table = table;
        speeds.forEach(column ->
                Channel.heightM(table.heading(column).text()).ifPresent(height -> byColumn.put(column, height)));
        if (table.size() > 1 && startsWithHeights(times, speeds)) {
            Row row = table.row(0);
            speeds.forEach(column -> byColumn.put(column, (double) height(row.text(column))));
            table.upload()
                    .warn(table.sheet()
                            .place(row, null)
                            .say("This was read as the heights of the instruments, not as readings."));
            table.keep(IntStream.range(1, table.size()).toArray());
        }
    }

    private static int height(String text) {
        return TimeColumns.whole(text.replaceFirst(" ?m$", ""));
    }

    private boolean startsWithHeights(TimeColumns times, List<Integer> speeds) {
        Row row = table.row(0);
        if (speeds.stream().anyMatch(column -> height(row.text(column)) < 2)) {
            return false;
        } else if (speeds.stream().allMatch(column -> row.text(column).endsWith("m"))
                || row.text(0).matches("(?i).*(height|höhe).*")) {
            return true;
        } else if (!times.columns().isEmpty()) {
            return times.columns().stream().allMatch(column -> row.text(column).isEmpty());
        }
        // A mast's vanes stand where its anemometers do.
        boolean repeated = speeds.stream()
                .allMatch(column -> IntStream.range(0, table.width())
                        .anyMatch(other ->
                                !speeds.contains(other) && row.text(other).equals(row.text(column))));
        boolean allWhole = row.filled().stream().allMatch(text -> height(text) >= 0);
        return allWhole
                && (table.hasUnitsRow() ? repeated || isOutlying(row, speeds) : repeated && isOutlying(row, speeds));
    }

    private boolean isOutlying(Row top, List<Integer> speeds) {
        Numbers numbers = Numbers.of(table, speeds);
        return speeds.stream()
                .allMatch(column -> table.rows()
                        .skip(1)
                        .noneMatch(row -> OUTLYING * numbers.orNaN(row, column, () -> table.place(row, column))
                                > height(top.text(column))));
    }

    /** A heading's name, with the height where several columns share the name. */
    String name(int column, List<Integer> speeds) {
        String name = table.heading(column).name();
        boolean shared = speeds.stream()
                        .filter(other -> table.heading(other).name().equals(name))
                        .count()
                > 1;
        return shared && byColumn.containsKey(column) ? name + " " + plain(byColumn.get(column)) + " m" : name;
    }

    /** Of a mast's anemometers, those at the height that the option {@code measuredHeightM} gives. */
    List<Integer> choose(List<Integer> speeds, Optional<Double> measuredM) {
        List<Double> heights =
                speeds.stream().map(byColumn::get).filter(Objects::nonNull).toList();
        List<Integer> others = speeds.stream()
                .filter(column -> measuredM.isPresent()
                        && byColumn.containsKey(column)
                        && Math.abs(byColumn.get(column) - measuredM.get()) > 0.5)
                .toList();
        if (!others.isEmpty()
                && others.size() < speeds.size()
                && others.stream().allMatch(column -> table.assigned(column).isEmpty())) {
            others.forEach(column -> table.explain(
                    column, "The column was not read, since it is not at the height that measuredHeightM gives."));
            return speeds.stream().filter(column -> !others.contains(column)).toList();
        }
        others.forEach(column -> table.explain(
                column, "The file gives this column another height than measuredHeightM, which was used."));
        if (heights.size() > 1) {
            table.upload()
                    .warn(
                            "Each anemometer became a farm. If they stand on one mast, keep the one nearest to hub height with the option column.");
        }
        return speeds;
    }
}
