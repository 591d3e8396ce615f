package dev.windlass.exchange.matpower;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.model.Vector;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a matrix of plain numbers between square brackets. */
final class TableReader {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(inf|nan)");
    private static final int MOST_COLUMNS = 10_000;
    private static final int LONGEST_NUMBER = 100;

    private TableReader() {}

    /** @param source at the opening bracket */
    static List<Entry> read(Source source, String name, int leastColumns) {
        int opened = source.line();
        source.next();
        List<Entry> rows = new ArrayList<>();
        double[] row = new double[MOST_COLUMNS];
        int size = 0;
        int line = opened;
        while (true) {
            source.skipBlanks();
            char c = source.peek();
            if (c == Source.END) {
                throw Source.refusal(opened, "The table " + name + " is never closed. The file may be cut short.");
            } else if (c == ',') {
                source.next();
            } else if (c == ';' || c == '\n' || c == ']') {
                if (size > 0) {
                    checkWidth(rows, size, line, name, leastColumns);
                    rows.add(new Entry(line, Vector.of(Arrays.copyOf(row, size))));
                    size = 0;
                }
                if (source.next() == ']') {
                    return rows;
                }
            } else if (size == MOST_COLUMNS) {
                throw Source.refusal(
                        line, "A row of " + name + " has more than " + Wording.count(MOST_COLUMNS, "column") + ".");
            } else {
                line = size == 0 ? source.line() : line;
                row[size++] = number(source, name);
            }
        }
    }

    /** A cost row says its own length; in the other tables a lost figure would shift the columns. */
    private static void checkWidth(List<Entry> rows, int size, int line, String name, int leastColumns) {
        if (size < leastColumns) {
            throw Source.refusal(
                    line,
                    "This row of " + name + " has " + Wording.count(size, "column") + ", but needs at least "
                            + leastColumns + ".");
        } else if (!name.equals("gencost")
                && !rows.isEmpty()
                && rows.get(0).values().size() != size) {
            throw Source.refusal(
                    line,
                    "This row of " + name + " has " + Wording.count(size, "column") + ", but the first has "
                            + rows.get(0).values().size() + ".");
        }
    }

    static boolean isNumber(CharSequence text) {
        return NUMBER.matcher(text).matches();
    }

    static double parse(String number) {
        return Double.parseDouble(number.replace('d', 'e').replace('D', 'e'));
    }

    private static double number(Source source, String name) {
        StringBuilder token = new StringBuilder();
        do {
            token.append(source.next());
        } while (" \t\f\u00A0\n,;]%#".indexOf(source.peek()) < 0
                && source.peek() != Source.END
                && !source.atContinuation()
                && token.length() < LONGEST_NUMBER);
        if (token.length() < LONGEST_NUMBER && isNumber(token)) {
            return parse(token.toString());
        } else if (NOT_FINITE.matcher(token).matches()) {
            return Character.toLowerCase(token.charAt(token.length() - 1)) == 'f'
                    ? Double.POSITIVE_INFINITY
                    : Double.NaN;
        }
        throw Source.refusal(
                source.line(),
                quoted(token.toString()) + " in " + name
                        + " is not a plain number. The file is read, not run: write the value out, as savecase does.");
    }
}
