package dev.windlass.bench;

import java.util.Locale;

/** A Markdown table, printed row by row so that a long run shows its progress. */
public final class Table {
    private Table() {}

    public static void start(String title, String... headings) {
        System.out.printf(
                "%n### %s%n%n| %s |%n|%s%n", title, String.join(" | ", headings), " --- |".repeat(headings.length));
    }

    /** @param format the cells' formats, with {@code |} between them */
    public static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }
}
