package dev.windlass.uncertainty;

import java.util.function.BooleanSupplier;

/** A period without sources, or a night with solar plants alone. */
final class NoOutput implements Distribution {
    @Override
    public Quantile quantile(double probability, BooleanSupplier stopped) {
        return new Quantile(0, 0, 1, true);
    }

    @Override
    public OutputCdf cdf() {
        return new CdfTable(new double[] {0, 0}, new double[] {0, 1});
    }
}
