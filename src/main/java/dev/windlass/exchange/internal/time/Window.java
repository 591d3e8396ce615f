package dev.windlass.exchange.internal.time;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.table.Stamp;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.rules.Wording;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The options {@code from} and {@code to}. As times, they take the periods that start at {@code from} or later and before
 * {@code to}; as numbers, the periods between the two, counted from 1 and with both included.
 */
public final class Window {
    private static final String NUMBER = "\\d{1,7}";

    private final Options options;
    private final @Nullable Stamp from;
    private final @Nullable Stamp to;
    private final int first;
    private final int last;

    public Window(Options options) {
        this.options = options;
        first = number(Option.FROM).orElse(1);
        last = number(Option.TO).orElse(Integer.MAX_VALUE);
        from = time(Option.FROM);
        Stamp end = time(Option.TO);
        // The same date twice can only mean that day.
        to = end != null && end.equals(from) && end.secondOfDay() == null
                ? new Stamp(end.local().toLocalDate().plusDays(1), null, null)
                : end;
    }

    private Optional<Integer> number(Option option) {
        return options.text(option).filter(text -> text.matches(NUMBER)).map(Integer::valueOf);
    }

    private @Nullable Stamp time(Option option) {
        return options.text(option)
                .filter(text -> !text.matches(NUMBER))
                // A query turns the + of an offset into a space.
                .map(text -> Stamp.parse(text.replaceFirst("(:\\d\\d) (\\d\\d:?\\d\\d)$", "$1+$2"))
                        .filter(stamp -> stamp.date() != null && text.matches("\\d{4}.*"))
                        .orElseThrow(() -> Options.wrong(
                                option,
                                text,
                                "a date or a time such as 2026-07-06 or 2026-07-06T06:00, or a period's number")))
                .orElse(null);
    }

    public boolean isSet() {
        return options.text(Option.FROM).isPresent() || options.text(Option.TO).isPresent();
    }

    /** Keeps the rows of a record that lie within, whatever their order. */
    public void apply(Table table, TimeColumns times) {
        if (!isSet()) {
            return;
        }
        Optional<ZoneId> zone = options.timeZone();
        int[] kept = IntStream.range(0, table.size())
                .filter(i -> {
                    Stamp stamp = times.hasStamps() ? times.stamp(table.row(i)) : null;
                    table.upload().stopIfFaulty();
                    if (stamp == null || stamp.date() == null) {
                        return holdsUndated(i);
                    }
                    ZoneId clock = stamp.offset() != null ? stamp.offset() : zone.orElse(ZoneOffset.UTC);
                    return holds(i, stamp.local().atZone(clock).toEpochSecond(), zone.orElse(clock));
                })
                .toArray();
        confirm(table, kept.length, table.size(), "");
        table.keep(kept);
    }

    /** @param clock the one that a bound without an offset is read on */
    boolean holds(int index, long epochSecond, ZoneId clock) {
        return numbers(index)
                && (from == null || epochSecond >= instant(from, clock))
                && (to == null || epochSecond < instant(to, clock));
    }

    boolean holdsUndated(int index) {
        if (from != null || to != null) {
            Option option = from != null ? Option.FROM : Option.TO;
            throw Options.wrong(
                    option, options.text(option).orElse(""), "a period's number, since the rows have no dates");
        }
        return numbers(index);
    }

    private boolean numbers(int index) {
        return index + 1 >= first && index + 1 <= last;
    }

    private static long instant(Stamp bound, ZoneId clock) {
        return bound.offset() != null
                ? bound.seconds()
                : bound.local().atZone(clock).toEpochSecond();
    }

    /** Whether it asks for time that lies outside these bounds of a file. */
    boolean overhangs(long startSecond, long endSecond, ZoneId clock) {
        return (from != null && instant(from, clock) < startSecond) || (to != null && instant(to, clock) > endSecond);
    }

    /** @param extent says what the file covers, if that is known */
    void confirm(Table table, int kept, int all, String extent) {
        if (kept == 0) {
            throw FileFault.at(
                            table.sheet().place(),
                            "None of the " + Wording.count(all, "row") + " lies between the options from and to."
                                    + extent)
                    .settledBy(Option.FROM)
                    .refusal();
        } else if (isSet()) {
            table.upload()
                    .warn("The options from and to took " + kept + " of " + Wording.count(all, "period") + "."
                            + extent);
        }
    }
}
