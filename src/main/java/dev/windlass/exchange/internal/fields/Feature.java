package dev.windlass.exchange.internal.fields;

import dev.windlass.exchange.Option;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A part of the model that tables often describe in passing. A column of buses or start costs must not change a plain
 * dispatch unasked, so each has an option: see {@link Features}.
 */
public enum Feature {
    NETWORK(Option.NETWORK, "bus|demandShare|(case\\.)?network\\..*|study\\.contingencies"),
    COMMITMENT(Option.COMMITMENT, "commitment\\..*"),
    RESERVE(Option.RESERVE, "(case\\.)?reserveMw|maxReserveMw"),
    AVAILABILITY(Option.AVAILABILITY, "availableMw|requiredMw"),
    STORAGE(Option.STORAGE, "inflowMw");

    private final Option option;
    private final Pattern paths;

    Feature(Option option, String paths) {
        this.option = option;
        this.paths = Pattern.compile(paths);
    }

    public static Optional<Feature> of(String path) {
        return Arrays.stream(values())
                .filter(feature -> feature.paths.matcher(path).matches())
                .findFirst();
    }

    Option option() {
        return option;
    }

    /** The warning for a column, a setting or a sheet that is passed over. */
    public String ignored(String what) {
        return "The " + what + " was ignored. The option " + option.key() + "=true reads it.";
    }
}
