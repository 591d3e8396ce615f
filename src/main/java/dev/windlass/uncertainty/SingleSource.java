package dev.windlass.uncertainty;

import dev.windlass.model.Tolerances;
import dev.windlass.uncertainty.internal.source.SmoothSource;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;

/** One farm or plant alone, in closed form. */
record SingleSource(SmoothSource source) implements Distribution, OutputCdf {

    @Override
    public Quantile quantile(double probability, BooleanSupplier stopped) {
        double share = source.quantile(probability);
        double mw = share * source.capacityMw();
        // A steep law can hold much of its probability nearer to an end than a schedule can tell apart.
        double highestMw = source.massAtCapacity() > 0 ? source.capacityMw() : source.capacityMw() - Tolerances.MW;
        if (mw < Tolerances.MW || mw > highestMw) {
            double lowerMw = Math.min(mw, highestMw) < Tolerances.MW ? 0 : highestMw;
            return new Quantile(lowerMw, below(lowerMw), upTo(share(lowerMw)), true);
        }
        double below = share == 1 ? Math.min(probability, upTo(1)) : probability;
        double atMost = share == 1 ? 1 : probability;
        return new Quantile(mw, below, atMost, true);
    }

    @Override
    public OutputCdf cdf() {
        return this;
    }

    @Override
    public double below(double mw) {
        if (mw <= 0 || (mw <= Tolerances.MW && source.massAtZero() > 0)) {
            return 0;
        }
        return mw > source.capacityMw() + Tolerances.MW ? 1 : upTo(share(mw));
    }

    @Override
    public double atMost(double mw) {
        if (mw < -Tolerances.MW) {
            return 0;
        }
        return mw >= source.capacityMw() - Tolerances.MW ? 1 : upTo(share(mw));
    }

    @Override
    public double expectedShortfallMw(double mw) {
        if (mw >= source.capacityMw()) {
            return mw - source.meanMw();
        }
        double share = share(mw);
        return source.capacityMw() * Math.max(0, share * upTo(share) - source.moment(0, share));
    }

    @Override
    public double quantileMw(double probability) {
        return source.capacityMw() * source.quantile(probability);
    }

    @Override
    public double[] pointMassesMw(double leastProbability) {
        return DoubleStream.of(0, source.capacityMw())
                .filter(mw -> (mw == 0 ? source.massAtZero() : source.massAtCapacity()) >= leastProbability)
                .toArray();
    }

    private double share(double mw) {
        return Math.max(0, Math.min(1, mw / source.capacityMw()));
    }

    private double upTo(double share) {
        return Math.min(1, source.massAtZero() + source.mass(0, share));
    }
}
