package dev.windlass.model;

import com.fasterxml.jackson.annotation.JsonCreator;

/** An input with one value for all periods, or one for each. */
public final class Series extends Numbers {
    private Series(double[] values) {
        super(values);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Series of(double... values) {
        return new Series(values);
    }

    public double at(int period) {
        return values[values.length == 1 ? 0 : period];
    }
}
