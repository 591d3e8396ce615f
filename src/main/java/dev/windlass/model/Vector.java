package dev.windlass.model;

import com.fasterxml.jackson.annotation.JsonCreator;

/** An immutable list of numbers, one for each unit or source. */
public final class Vector extends Numbers {
    private Vector(double[] values) {
        super(values);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Vector of(double... values) {
        return new Vector(values);
    }

    public double get(int index) {
        return values[index];
    }
}
