package dev.windlass.uncertainty.internal;

import dev.windlass.model.Tolerances;

/** How true a stated probability must be. Where a law is steep, an output that is nearly right says nothing of that. */
public final class RiskAccuracy {
    /** The true probability exceeds the stated one by at most this share of it. */
    public static final double SHARE = 0.02;

    /** Smaller probabilities are held to the same absolute error as this one, unless they were asked for. */
    public static final double LEAST_PROBABILITY = 1e-8;

    private static final double FINEST_SHARE_OF_CAPACITY = 1e-12;

    private RiskAccuracy() {}

    /** Outputs closer than this need not be told apart: it is well inside the constraints' tolerance. */
    public static double finestMw(double capacityMw) {
        return Math.max(Tolerances.MW / 100, FINEST_SHARE_OF_CAPACITY * capacityMw);
    }
}
