package dev.windlass.exchange.table;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Iterator;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers of one table, whose decimal mark is found from the cells that allow only one reading. */
public final class Numbers {
    private static final int LONGEST = 60;
    private static final Pattern WITH_POINT = form("\\.", ",");
    private static final Pattern WITH_COMMA = form(",", ".");
    private static final Pattern BEFORE_SUPERSCRIPT = Pattern.compile("(?<=\\d)(?=[⁻⁰¹²³⁴-⁹])");
    private static final Pattern POWER_OF_TEN = Pattern.compile(" ?[x×*·] ?10\\^?([-+]?\\d+)$");

    private enum Mark {
        POINT,
        COMMA,
        UNKNOWN
    }

    private final Upload upload;
    private final Mark mark;

    /** @param columns those that hold numbers */
    public Numbers(Sheet sheet, Stream<Row> rows, Collection<Integer> columns, Upload upload) {
        this.upload = upload;
        this.mark = upload.options()
                .text(Option.DECIMAL)
                .map(name -> name.equals("point") ? Mark.POINT : Mark.COMMA)
                .orElseGet(() -> detect(sheet, rows, columns));
    }

    public static Numbers of(Table table, Collection<Integer> columns) {
        return new Numbers(table.sheet(), table.rows(), columns, table.upload());
    }

    private static Pattern form(String decimal, String thousands) {
        String whole = "\\d+|[1-9]\\d{0,2}(?:[" + thousands + " '’]\\d{3})+";
        return Pattern.compile(
                "[-+]?(?:(?:" + whole + ")(?:" + decimal + "\\d*)?|" + decimal + "\\d+)(?:[eE][-+]?\\d+)?");
    }

    private static Mark detect(Sheet sheet, Stream<Row> rows, Collection<Integer> columns) {
        long points = 0;
        long commas = 0;
        boolean anyComma = false;
        for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
            Row row = each.next();
            for (int column : columns) {
                if (column < row.width() && !row.isStoredNumber(column)) {
                    String text = tidy(row.text(column));
                    boolean point = WITH_POINT.matcher(text).matches();
                    boolean comma = WITH_COMMA.matcher(text).matches();
                    points += point && !comma ? 1 : 0;
                    commas += comma && !point ? 1 : 0;
                    anyComma |= comma && text.contains(",");
                }
            }
        }
        if (points + commas > 0) {
            return commas == 0 ? Mark.POINT : points == 0 ? Mark.COMMA : Mark.UNKNOWN;
        }
        return sheet.commaSeparated() && !anyComma ? Mark.POINT : Mark.UNKNOWN;
    }

    /** With either decimal mark. */
    public static boolean looksLikeOne(String text) {
        String tidy = tidy(text);
        return WITH_POINT.matcher(tidy).matches() || WITH_COMMA.matcher(tidy).matches();
    }

    /** Plain digits and signs for typographic ones, brackets and trailing minus signs. */
    private static String tidy(String text) {
        if (text.length() > LONGEST) {
            return "";
        } else if (text.chars().allMatch(c -> (c >= '+' && c <= '9') || c == 'e' || c == 'E') && !text.endsWith("-")) {
            return text;
        }
        String tidy = Normalizer.normalize(BEFORE_SUPERSCRIPT.matcher(text).replaceFirst("^"), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-');
        if (tidy.startsWith("(") && tidy.endsWith(")")) {
            tidy = "-" + tidy.substring(1, tidy.length() - 1);
        } else if (tidy.endsWith("-")) {
            tidy = "-" + tidy.substring(0, tidy.length() - 1);
        }
        return POWER_OF_TEN.matcher(tidy).replaceFirst("e$1");
    }

    /** NaN if the cell holds no number. If it could be either of two, that is also a fault. */
    public double orNaN(Row row, int column, Supplier<Place> place) {
        return row.isStoredNumber(column) ? Double.parseDouble(row.text(column)) : orNaN(row.text(column), place);
    }

    public double orNaN(String cell, Supplier<Place> place) {
        String text = tidy(cell);
        double byPoint = mark != Mark.COMMA && WITH_POINT.matcher(text).matches() ? parse(text, '.') : Double.NaN;
        double byComma = mark != Mark.POINT && WITH_COMMA.matcher(text).matches() ? parse(text, ',') : Double.NaN;
        if (Math.abs(byPoint - byComma) > 0) {
            upload.fault(FileFault.at(
                            place.get(),
                            quoted(cell) + " may be " + plain(byPoint) + " or " + plain(byComma)
                                    + ". Name the decimal mark with the option decimal: point or comma.")
                    .settledBy(Option.DECIMAL));
        }
        return Double.isNaN(byPoint) ? byComma : byPoint;
    }

    /** NaN after a fault. */
    public double required(Row row, int column, Supplier<Place> place) {
        return required(row, column, place, "Write 0 if that is meant.");
    }

    /** The same for a series in time, where a gap is a figure that nobody recorded. */
    public double inSeries(Row row, int column, Supplier<Place> place) {
        return required(
                row,
                column,
                place,
                "Fill the gap with the true figure or an estimate, or take the periods on one side of it with the options from and to.");
    }

    private double required(Row row, int column, Supplier<Place> place, String adviceOnGap) {
        double value = orNaN(row, column, place);
        if (Double.isFinite(value)) {
            return value;
        }
        String text = row.text(column);
        if (CellText.isMissing(text)) {
            upload.fault(
                    place.get(),
                    (text.isEmpty() ? "The cell is empty" : "The cell says " + quoted(text)) + ", but needs a number. "
                            + adviceOnGap);
        } else if (Double.isNaN(value) && looksLikeOne(text)) {
            upload.fault(
                    place.get(),
                    quoted(text) + " does not fit the stated decimal "
                            + mark.name().toLowerCase(Locale.ROOT) + ". Use one decimal mark throughout.");
        } else {
            upload.fault(
                    place.get(),
                    quoted(text) + " is not a finite number. Give the number alone, with any unit in the heading.");
        }
        return Double.NaN;
    }

    private static double parse(String text, char decimal) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == decimal) {
                plain.append('.');
            } else if (".,'’ ".indexOf(c) < 0) {
                plain.append(c);
            }
        }
        return Double.parseDouble(plain.toString());
    }

    /** The product, without the binary noise that would turn 0.07 × 100 into 7.000000000000001. */
    public static double scaled(double value, double factor) {
        double product = value * factor;
        return factor == 1 || !Double.isFinite(product)
                ? product
                : new BigDecimal(product).round(new MathContext(15)).doubleValue();
    }
}
