package dev.windlass.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers as they stand in messages to people. */
public final class Figures {
    private static final MathContext DIGITS = new MathContext(7);
    private static final double LARGEST_WHOLE = 1e15;
    private static final int MOST_NAMED = 8;

    private Figures() {}

    /** The first few of these periods, counted from 1: "period 3", "periods 1, 2, 5". */
    public static String periods(int... indexes) {
        String listed = Arrays.stream(indexes)
                .limit(MOST_NAMED)
                .mapToObj(t -> String.valueOf(t + 1))
                .collect(Collectors.joining(", "));
        String rest = indexes.length > MOST_NAMED ? " and " + (indexes.length - MOST_NAMED) + " more" : "";
        return (indexes.length == 1 ? "period " : "periods ") + listed + rest;
    }

    /** Seven significant digits, with no trailing zeros. A whole number, such as a limit, keeps all of its digits. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
            return String.valueOf((long) value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }
}
