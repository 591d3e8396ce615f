package dev.windlass.exchange.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units in which wind is measured. */
public enum SpeedUnit {
    MPS(1, "m/s|mps|ms|ms\\^?[-−]1|m/sec|m[.·*]?s\\^?[-−]1|met(er|re)s/sec(ond)?"),
    MPH(0.44704, "mph|mp/h|mi/hr?|miles/h(our)?"),
    KNOTS(1852.0 / 3600, "knots?|kts?|kn"),
    KMH(1 / 3.6, "km/hr?|kmh|kph|kmph");

    private final double mps;
    private final Pattern spellings;

    SpeedUnit(double mps, String spellings) {
        this.mps = mps;
        this.spellings = Pattern.compile(spellings);
    }

    public static Optional<SpeedUnit> of(String unit) {
        return Arrays.stream(values())
                .filter(known -> known.spellings.matcher(unit).matches())
                .findFirst();
    }

    public double mps() {
        return mps;
    }
}
