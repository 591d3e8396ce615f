package dev.windlass.exchange;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A query option that settles what a file leaves open. */
public enum Option {
    ENCODING,
    DELIMITER("comma", "semicolon", "tab", "pipe", "space"),
    DECIMAL("point", "comma"),
    SHEET,
    COLUMN,
    DATE_ORDER("day-first", "month-first"),
    TIME_ZONE,
    COST_ORDER("constant-first", "quadratic-first"),
    EMISSION_ORDER("constant-first", "quadratic-first"),
    BASE_MVA,
    POWER_UNIT("mw", "pu", "kw", "gw"),
    SCALE,
    SPEED_UNIT("mps", "mph", "knots", "kmh"),
    BY("all", "hour"),
    MEASURED_HEIGHT_M,
    HUB_HEIGHT_M,
    SHEAR_EXPONENT,
    CALM_MPS,
    MAX_SPEED_MPS,
    NETWORK("true", "false"),
    COMMITMENT("true", "false"),
    RESERVE("true", "false"),
    AVAILABILITY("true", "false"),
    STORAGE("true", "false"),
    FORECASTS("true", "false"),
    QUANTILES("below", "exceeded"),
    CAPACITY_MW,
    FROM,
    TO,
    PERIOD_MINUTES,
    REGIONS;

    private final String choices;

    Option(String... choices) {
        this.choices = String.join(" ", choices);
    }

    /** Its name in a query: {@code baseMva}. */
    public String key() {
        return Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    /** Empty where it takes a number or free text. */
    public List<String> choices() {
        return choices.isEmpty() ? List.of() : List.of(choices.split(" "));
    }
}
