package dev.windlass.exchange;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.model.json.Spelling;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The options sent with a file. */
public final class Options {
    public static final Options NONE = of(Map.of());

    private final Map<Option, List<String>> values;

    private Options(Map<Option, List<String>> values) {
        this.values = values;
    }

    /** @throws RefusedFileException for an unknown option or choice, since ignoring one could change the figures */
    public static Options of(Map<String, List<String>> query) {
        Map<String, Option> known = new LinkedHashMap<>();
        Arrays.stream(Option.values()).forEach(option -> known.put(option.key(), option));
        Map<Option, List<String>> values = new EnumMap<>(Option.class);
        query.forEach((key, given) -> {
            Option option = known.get(key);
            if (option == null) {
                String hint = Spelling.closest(key, known.keySet())
                        .map(meant -> "Did you mean " + meant + "?")
                        .orElse("The options are " + String.join(", ", known.keySet()) + ".");
                throw new RefusedFileException(
                        RefusedFileException.Kind.OPTION,
                        List.of(FileFault.at(Place.FILE, "There is no option " + quoted(key) + ". " + hint)));
            }
            if (option != Option.COLUMN
                    && option != Option.CAPACITY_MW
                    && option != Option.REGIONS
                    && Set.copyOf(given).size() != 1) {
                throw wrong(option, String.join(" and ", given), "given once");
            }
            if (!option.choices().isEmpty() && !option.choices().containsAll(given)) {
                throw wrong(option, given.get(0), "one of " + String.join(", ", option.choices()));
            }
            values.put(option, List.copyOf(given));
        });
        return new Options(values);
    }

    public static RefusedFileException wrong(Option option, String value, String expected) {
        FileFault fault = FileFault.at(
                Place.FILE, "The option " + option.key() + " is " + quoted(value) + ", but must be " + expected + ".");
        return new RefusedFileException(RefusedFileException.Kind.OPTION, List.of(fault.settledBy(option)));
    }

    public List<String> all(Option option) {
        return values.getOrDefault(option, List.of());
    }

    public Optional<String> text(Option option) {
        return all(option).stream().findFirst();
    }

    public boolean is(Option option, String choice) {
        return all(option).contains(choice);
    }

    public Optional<Double> number(Option option, double least, double most) {
        return text(option).map(text -> {
            double value =
                    text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
            if (value >= least && value <= most) {
                return value;
            }
            throw wrong(option, text, "a number from " + plain(least) + " to " + plain(most));
        });
    }

    public Optional<Double> baseMva() {
        return number(Option.BASE_MVA, 1e-3, 1e6);
    }

    public Optional<Double> periodMinutes() {
        return number(Option.PERIOD_MINUTES, 1.0 / 60, 10_080);
    }

    public Optional<Integer> periodSeconds() {
        return periodMinutes().map(minutes -> (int) Math.round(60 * minutes));
    }

    public Optional<ZoneId> timeZone() {
        return text(Option.TIME_ZONE).map(text -> {
            try {
                return ZoneId.of(text.replace(' ', '+')); // A query turns + into a space.
            } catch (DateTimeException e) {
                throw wrong(Option.TIME_ZONE, text, "a zone such as Europe/Berlin or UTC, or an offset such as -05:00");
            }
        });
    }
}
