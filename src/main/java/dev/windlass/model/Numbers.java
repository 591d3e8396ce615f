package dev.windlass.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers that never change, and stand in JSON as a list. Lists of different kinds are never equal. */
abstract sealed class Numbers permits Series, Vector {
    final double[] values;

    Numbers(double[] values) {
        this.values = values.clone();
    }

    public int size() {
        return values.length;
    }

    @JsonValue
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numbers that && getClass() == that.getClass() && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
