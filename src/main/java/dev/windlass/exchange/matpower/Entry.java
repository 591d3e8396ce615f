package dev.windlass.exchange.matpower;

import dev.windlass.model.Vector;
import java.math.BigDecimal;

/** A row of one of the case's tables, and the line on which it starts. */
record Entry(int line, Vector values) {
    /** By MATPOWER's column numbers, which count from 1. A row that ends earlier gives 0. */
    double at(int column, String name) {
        double value = column <= values.size() ? values.get(column - 1) : 0;
        if (!Double.isFinite(value)) {
            throw Source.refusal(line, name + " is " + value + ", but must be a finite number.");
        }
        return value;
    }

    /** A limit that MATPOWER lets be infinite. That gives 0, its other way of saying that there is none. */
    double limitAt(int column, String name) {
        return column <= values.size() && Double.isInfinite(values.get(column - 1)) ? 0 : at(column, name);
    }

    /** A bus's number, as an id. */
    String busAt(int column, String name) {
        return BigDecimal.valueOf(at(column, name)).stripTrailingZeros().toPlainString();
    }
}
