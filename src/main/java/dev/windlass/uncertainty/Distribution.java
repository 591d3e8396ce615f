package dev.windlass.uncertainty;

import dev.windlass.model.Tolerances;
import dev.windlass.uncertainty.internal.RiskAccuracy;
import java.util.function.BooleanSupplier;

/** The total output of the sources of one period. */
interface Distribution {
    /**
     * @param below Pr(R &lt; mw), which is less than the probability asked for when {@code mw} lies on a point mass
     * @param atMost Pr(R ≤ mw)
     * @param accurate false if the work ran out before the stated accuracy was reached
     */
    record Quantile(double mw, double below, double atMost, boolean accurate) {
        static Quantile at(double mw, OutputCdf cdf) {
            return new Quantile(mw, cdf.below(mw), cdf.atMost(mw), true);
        }

        static Quantile of(OutputCdf cdf, double probability, boolean accurate) {
            return of(cdf, cdf.quantileMw(probability), probability, accurate);
        }

        /** At an output no higher than this probability's quantile. One a tolerance above 0 or a point mass is put on it. */
        static Quantile of(OutputCdf cdf, double mw, double probability, boolean accurate) {
            double counted = mw < Tolerances.MW ? 0 : mw;
            double below = Math.min(probability, cdf.below(counted));
            if (below < (1 - RiskAccuracy.SHARE / 2) * Math.min(probability, cdf.atMost(counted))) {
                counted = Math.min(counted, cdf.quantileMw(below));
            }
            return new Quantile(counted, below, cdf.atMost(counted), accurate);
        }

        Quantile movedTo(double otherMw) {
            return new Quantile(otherMw, below, atMost, accurate);
        }
    }

    /** Refines its work around this one probability, so it is accurate in the far tails too. */
    Quantile quantile(double probability, BooleanSupplier stopped);

    OutputCdf cdf();

    /** The probabilities at one output, which take less work than the whole function. */
    default Quantile at(double mw, BooleanSupplier stopped) {
        return Quantile.at(mw, cdf());
    }

    /** How far a quantile may be off; 0 for a closed form. */
    default double accuracyMw() {
        return 0;
    }
}
