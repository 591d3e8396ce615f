package dev.windlass.exchange.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the usual spellings of dates and times. */
final class StampParser {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:^|[t ,_]+)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?([ap]m)? ?(z|utc|gmt)?([-+]\\d\\d(?::?\\d\\d)?)?(?:\\[.*])?$");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[T :]?(\\d\\d)(\\d\\d)?(\\d\\d)?(Z)?)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)");
    private static final Pattern NAMED = Pattern.compile(
            "(?i)(?:[a-z]{3,9},? )??(?:(\\d{1,2})\\.?[- ]([a-z]{3,9})\\.?|([a-z]{3,9})\\.? (\\d{1,2})),?[- ](\\d{4}|\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?|0?[.,]\\d+|0|\\d\\.\\d+E-\\d+");

    private final boolean dayFirst;
    private final LocalDate serialZero;

    StampParser(boolean dayFirst, boolean datesFrom1904) {
        this.dayFirst = dayFirst;
        this.serialZero = datesFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** Null if the text is no time. An interval gives its start. */
    @Nullable
    Stamp parse(String cell) {
        int dash = cell.indexOf(" - ");
        String text = dash < 0 ? cell : cell.substring(0, dash);
        try {
            return text.isEmpty() || text.length() > 70 ? null : stamp(text);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private Stamp stamp(String text) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            Integer second = compact.group(4) == null
                    ? null
                    : second(number(compact, 4), number(compact, 5), number(compact, 6));
            return new Stamp(
                    LocalDate.of(number(compact, 1), number(compact, 2), number(compact, 3)),
                    second,
                    compact.group(7) == null ? null : ZoneOffset.UTC);
        } else if (SERIAL.matcher(text).matches()) {
            long seconds = Math.round(Double.parseDouble(text.replace(',', '.')) * Stamp.DAY_SECONDS);
            long days = seconds / Stamp.DAY_SECONDS;
            return new Stamp(days == 0 ? null : serialZero.plusDays(days), (int) (seconds % Stamp.DAY_SECONDS), null);
        }
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            return new Stamp(date(text), null, null);
        }
        int hour = time.group(4) == null
                ? number(time, 1)
                : number(time, 1) % 12 + (time.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        ZoneOffset offset =
                time.group(6) != null ? ZoneOffset.of(time.group(6)) : time.group(5) != null ? ZoneOffset.UTC : null;
        return new Stamp(
                time.start() == 0 ? null : date(text.substring(0, time.start())),
                second(hour, number(time, 2), number(time, 3)),
                offset);
    }

    private LocalDate date(String text) {
        Matcher match = YEAR_FIRST.matcher(text);
        if (match.matches()) {
            return LocalDate.of(number(match, 1), number(match, 2), number(match, 3));
        } else if (match.usePattern(YEAR_LAST).matches()) {
            boolean day = dayFirst || match.group(2).equals(".");
            return LocalDate.of(year(number(match, 4)), number(match, day ? 3 : 1), number(match, day ? 1 : 3));
        } else if (match.usePattern(NAMED).matches()) {
            boolean day = match.group(1) != null;
            int month = MONTHS.indexOf(match.group(day ? 2 : 3).substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
            return LocalDate.of(year(number(match, 5)), month, number(match, day ? 1 : 4));
        }
        throw new DateTimeException(text);
    }

    /** Whether the text begins with a date whose day and month could stand in either order. */
    static boolean hasYearLast(String text) {
        return YEAR_LAST.matcher(text).lookingAt();
    }

    private static int second(int hour, int minute, int second) {
        return hour == 24 && minute == 0 && second == 0
                ? Stamp.DAY_SECONDS
                : LocalTime.of(hour, minute, second).toSecondOfDay();
    }

    private static int year(int written) {
        return written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
