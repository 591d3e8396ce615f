package dev.windlass.uncertainty;

import dev.windlass.uncertainty.internal.CdfTable;
import java.util.function.BooleanSupplier;

/** A distribution that a table gives exactly: one forecast alone, or no uncertain output at all. */
record Tabled(CdfTable cdf) implements Distribution {
    static final Tabled NO_OUTPUT = new Tabled(new CdfTable(new double[] {0, 0}, new double[] {0, 1}));

    @Override
    public Quantile quantile(double probability, BooleanSupplier stopped) {
        return Quantile.of(cdf, probability, true);
    }
}
