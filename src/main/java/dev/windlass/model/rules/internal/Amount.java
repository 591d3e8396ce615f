package dev.windlass.model.rules.internal;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.Series;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import org.jspecify.annotations.Nullable;

/** The kinds of figure that cannot be negative, each with the most that the solvers' tolerances can bear. */
public enum Amount {
    MW(Checks.LARGEST_MW, "Give it in MW, not in kW or W."),
    MWH(1e9, "Give it in MWh, not in kWh or Wh."),
    HOURS(1e6, "Give it in hours."),
    /** A price far above the fuel's hides the fuel cost in the rounding of the total. */
    PRICE(1e9, "Give a price that could really be paid, or use a larger unit of money."),
    /** What one start or stop costs or emits. */
    LUMP(1e12, "Check its exponent, or use a larger unit.");

    private final double most;
    private final String fix;

    Amount(double most, String fix) {
        this.most = most;
        this.fix = fix;
    }

    public double most() {
        return most;
    }

    /** True if the value is given and in range, so that other rules may rest on it. */
    public boolean check(String field, @Nullable Double value, Faults faults) {
        if (value != null && (value < 0 || value > most)) {
            faults.add(field, field + " is " + plain(value) + ", but " + (value < 0 ? signRule() : sizeRule()));
        }
        return value != null && value >= 0 && value <= most;
    }

    /** @param periods 0 when the horizon is unknown */
    public void check(String field, @Nullable Series series, int periods, Faults faults) {
        if (series != null) {
            Checks.length(field, series, periods, faults);
            Checks.each(field, series, value -> value < 0, signRule(), faults);
            Checks.each(field, series, value -> value > most, sizeRule(), faults);
        }
    }

    private static String signRule() {
        return "cannot be negative. Give it as a positive number, or as 0.";
    }

    private String sizeRule() {
        return "may be at most " + plain(most) + ". " + fix;
    }
}
