package dev.windlass.uncertainty;

/**
 * One wind farm or solar plant in one period. Its output is a share of its capacity, with possible point masses at 0
 * and 1 and a continuous part between them. Sources with equal parameters are equal.
 */
sealed interface Source permits WindSource, SolarSource {
    double capacityMw();

    double massAtZero();

    double massAtCapacity();

    /** The continuous part's density; may be infinite at the ends. */
    double density(double share);

    /** The continuous part's probability between two shares, with full relative precision in both tails. */
    double mass(double from, double to);

    /** The integral of share times density between two shares. */
    double moment(double from, double to);

    /** The largest share that the output falls short of with at most this probability. */
    double quantile(double probability);

    ScoreCurve scoreCurve();

    default double meanMw() {
        return capacityMw() * (moment(0, 1) + massAtCapacity());
    }
}
