package dev.windlass.exchange.cases;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.report.ColumnLog;
import dev.windlass.exchange.internal.report.TableReading;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.model.Vector;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A square matrix in a sheet, with the rows b0 and b00 that may follow a loss matrix, or a column b0 beside it. */
final class Matrix {
    private final Sheet sheet;
    private final Upload upload;
    private final MatrixLayout layout;
    private final Numbers numbers;
    private final int size;
    private final List<Integer> square = new ArrayList<>();
    private final Map<String, Integer> extras = new HashMap<>();

    Matrix(Sheet sheet, Upload upload) {
        this.sheet = sheet;
        this.upload = upload;
        layout = MatrixLayout.of(sheet);
        List<String> labels = layout.columnLabels();
        size = layout.width()
                - (labels.size() > 1 && extra(labels.get(labels.size() - 1)).equals("b0") ? 1 : 0);
        Draft.checkCount(size, "column", "units", upload.limits().units());
        if (sheet.size() > upload.limits().lossUnits()) { // The rows b0 and b00 alone may be longer.
            Draft.checkCount(size, "column", "loss-units", upload.limits().lossUnits());
        }
        numbers = new Numbers(
                sheet,
                IntStream.range(layout.first(), sheet.size()).mapToObj(sheet::row),
                IntStream.range(layout.left(), layout.left() + layout.width())
                        .boxed()
                        .toList(),
                upload);
        for (int i = layout.first(); i < sheet.size(); i++) {
            sort(i, sheet.row(i));
        }
        if (square.isEmpty() && extras.isEmpty()) {
            throw FileFault.at(sheet.place(), "There is no matrix here.").refusal();
        } else if (!square.isEmpty() && MatrixLayout.end(sheet.row(square.get(0))) > layout.left() + layout.width()) {
            upload.warn(sheet.place().say("The text to the right of the matrix was ignored."));
        }
        if (!square.isEmpty() && square.size() != size) {
            throw FileFault.at(
                            sheet.place(sheet.row(square.get(square.size() - 1)), null),
                            "The matrix has " + Wording.count(square.size(), "row") + " and "
                                    + Wording.count(size, "column") + ", but must be square.")
                    .refusal();
        }
    }

    private static String extra(String label) {
        return label.startsWith("\"")
                ? ""
                : Heading.of(label).key().replaceFirst("^b(0i?|oi?|i0)$", "b0").replaceFirst("^b(00|oo)(mw)?$", "b00");
    }

    static boolean isExtra(String label) {
        return extra(label).matches("b00?");
    }

    private void sort(int index, Row row) {
        if (CellText.isTotal(row.text(row.firstFilled()))) {
            upload.warn(sheet.place(row, null).say("This total was left out."));
            return;
        }
        String label = extra(row.text(row.firstFilled()));
        if (!isExtra(row.text(row.firstFilled()))) {
            if (square.size() < size) {
                square.add(index);
                return;
            }
            // Without labels, b0 and then b00 follow the square.
            label = layout.hasRowLabels()
                    ? ""
                    : row.filled().size() > 1 || (size == 1 && extras.isEmpty()) ? "b0" : "b00";
            upload.warn(sheet.place(row, null).say("The row below the matrix was read as " + label + "."));
        }
        if (label.isEmpty() || extras.putIfAbsent(label, index) != null) {
            throw FileFault.at(
                            sheet.place(row, null),
                            "The matrix has " + Wording.count(size, "column")
                                    + ", so this row is one too many. Remove it, or label it b0 or b00.")
                    .refusal();
        }
    }

    /** @param factor what the square's figures are multiplied by */
    void report(String field, double factor) {
        ColumnLog log = new ColumnLog();
        List<TableReading.Column> columns = new ArrayList<>();
        Row top = sheet.row(layout.first());
        for (int k = 0; k < layout.width(); k++) {
            int column = layout.left() + k;
            log.read(column, k < size ? field : "losses.b0");
            log.inferred(column);
            log.measured(column, "", k < size ? factor : 1);
            String label =
                    k < layout.columnLabels().size() ? layout.columnLabels().get(k) : "";
            columns.add(log.reading(column, Place.letters(column), label, top.text(column), false));
        }
        upload.report(() -> new TableReading(sheet.name(), square.size() + extras.size(), List.of(), columns));
    }

    String titles() {
        return layout.titles();
    }

    /**
     * For each id, the row that it labels; the file's own order if there are no labels to go by.
     *
     * @param ids empty if the case's are unknown
     */
    int[] order(List<String> ids) {
        List<String> across =
                layout.columnLabels().stream().limit(size).map(CellText::name).toList();
        List<String> down = layout.hasRowLabels()
                ? square.stream()
                        .map(i -> CellText.name(sheet.row(i).text(layout.left() - 1)))
                        .toList()
                : List.of();
        if (!across.equals(down) && !across.isEmpty() && Set.copyOf(across).equals(Set.copyOf(down))) {
            upload.fault(
                    sheet.place(),
                    "The rows and the columns are labelled in different orders. Give both in the same one.");
        }
        List<String> labels = across.isEmpty() ? down : across;
        if (!ids.isEmpty() && labels.size() == ids.size() && Set.copyOf(labels).equals(Set.copyOf(ids))) {
            return ids.stream().mapToInt(labels::indexOf).toArray();
        } else if (!Collections.disjoint(Set.copyOf(labels), ids) && labels.size() == ids.size()) {
            upload.fault(
                    sheet.place(),
                    "The matrix has no label for "
                            + Wording.some(ids.stream()
                                    .filter(id -> !labels.contains(id))
                                    .toList()) + ". Label it with the ids of the other sheets.");
        } else if (!labels.isEmpty() && size > 1) {
            upload.warn(sheet.place()
                    .say("The matrix keeps the file's order, " + Wording.some(labels)
                            + ". The case must list them in that order."));
        }
        return IntStream.range(0, size).toArray();
    }

    /** Empty if the sheet has only b0 or b00. */
    List<Vector> rows(int[] order, double factor) {
        return square.isEmpty()
                ? List.of()
                : Arrays.stream(order)
                        .mapToObj(i -> vector(sheet.row(square.get(i)), layout.left(), layout.width(), order, factor))
                        .toList();
    }

    Optional<Vector> b0(int[] order) {
        if (layout.width() > size && !square.isEmpty()) {
            return Optional.of(Vector.of(Arrays.stream(order)
                    .mapToDouble(i -> number(sheet.row(square.get(i)), layout.left() + size))
                    .toArray()));
        }
        return extraRow("b0").map(row -> vector(row, firstFigure(row), size, order, 1));
    }

    Optional<Row> extraRow(String label) {
        return Optional.ofNullable(extras.get(label)).map(sheet::row);
    }

    double scalar(Row row) {
        return vector(row, firstFigure(row), 1, new int[] {0}, 1).get(0);
    }

    private int firstFigure(Row row) {
        return Math.max(layout.left(), row.firstFilled() + (Numbers.looksLikeOne(row.text(row.firstFilled())) ? 0 : 1));
    }

    private Vector vector(Row row, int left, int width, int[] order, double factor) {
        if (IntStream.range(left + width, row.width()).anyMatch(column -> Numbers.looksLikeOne(row.text(column)))) {
            upload.fault(
                    sheet.place(row, MatrixLayout.end(row) - 1),
                    "This row should have " + Wording.count(width, "figure") + ", but has more.");
        }
        return Vector.of(Arrays.stream(order)
                .mapToDouble(j -> Numbers.scaled(number(row, left + j), factor))
                .toArray());
    }

    private double number(Row row, int column) {
        return numbers.required(row, column, () -> sheet.place(row, column));
    }
}
