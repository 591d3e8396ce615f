package dev.windlass.exchange.table;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.internal.text.SizeBudget;
import dev.windlass.model.rules.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet or a text file that are not empty. Each is kept as one string, so that a cell costs little more than its text. */
public final class Sheet {
    private final @Nullable String name;
    private final boolean commaSeparated;
    private final boolean datesFrom1904;
    private final List<String> rows = new ArrayList<>();
    private int[] numbers = new int[16];
    private List<Integer> numbersBeforeTransposing = List.of();
    private @Nullable BiFunction<Row, Integer, Place> origins;

    Sheet(@Nullable String name, boolean commaSeparated, boolean datesFrom1904) {
        this.name = name;
        this.commaSeparated = commaSeparated;
        this.datesFrom1904 = datesFrom1904;
    }

    /** @param cells already cleaned */
    void add(int number, List<String> cells, SizeBudget budget) {
        boolean empty = cells.stream().allMatch(String::isEmpty);
        String joined = empty ? "" : String.join("\0", cells);
        budget.spend(empty ? 0 : 1, cells.size(), joined.length());
        if (!empty) {
            if (rows.size() == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * numbers.length);
            }
            numbers[rows.size()] = number;
            rows.add(joined);
        }
    }

    /** Null for a text file. */
    public @Nullable String name() {
        return name;
    }

    public int size() {
        return rows.size();
    }

    public Row row(int index) {
        return new Row(numbers[index], rows.get(index).split("\0", -1));
    }

    int number(int index) {
        return numbers[index];
    }

    public Place place() {
        return new Place(name, null, null, null);
    }

    public Place place(Row row, @Nullable Integer column) {
        return place(row, column, null);
    }

    /** As the file has it, also after transposing. */
    Place place(@Nullable Row row, @Nullable Integer column, @Nullable String heading) {
        Integer number = row == null ? null : row.number();
        if (origins != null && row != null && column != null) {
            return origins.apply(row, column);
        } else if (numbersBeforeTransposing.isEmpty()) {
            return new Place(name, number, column, heading);
        }
        return new Place(
                name,
                column == null ? null : numbersBeforeTransposing.get(column),
                number == null ? null : number - 1,
                heading);
    }

    /** Leaves out rows of one cell, which are titles. */
    Sheet transposed(SizeBudget budget) {
        List<Row> kept = IntStream.range(0, size())
                .mapToObj(this::row)
                .filter(row -> row.filled().size() > 1)
                .toList();
        Sheet turned = new Sheet(name, commaSeparated, datesFrom1904);
        turned.numbersBeforeTransposing = kept.stream().map(Row::number).toList();
        int width = kept.stream().mapToInt(Row::width).max().orElse(0);
        IntStream.range(0, width)
                .forEach(column -> turned.add(
                        column + 1, kept.stream().map(row -> row.raw(column)).toList(), budget));
        return turned;
    }

    /**
     * A sheet of other rows, made from this one's cells.
     *
     * @param cellPlaces where in the file a cell of the new sheet stands
     */
    public Sheet rearranged(Stream<Row> newRows, BiFunction<Row, Integer, Place> cellPlaces, Limits limits) {
        Sheet other = new Sheet(name, commaSeparated, datesFrom1904);
        SizeBudget budget = new SizeBudget(limits);
        newRows.forEach(row -> other.add(
                row.number(), IntStream.range(0, row.width()).mapToObj(row::raw).toList(), budget));
        other.origins = cellPlaces;
        return other;
    }

    boolean commaSeparated() {
        return commaSeparated;
    }

    public boolean datesFrom1904() {
        return datesFrom1904;
    }
}
