package dev.windlass.model.rules.internal;

/** How large a case's figures may be for double precision to serve. */
public final class Magnitudes {
    /** Beyond this, a sum of outputs cannot hold a balance to its tolerance. */
    public static final double LARGEST_TOTAL_MW = 1e8;

    /** For costs, prices and emissions: their totals and squares stay far from overflow. */
    public static final double LARGEST_RATE = 1e15;

    private Magnitudes() {}
}
