package dev.windlass.exchange.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of one row, trimmed. Past its end, cells are empty. */
public final class Row {
    /** Marks a cell that the workbook stores as a number, whose decimal mark is thus known. */
    static final String STORED_NUMBER = "\1";

    private final int number;
    private final String[] cells;

    Row(int number, String[] cells) {
        this.number = number;
        this.cells = cells;
    }

    /** From 1, as a spreadsheet shows it. */
    public int number() {
        return number;
    }

    public int width() {
        return cells.length;
    }

    public String text(int column) {
        return column >= cells.length ? "" : isStoredNumber(column) ? cells[column].substring(1) : cells[column];
    }

    String raw(int column) {
        return column >= cells.length ? "" : cells[column];
    }

    /** The cells left of {@code column}, followed by the label and by one cell of another row. */
    public Row cutAt(int column, String label, Row other, int otherColumn) {
        String[] cut = new String[column + 2];
        Arrays.setAll(cut, k -> k < column ? raw(k) : k == column ? label : other.raw(otherColumn));
        return new Row(other.number, cut);
    }

    /** A row of plain text. */
    public static Row of(int number, List<String> cells) {
        return new Row(number, cells.toArray(String[]::new));
    }

    public boolean isStoredNumber(int column) {
        return column < cells.length && cells[column].startsWith(STORED_NUMBER);
    }

    /** The first column with something in it. Every row has one. */
    public int firstFilled() {
        int column = 0;
        while (cells[column].isEmpty()) {
            column++;
        }
        return column;
    }

    public List<String> filled() {
        return IntStream.range(0, cells.length)
                .mapToObj(this::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
