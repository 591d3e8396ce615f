package dev.windlass.exchange.internal.time;

import dev.windlass.exchange.internal.text.Words;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a heading says of the times below it.
 *
 * @param part null where the heading does not name a time at all
 * @param plain whether it is a usual name and no more, which is trusted whatever the cells hold
 * @param offset that of a heading such as "Time (UTC)"
 */
public record TimeHeading(
        @Nullable Part part,
        boolean plain,
        Edge edge,
        @Nullable ZoneOffset offset) {
    public enum Part {
        TIME(
                "(start|local|utc|valid|date)?time(stamp|hour|utc|local|ofday)?|start|intervalstart|zeit|uhrzeit|zeitstempel|mtu"),
        DATE("date|datum|fecha|yyyymmdd"),
        YEAR("year|yr|yyyy|yy"),
        MONTH("month|mo|mm"),
        DAY("day|dy|dd"),
        HOUR("hours?|hr|h|hh|he|hourending|hourofday|stunde"),
        MINUTE("minutes?|mn"),
        COUNT("period|t|interval|step|index|no"),
        ZONE("timezone|tz");

        private final Pattern names;

        Part(String names) {
            this.names = Pattern.compile(names);
        }
    }

    /** Which end of its period a time names. */
    public enum Edge {
        START,
        END,
        UNSAID
    }

    /** The meanings that the option {@code column} offers for times. */
    public static final List<String> MEANINGS =
            List.of("time", "start", "end", "date", "hour", "hourBeginning", "hourEnding", "period");

    /** Operators build their headings from these words: OPR_HR, datetime_beginning_ept, "Local Time at End of Hour". */
    private static final Pattern COMPOUND = Pattern.compile("(?:time|stamp|snapshots?|date|dt|day|hour|hr|he|hora"
            + "|interval|period|step|index|number|end(?:ing|ed|e)?|begin(?:ning)?|start(?:ing)?|of|at|the|and"
            + "|utc|gmt|local|[ecmp][psd]t|ces?t|aest|settlement|delivery|trad(?:e|ing)|oper(?:ating)?|opr|market|data"
            + "|forecast)++");

    private static final Predicate<String> ENDS = Words.any(
            "end|ending|ended|ende|fin|bis|to|until|he|\\w*(?:interval|period|hour|hr|time)end\\w*|end(?:time|date)");
    private static final Predicate<String> STARTS = Words.any("\\w*start\\w*|\\w*begin\\w*|from|von|hb");
    /** When a forecast was made, rather than what it is for. */
    private static final Predicate<String> ISSUED = Words.any(
            "issued?|publish\\w*|posted|evaluated|created|creation|updated?|generated|run|modified|lastchanged|as of");

    private static final Pattern UTC = Pattern.compile("(?i)(?:utc|gmt) ?(?:([-+])(\\d{1,2})(?::?(\\d\\d))?)?");

    /** @param key the heading's name as letters and digits alone, and {@code text} all of it, with its unit */
    public static TimeHeading of(String key, String text) {
        Optional<Part> plain = Arrays.stream(Part.values())
                .filter(part -> part.names.matcher(key).matches())
                .findFirst();
        // The Australian market stamps each interval with its end, under these two headings.
        boolean ends = ENDS.test(text) || key.matches("he|settlementdate|intervaldatetime");
        boolean starts = STARTS.test(text);
        return new TimeHeading(
                plain.orElseGet(() -> compound(key)),
                plain.isPresent(),
                starts ? Edge.START : ends ? Edge.END : Edge.UNSAID,
                offset(text));
    }

    public static boolean isIssueTime(String text) {
        return ISSUED.test(text);
    }

    private static @Nullable Part compound(String key) {
        if (!COMPOUND.matcher(key).matches()) {
            return key.matches(".*(?<!half|quarter)hour(end|begin).*") ? Part.HOUR : null;
        } else if (key.matches(".*(time|stamp|snapshot).*|end")) {
            return Part.TIME;
        } else if (key.matches(".*(hour|hr|hora).*|he.*")) {
            return Part.HOUR;
        } else if (key.matches(".*(date|day).*|oprdt")) {
            return Part.DATE;
        }
        return key.matches(".*(interval|period).*") ? Part.COUNT : null;
    }

    private static @Nullable ZoneOffset offset(String text) {
        Matcher utc = UTC.matcher(text);
        if (!utc.find()) {
            return null;
        } else if (utc.group(1) == null) {
            return ZoneOffset.UTC;
        }
        int sign = utc.group(1).equals("-") ? -1 : 1;
        try {
            return ZoneOffset.ofHoursMinutes(
                    sign * Integer.parseInt(utc.group(2)),
                    sign * Integer.parseInt(Objects.requireNonNullElse(utc.group(3), "0")));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
