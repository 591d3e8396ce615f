package dev.windlass.solver.papers;

import dev.windlass.model.Objective;
import org.jspecify.annotations.Nullable;

/** What one SQP descent minimises: a function of the horizon's value and emission. */
sealed interface Merit {
    double of(double value, double emission);

    /** The derivative by the value. */
    double valueWeight(double value);

    double emissionWeight(double emission);

    /** The square of Khorramdel's MCF (eq. 31), or of the Total Index (eq. 32); null where a best total is not positive. */
    static @Nullable Merit compromise(Objective objective, double bestValue, double bestEmission) {
        boolean profit = objective.seeksProfit();
        return (profit ? -bestValue : bestValue) > 0 && bestEmission > 0
                ? new IdealRatio(profit, bestValue, bestEmission)
                : null;
    }

    record Sum(double ofValue, double ofEmission) implements Merit {
        @Override
        public double of(double value, double emission) {
            return ofValue * value + ofEmission * emission;
        }

        @Override
        public double valueWeight(double value) {
            return ofValue;
        }

        @Override
        public double emissionWeight(double emission) {
            return ofEmission;
        }
    }

    /** Under profit the value is the profit, negated. */
    record IdealRatio(boolean profit, double bestValue, double bestEmission) implements Merit {
        @Override
        public double of(double value, double emission) {
            return profit && value >= 0
                    ? Double.POSITIVE_INFINITY
                    : squaredRatio(value) + Math.pow(emission / bestEmission, 2);
        }

        @Override
        public double valueWeight(double value) {
            return 2 * squaredRatio(value) / Math.abs(value);
        }

        @Override
        public double emissionWeight(double emission) {
            return 2 * emission / (bestEmission * bestEmission);
        }

        private double squaredRatio(double value) {
            return Math.pow(profit ? bestValue / value : value / bestValue, 2);
        }
    }
}
