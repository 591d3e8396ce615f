package dev.windlass.exchange.cases;

import dev.windlass.exchange.export.Grid;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.Losses;
import dev.windlass.model.Vector;
import dev.windlass.model.json.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matrices with ids as their labels. An absent one leaves the labels as a template. */
final class MatrixGrids {
    private MatrixGrids() {}

    static Grid losses(@Nullable Losses losses, List<String> ids) {
        List<Supplier<List<@Nullable Object>>> rows = losses != null && losses.b() == null
                ? new ArrayList<>()
                : square(losses == null ? null : losses.b(), ids);
        if (losses != null) {
            Vector b0 = losses.b0();
            if (b0 != null) {
                rows.add(() -> row("b0", b0));
            }
            rows.add(() -> row("b00 (MW)", Vector.of(losses.b00Mw())));
        }
        return grid(Part.LOSSES, "b (1/MW)", ids, rows);
    }

    static Grid correlation(@Nullable List<Vector> matrix, List<String> ids) {
        return grid(Part.CORRELATION, "source", ids, square(matrix, ids));
    }

    private static List<Supplier<List<@Nullable Object>>> square(@Nullable List<Vector> matrix, List<String> ids) {
        List<Supplier<List<@Nullable Object>>> rows = new ArrayList<>();
        IntStream.range(0, ids.size())
                .forEach(i -> rows.add(() -> row(label(ids.get(i)), matrix == null ? Vector.of() : matrix.get(i))));
        return rows;
    }

    private static Grid grid(Part part, String corner, List<String> ids, List<Supplier<List<@Nullable Object>>> rows) {
        return new Grid(
                part.title(),
                Stream.concat(Stream.of(corner), ids.stream().map(MatrixGrids::label))
                        .toList(),
                rows.size(),
                i -> rows.get(i).get());
    }

    /** In quotes where the id could be taken for a figure, or for the label of b0 or b00. */
    private static String label(String id) {
        String label = CellText.protect(id);
        return label.equals(id) && (Matrix.isExtra(id) || (Numbers.looksLikeOne(id) && TimeColumns.whole(id) < 1))
                ? Json.MAPPER.writeValueAsString(id)
                : label;
    }

    private static List<@Nullable Object> row(String label, Vector values) {
        List<@Nullable Object> row = new ArrayList<>(List.of(label));
        Arrays.stream(values.toArray()).forEach(row::add);
        return row;
    }
}
