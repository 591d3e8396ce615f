package dev.windlass.model.rules;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.Series;
import dev.windlass.model.Vector;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Rules that many fields share. NaN stands in for an unreadable number, and passes them all. */
public final class Checks {
    /** Beyond this, sums of doubles cannot hold a balance to 1e-6 MW. */
    public static final double LARGEST_MW = 1e7;

    private static final int LONGEST_TEXT = 500;

    private Checks() {}

    public static void megawatts(String field, double value, Faults faults) {
        if (Math.abs(value) > LARGEST_MW) {
            faults.add(field, field + " is " + plain(value) + ", but " + megawattRule());
        }
    }

    static String megawattRule() {
        return "power must lie within ±" + plain(LARGEST_MW)
                + " MW for the balance to hold to 1e-6 MW. Give it in MW, not in kW or W.";
    }

    public static void positive(String field, double value, Faults faults) {
        if (value <= 0) {
            faults.add(field, field + " is " + plain(value) + ", but must be above 0.");
        }
    }

    public static void between(String field, double value, double least, double most, Faults faults) {
        if (value < least || value > most) {
            faults.add(
                    field,
                    field + " is " + plain(value) + ", but must be from " + plain(least) + " to " + plain(most) + ".");
        }
    }

    public static void text(String field, @Nullable String value, Faults faults) {
        if (value != null && value.length() > LONGEST_TEXT) {
            faults.add(field, field + " has " + value.length() + " characters. Shorten it to " + LONGEST_TEXT + ".");
        }
    }

    /** @param periods 0 when the horizon is unknown */
    public static void length(String field, Series series, int periods, Faults faults) {
        if (series.size() == 0) {
            faults.add(field, field + " is empty. Give one value for all periods, or one for each.");
        } else if (periods > 0 && series.size() != 1 && series.size() != periods) {
            faults.add(
                    field,
                    field + " has " + Wording.count(series.size(), "value") + ", but demandMw sets "
                            + Wording.count(periods, "period") + ". Give one value for all periods, or one for each.");
        }
    }

    /** @param rule finishes the sentence "x is 3, but …" */
    public static void each(String field, Series series, DoublePredicate wrong, String rule, Faults faults) {
        for (int t = 0; t < series.size() && !faults.full(); t++) {
            if (wrong.test(series.at(t))) {
                faults.at(field).at(t).add(field + " is " + plain(series.at(t)) + ", but " + rule);
            }
        }
    }

    /** Reports a matrix that is not {@code size} × {@code size}; true if it is. */
    public static boolean square(String field, List<Vector> rows, int size, String noun, Faults faults) {
        String need = ", but the case has " + Wording.count(size, noun) + ". Give one for each, in the case's order.";
        if (rows.size() != size) {
            faults.add(field, field + " has " + Wording.count(rows.size(), "row") + need);
            return false;
        }
        boolean square = true;
        for (int i = 0; i < size; i++) {
            if (rows.get(i).size() != size) {
                faults.at(field)
                        .at(i)
                        .add("This row of " + field + " has "
                                + Wording.count(rows.get(i).size(), "value") + need);
                square = false;
            }
        }
        return square;
    }
}
