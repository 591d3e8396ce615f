package dev.windlass.uncertainty.internal.copula;

import dev.windlass.uncertainty.internal.Atoms;
import dev.windlass.uncertainty.internal.CdfTable;
import dev.windlass.uncertainty.internal.Mixture;
import dev.windlass.uncertainty.internal.RiskAccuracy;
import java.util.stream.IntStream;

/** The law of a sum as one sample shows it, with the standard error of its probability at each bin's edge. */
public final class SampledLaw {
    /** How many standard errors make a claim safe. */
    private static final double STANDARD_ERRORS = 5;

    /** How many will do where a miss would only waste a little output. */
    private static final double STANDARD_ERRORS_ON_SAFE_SIDE = 3;

    /** A bin is taken as uniform, so it may hold no more than this share of the probability below it. */
    private static final double MOST_BIN_SHARE = RiskAccuracy.SHARE / 2;

    private static final int MOST_PARTS = 256;

    /** Parts that would just do now may not once the sample has grown, so there are this many times as many. */
    private static final int SPARE_PARTS = 3;

    private final Bins bins;
    private final double[] masses;
    private final double[] tails;
    private final double[] errors;
    private final boolean fromTop;
    private final CdfTable table;

    /**
     * @param masses by bin, without the point masses
     * @param tails by edge, the probability below it or, from the top, that from it on
     */
    SampledLaw(Bins bins, Atoms atoms, double[] masses, double[] tails, double[] errors, boolean fromTop) {
        this.bins = bins;
        this.masses = masses;
        this.tails = tails;
        this.errors = errors;
        this.fromTop = fromTop;
        table = new Mixture(atoms, masses, bins.endsMw(), bins.capacityMw()).table(fromTop);
    }

    /** The estimate itself, which is as likely to be too low as too high. */
    public CdfTable table() {
        return table;
    }

    /** The estimate, raised wherever its error could otherwise exceed the stated share of it. */
    public CdfTable safeTable() {
        return table.raised((mw, probability) -> {
            // Across a point mass, the share suits the knot below it and the amount the knot above.
            int bin = bins.of(mw);
            double amount = Math.max(excessAt(bin), excessAt(bin + 1));
            return probability + Math.max(0, Math.min(amount, probability * (doubt(mw) - RiskAccuracy.SHARE)));
        });
    }

    private double excessAt(int edge) {
        return STANDARD_ERRORS * errors[edge] - RiskAccuracy.SHARE * below(edge);
    }

    /** Whether the sample is large enough for the probability at this output. */
    public boolean isTrueAt(double mw) {
        return doubt(mw) <= RiskAccuracy.SHARE;
    }

    /** How far above its estimate the probability may lie, as a share of it. */
    private double doubt(double mw) {
        int bin = bins.of(mw);
        return Math.max(doubtAt(bin), doubtAt(bin + 1));
    }

    private double doubtAt(int edge) {
        return below(edge) > 0 ? STANDARD_ERRORS * errors[edge] / below(edge) : 0;
    }

    public double standardErrorAt(double mw) {
        return errors[bins.of(mw)];
    }

    /** Whether the estimated quantile, and the safe one below it, both lie within this distance of the true one. */
    public boolean locates(double probability, double safeMw, double withinMw) {
        return brackets(probability, table.quantileMw(probability), withinMw, STANDARD_ERRORS)
                && brackets(probability, safeMw, withinMw, STANDARD_ERRORS_ON_SAFE_SIDE);
    }

    /** Whether the probability is clearly not yet reached a little below this output, and clearly passed a little above. */
    private boolean brackets(double probability, double mw, double withinMw, double margin) {
        int low = mw <= withinMw ? 0 : bins.of(mw - withinMw) + 1;
        int high = mw + withinMw >= bins.capacityMw() ? bins.count() : bins.of(mw + withinMw);
        int outer = fromTop ? high : low;
        int inner = fromTop ? low : high;
        double tail = fromTop ? 1 - probability : probability;
        return tails[outer] + margin * errors[outer] <= tail && tails[inner] - margin * errors[inner] >= tail;
    }

    /** This output or, if it lies in a spike that is too narrow to divide, the start of that. */
    public double clearOfSpike(double mw) {
        int bin = bins.of(mw);
        return coarseness(bin, 0) > 1 && mostParts(bin) == 1 ? bins.edgeMw(bin) : mw;
    }

    /** Whether a bin in this range holds too much to be taken as uniform, and more than the sample's own noise. */
    public boolean isCoarse(double fromMw, double toMw, double leastProbability) {
        return IntStream.rangeClosed(bins.of(fromMw), bins.of(toMw))
                .anyMatch(bin -> coarseness(bin, leastProbability) > 1
                        && masses[bin] > STANDARD_ERRORS * errors[bin + 1] / 2
                        && mostParts(bin) > 1);
    }

    /** The bins, with those in a range of outputs divided until they are well within their share. */
    Bins finerBins(double fromMw, double toMw, double leastProbability) {
        int first = bins.of(fromMw);
        int last = bins.of(toMw);
        return bins.divided(bin -> bin < first || bin > last
                ? 1
                : (int) Math.min(mostParts(bin), 1 + Math.floor(SPARE_PARTS * coarseness(bin, leastProbability))));
    }

    /** A bin's mass, in multiples of what it may hold. */
    private double coarseness(int bin, double leastProbability) {
        double below = Math.max(leastProbability, bin == 0 ? table.atMost(0) : below(bin));
        return masses[bin] == 0 ? 0 : masses[bin] / (MOST_BIN_SHARE * below);
    }

    private int mostParts(int bin) {
        return (int) Math.max(1, Math.min(MOST_PARTS, bins.widthMw(bin) / RiskAccuracy.finestMw(bins.capacityMw())));
    }

    private double below(int edge) {
        return fromTop ? 1 - tails[edge] : tails[edge];
    }
}
