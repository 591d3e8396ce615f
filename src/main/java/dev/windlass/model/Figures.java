package dev.windlass.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in messages to people. */
public final class Figures {
    private static final MathContext DIGITS = new MathContext(7);

    private Figures() {}

    /** Seven significant digits, with no trailing zeros. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }
}
