package dev.windlass.uncertainty.internal.source;

/** A source's output above its floor, against the normal score that the copula gives it. */
public interface ScoreMap {
    double outputMw(double score);

    /**
     * Adds the output at evenly spaced scores to the totals, of which there are at most 32.
     *
     * @return a bit for each step at which the source is off its point masses
     */
    long addAlong(double firstScore, double scoreStep, double[] totalsMw);
}
