package dev.windlass.uncertainty;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** A sure output plus an uncertain one. Keeping them apart spends all the accuracy on the uncertain part. */
record AboveFloor(double floorMw, Distribution rest) implements Distribution {
    @Override
    public Quantile quantile(double probability, BooleanSupplier stopped) {
        Quantile found = rest.quantile(probability, stopped);
        return found.movedTo(floorMw + found.mw());
    }

    @Override
    public Quantile at(double mw, BooleanSupplier stopped) {
        return rest.at(mw - floorMw, stopped).movedTo(mw);
    }

    @Override
    public OutputCdf cdf() {
        return new Cdf(floorMw, rest.cdf());
    }

    @Override
    public double accuracyMw() {
        return rest.accuracyMw();
    }

    record Cdf(double floorMw, OutputCdf rest) implements OutputCdf {
        @Override
        public double below(double mw) {
            return rest.below(mw - floorMw);
        }

        @Override
        public double atMost(double mw) {
            return rest.atMost(mw - floorMw);
        }

        @Override
        public double expectedShortfallMw(double mw) {
            return rest.expectedShortfallMw(mw - floorMw);
        }

        @Override
        public double quantileMw(double probability) {
            return floorMw + rest.quantileMw(probability);
        }

        @Override
        public double[] pointMassesMw(double leastProbability) {
            return Arrays.stream(rest.pointMassesMw(leastProbability))
                    .map(mw -> floorMw + mw)
                    .toArray();
        }
    }
}
