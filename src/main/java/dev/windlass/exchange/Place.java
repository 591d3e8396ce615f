package dev.windlass.exchange;

import static dev.windlass.model.rules.Wording.quoted;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a file something stands.
 *
 * @param sheet null in a text file
 * @param row from 1, as a spreadsheet or an editor shows it
 * @param column from 0
 */
public record Place(
        @Nullable String sheet,
        @Nullable Integer row,
        @Nullable Integer column,
        @Nullable String heading) {
    public static final Place FILE = new Place(null, null, null, null);

    public static Place line(int line) {
        return new Place(null, line, null, null);
    }

    /** A, B, …, Z, AA. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Puts the place before a sentence. */
    public String say(String sentence) {
        List<String> parts = new ArrayList<>();
        if (sheet != null) {
            parts.add("sheet " + quoted(sheet));
        }
        if (row != null) {
            parts.add((sheet == null && column == null ? "line " : "row ") + row);
        }
        if (column != null) {
            parts.add("column " + letters(column)
                    + (heading == null || heading.isEmpty() ? "" : " (" + quoted(heading) + ")"));
        }
        String place = String.join(", ", parts);
        return place.isEmpty()
                ? sentence
                : Character.toUpperCase(place.charAt(0)) + place.substring(1) + ": " + sentence;
    }
}
