package dev.windlass.exchange.cases;

import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.TimeColumns;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the figures of a matrix stand in a sheet that may have titles, and labels for its rows and columns.
 *
 * @param titles the text above the figures and in the corner
 * @param first the index of the first row of figures
 * @param left the first column of figures
 * @param columnLabels empty if there are none
 */
record MatrixLayout(String titles, int first, int left, int width, boolean hasRowLabels, List<String> columnLabels) {
    private static final Pattern CORNER =
            Pattern.compile("|units?|id|name|source|site|gen(erator)?|bus|b|bij|correlation");

    static MatrixLayout of(Sheet sheet) {
        long widest = IntStream.range(0, Math.min(sheet.size(), 40))
                .mapToLong(i -> figures(sheet.row(i)))
                .max()
                .orElse(0);
        int first = 0;
        while (first < sheet.size() - 1 && !startsTheMatrix(sheet.row(first), widest)) {
            first++;
        }
        if (first + 1 < sheet.size() && labelsTheColumns(sheet.row(first), sheet.row(first + 1))) {
            first++;
        }
        Row top = sheet.row(first);
        int start = top.firstFilled();
        int end = end(top);
        Row above = first > 0
                        && end(sheet.row(first - 1)) == end
                        && sheet.row(first - 1).filled().size() >= Math.max(1, end - start - 1)
                ? sheet.row(first - 1)
                : null;
        boolean rowLabels = end - start > 1
                && (!isFigure(top, start)
                        || (above != null && isCorner(above.text(start)))
                        || countsRows(sheet, first, start, end - start - 1));
        int left = rowLabels ? start + 1 : start;
        while (end > left + 1 && holdsNotes(sheet, first, end - 1)) {
            end--;
        }
        List<String> labels = above == null || (end - left == 1 && !rowLabels)
                ? List.of()
                : IntStream.range(left, end).mapToObj(above::text).toList();
        String titles = IntStream.range(0, Math.min(first, 40))
                .mapToObj(sheet::row)
                .map(row -> above != null && row.number() == above.number() && !labels.isEmpty()
                        ? (rowLabels ? row.text(start) : "")
                        : String.join(" ", row.filled()))
                .collect(Collectors.joining(" "));
        return new MatrixLayout(titles, first, left, end - left, rowLabels, labels);
    }

    /** One past the last filled column. */
    static int end(Row row) {
        int end = row.width();
        while (row.text(end - 1).isEmpty()) {
            end--;
        }
        return end;
    }

    /** A row of figures, even a sparse one; not a title, or a line such as "Base, 100" above a wide matrix. */
    private static boolean startsTheMatrix(Row row, long widest) {
        return figures(row) > 0 && (isFigure(row, row.firstFilled()) || end(row) - row.firstFilled() >= widest);
    }

    private static boolean labelsTheColumns(Row row, Row next) {
        int start = row.firstFilled();
        boolean counts = IntStream.range(start, end(row))
                .allMatch(column -> TimeColumns.whole(row.text(column)) == column - start + 1);
        boolean wholeOrText = IntStream.range(start, end(row))
                .allMatch(column -> !isFigure(row, column) || TimeColumns.whole(row.text(column)) > 0);
        return (counts && end(row) - start > 1)
                || (wholeOrText
                        && (start > next.firstFilled() || (isCorner(row.text(start)) && !isFigure(row, start))));
    }

    private static boolean holdsNotes(Sheet sheet, int first, int column) {
        return sheet.row(first).text(column).matches("\\p{L}.*")
                && IntStream.range(first, Math.min(sheet.size(), first + 3))
                        .noneMatch(i -> isFigure(sheet.row(i), column));
    }

    private static boolean countsRows(Sheet sheet, int first, int column, int size) {
        return sheet.size() - first >= size
                && size > 1
                && IntStream.range(0, size)
                        .allMatch(i -> TimeColumns.whole(sheet.row(first + i).text(column)) == i + 1);
    }

    private static boolean isCorner(String text) {
        return CORNER.matcher(Heading.of(text).key()).matches();
    }

    private static long figures(Row row) {
        return IntStream.range(0, row.width())
                .filter(column -> isFigure(row, column))
                .count();
    }

    private static boolean isFigure(Row row, int column) {
        return Numbers.looksLikeOne(row.text(column));
    }
}
