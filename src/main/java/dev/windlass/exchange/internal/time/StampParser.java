package dev.windlass.exchange.internal.time;

import static java.util.Map.entry;

import dev.windlass.exchange.table.Stamp;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the usual spellings of dates and times. */
public final class StampParser {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:^|[t ,_]+)(\\d{1,2})(?:[:h](\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?|(?= ?[ap]m)) ?([ap]m)? ?(?:\\(?(z|utc|gmt|[a-z]{1,2}[sd]t|[cew]et)\\)?|\\*)? ?([-+]\\d\\d(?::?\\d\\d)?)?(?:\\[.*])?$");
    /** A date and a bare hour: 2026-06-15T07, 06/15/2026 HE07. */
    private static final Pattern DATE_AND_HOUR =
            Pattern.compile("(?i)(\\d+[-/.]\\d+[-/.]\\d+)(?:t| +(?:he ?)?)(\\d{1,2})(z)?");

    private static final Pattern INTERVAL = Pattern.compile(" [-–] |(?<=^\\d{1,2}:\\d\\d)[-–](?=\\d{1,2}:\\d\\d$)");
    private static final Pattern HOUR_RANGE = Pattern.compile("(\\d{1,2}) ?[-–] ?(\\d{1,2})");
    private static final Pattern BEGINNING = Pattern.compile("\\d{1,4}([-/. ])\\w{1,9}\\1\\d{1,4}|\\d{1,2}:\\d\\d");
    private static final Pattern EPOCH = Pattern.compile("(1\\d{9})(?:000)?");
    /** Hours from UTC. CST and CDT are left to the option timeZone, since China and America both have the first. */
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            entry("z", 0),
            entry("utc", 0),
            entry("gmt", 0),
            entry("bst", 1),
            entry("cet", 1),
            entry("cest", 2),
            entry("eet", 2),
            entry("eest", 3),
            entry("aest", 10),
            entry("aedt", 11),
            entry("est", -5),
            entry("edt", -4),
            entry("mst", -7),
            entry("mdt", -6),
            entry("pst", -8),
            entry("pdt", -7));

    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ](\\d{1,2})[-/. ](\\d{1,2})");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[T :]?(\\d\\d)(\\d\\d)?(\\d\\d)?(Z)?)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})(\\. |[-/. ])(\\d{1,2})\\2(\\d{4}|\\d\\d)");
    private static final Pattern NAMED = Pattern.compile(
            "(?i)(?:[a-z]{3,9},? )??(?:(\\d{1,2})\\.?[-/ ]?([a-z]{3,9})\\.?|([a-z]{3,9})\\.? (\\d{1,2}+)),?[-/ ]?(\\d{4}|\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?|0?[.,]\\d+|[01]|\\d\\.\\d+E-\\d+");

    private final boolean dayFirst;
    private final LocalDate serialZero;

    public StampParser(boolean dayFirst, boolean datesFrom1904) {
        this.dayFirst = dayFirst;
        this.serialZero = datesFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** Null if the text is no time. An interval gives its start. */
    public @Nullable Stamp parse(String cell) {
        Matcher dash = INTERVAL.matcher(cell);
        String text = isHourRange(cell)
                ? cell.split("\\D", -1)[0] + ":00"
                : dash.find() ? cell.substring(0, dash.start()) : cell;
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
            long seconds = Math.round(Double.parseDouble(text.replace(',', '.')) * Instants.DAY_SECONDS);
            return seconds <= Instants.DAY_SECONDS
                    ? new Stamp(null, (int) seconds, null)
                    : new Stamp(
                            serialZero.plusDays(seconds / Instants.DAY_SECONDS),
                            (int) (seconds % Instants.DAY_SECONDS),
                            null);
        } else if (compact.usePattern(EPOCH).matches()) {
            long seconds = Long.parseLong(compact.group(1));
            return new Stamp(
                    LocalDate.ofEpochDay(seconds / Instants.DAY_SECONDS),
                    (int) (seconds % Instants.DAY_SECONDS),
                    ZoneOffset.UTC);
        } else if (compact.usePattern(DATE_AND_HOUR).matches()) {
            return new Stamp(
                    date(compact.group(1)),
                    second(number(compact, 2), 0, 0),
                    compact.group(3) == null ? null : ZoneOffset.UTC);
        }
        Matcher time = TIME.matcher(text);
        if (!time.find()) {
            return new Stamp(date(text), null, null);
        }
        int hour = time.group(4) == null
                ? number(time, 1)
                : number(time, 1) % 12 + (time.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        ZoneOffset offset = time.group(6) != null
                ? ZoneOffset.of(time.group(6))
                : time.group(5) != null ? offset(time.group(5)) : null;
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
            boolean day = dayFirst || match.group(2).startsWith(".");
            return LocalDate.of(year(number(match, 4)), number(match, day ? 3 : 1), number(match, day ? 1 : 3));
        } else if (match.usePattern(NAMED).matches()) {
            boolean day = match.group(1) != null;
            int month = MONTHS.indexOf(match.group(day ? 2 : 3).substring(0, 3).toLowerCase(Locale.ROOT)) + 1;
            return LocalDate.of(year(number(match, 5)), month, number(match, day ? 1 : 4));
        }
        throw new DateTimeException(text);
    }

    /** Null for the name of no zone, or of one that is not certain. */
    public static @Nullable ZoneOffset offset(String zone) {
        Integer hours = ZONES.get(zone.toLowerCase(Locale.ROOT));
        return hours == null ? null : ZoneOffset.ofHours(hours);
    }

    static boolean isOne(String text) {
        return Stamp.parse(text).isPresent();
    }

    /** A quick test, for telling rows of data from text. */
    public static boolean beginsLikeOne(String text) {
        return Character.isDigit(text.charAt(0)) && BEGINNING.matcher(text).lookingAt();
    }

    public static boolean isInterval(String text) {
        return INTERVAL.matcher(text).find() || isHourRange(text);
    }

    /** 07-08, or 23 - 00. */
    private static boolean isHourRange(String text) {
        Matcher range = HOUR_RANGE.matcher(text);
        return range.matches() && (number(range, 1) + 1) % 24 == number(range, 2) % 24;
    }

    /** Whether whole numbers are times of day, such as 0015 or 2400, rather than a count. */
    static boolean lackColons(List<String> cells) {
        return cells.stream().allMatch(text -> text.matches("\\d{1,4}") && isClock(Integer.parseInt(text)))
                && cells.stream().anyMatch(text -> text.length() > 2);
    }

    private static boolean isClock(int hhmm) {
        return hhmm <= 2400 && hhmm % 100 < 60 && hhmm % 5 == 0;
    }

    public static String withColon(String hhmm) {
        return hhmm.matches("\\d{1,4}") ? ("000" + hhmm).replaceFirst(".*(..)(..)", "$1:$2") : hhmm;
    }

    /**
     * Whether bare numbers are times, as a spreadsheet's serials are: they read as such, and mostly rise by one step that
     * divides the hour. No load or price does.
     */
    static boolean runEvenly(List<String> cells) {
        if (!isOne(cells.get(0)) || !cells.stream().allMatch(StampParser::isOne)) {
            return false;
        }
        long[] seconds = cells.stream()
                .mapToLong(text -> Stamp.parse(text).orElseThrow().seconds())
                .distinct()
                .toArray();
        long step = Stamp.usualStep(seconds);
        long even = IntStream.range(1, seconds.length)
                .filter(t -> seconds[t] - seconds[t - 1] == step)
                .count();
        return step > 0 && step % 60 == 0 && 3_600 % step == 0 && 2 * even > seconds.length - 1 && seconds[0] % 60 == 0;
    }

    /** Whether the text begins with a date whose day and month could stand in either order. */
    static boolean hasYearLast(String text) {
        return YEAR_LAST.matcher(text).lookingAt();
    }

    private static int second(int hour, int minute, int second) {
        return hour == 24 && minute == 0 && second == 0
                ? Instants.DAY_SECONDS
                : LocalTime.of(hour, minute, second).toSecondOfDay();
    }

    public static int year(int written) {
        return written >= 100 || written < 0 ? written : written + (written < 70 ? 2000 : 1900);
    }

    private static int number(Matcher match, int group) {
        return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
    }
}
