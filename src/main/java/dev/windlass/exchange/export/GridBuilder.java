package dev.windlass.exchange.export;

import dev.windlass.model.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Builds a table from its columns. */
final class GridBuilder<T> {
    private final List<T> items;
    private final List<String> headings = new ArrayList<>();
    private final List<IntFunction<@Nullable Object>> cells = new ArrayList<>();

    GridBuilder(List<T> items) {
        this.items = items;
    }

    void byIndex(String heading, IntFunction<@Nullable Object> cell) {
        headings.add(heading);
        cells.add(cell);
    }

    void column(String heading, Function<T, @Nullable Object> cell) {
        byIndex(heading, i -> cell.apply(items.get(i)));
    }

    /** Left out if no row has a value for it. */
    void optional(String heading, Function<T, @Nullable Object> cell) {
        if (items.stream().anyMatch(item -> cell.apply(item) != null)) {
            column(heading, cell);
        }
    }

    /** Null where a result does not have the list. */
    static @Nullable Object entry(@Nullable Vector values, int index) {
        return values == null ? null : values.get(index);
    }

    Grid build(String title) {
        return new Grid(title, List.copyOf(headings), items.size(), i -> {
            List<@Nullable Object> row = new ArrayList<>();
            cells.forEach(cell -> row.add(cell.apply(i)));
            return row;
        });
    }
}
