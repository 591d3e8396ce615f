package dev.windlass.uncertainty;

/**
 * The distribution function of a period's total renewable output R. A point mass within the tolerance of the
 * constraints counts as lying on the figure asked for, so a schedule that rounding puts a hair above rated power is not
 * said to fall short whenever the farm runs at rated power.
 */
public interface OutputCdf {
    /** Pr(R &lt; mw). */
    double below(double mw);

    /** Pr(R ≤ mw). */
    double atMost(double mw);

    /** E[max(0, mw − R)], which is the integral of the distribution function up to {@code mw}. */
    double expectedShortfallMw(double mw);

    /** The largest output that R falls short of with at most this probability. */
    double quantileMw(double probability);

    /** Where R has point masses of at least this probability, in rising order. */
    double[] pointMassesMw(double leastProbability);
}
