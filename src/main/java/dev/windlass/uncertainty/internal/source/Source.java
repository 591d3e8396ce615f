package dev.windlass.uncertainty.internal.source;

import dev.windlass.uncertainty.internal.Atoms;

/**
 * One wind farm, solar plant or forecast in one period. Its output is a sure floor plus a share of its capacity, with
 * point masses and a continuous part. Sources with equal parameters are equal.
 */
public sealed interface Source permits SmoothSource, ForecastSource {
    /** The least that it can give. */
    double floorMw();

    /** The most that it can give above its floor. */
    double capacityMw();

    /** Its rating, which a forecast may rule out reaching. */
    double installedMw();

    /** With the floor. */
    double meanMw();

    double massAtZero();

    /** At their outputs above the floor. */
    Atoms atoms();

    /** The continuous part's probability between two shares, with full relative precision in both tails. */
    double mass(double from, double to);

    /** The integral of share times density between two shares. */
    double moment(double from, double to);

    /** The largest share that the output falls short of with at most this probability. */
    double quantile(double probability);

    ScoreMap scoreCurve();
}
