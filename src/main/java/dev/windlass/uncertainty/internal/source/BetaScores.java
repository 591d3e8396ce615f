package dev.windlass.uncertainty.internal.source;

import dev.windlass.uncertainty.internal.Normal;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * Tabulates a Beta variable against its normal score without inverting its distribution. The variable's logit is a
 * smooth function of the score, so it is enough to walk outwards from the middle and join the steps by cubics.
 */
final class BetaScores {
    private static final double SCORE_STEP = 0.4;
    private static final double LONGEST_LOGIT_STEP = 1;

    /** Beyond this logit the share is within 1e-12 of its end. */
    private static final double LAST_LOGIT = 28;

    /** @param slope of the logit against the score */
    private record Knot(double logit, double score, double slope) {}

    private BetaScores() {}

    static double[] shares(SolarSource source) {
        double[] shares = new double[ScoreCurve.NODES];
        Knot middle = knot(source, Math.log(source.alpha() / source.beta()));
        int firstAbove = (int) Math.ceil(ScoreCurve.position(middle.score()));
        walk(source, middle, firstAbove, 1, shares);
        walk(source, middle, firstAbove - 1, -1, shares);
        return shares;
    }

    private static void walk(SolarSource source, Knot start, int firstNode, int direction, double[] shares) {
        Knot near = start;
        Knot far = step(source, near, direction);
        for (int node = firstNode; node >= 0 && node < shares.length; node += direction) {
            double score = ScoreCurve.score(node);
            while (direction * (score - far.score()) > 0 && direction * far.logit() < LAST_LOGIT) {
                near = far;
                far = step(source, near, direction);
            }
            shares[node] = share(direction * (score - far.score()) > 0 ? far.logit() : hermite(near, far, score));
        }
    }

    private static Knot step(SolarSource source, Knot from, int direction) {
        return knot(source, from.logit() + direction * Math.min(LONGEST_LOGIT_STEP, SCORE_STEP * from.slope()));
    }

    private static Knot knot(SolarSource source, double logit) {
        double share = share(logit);
        double score = share < source.alpha() / (source.alpha() + source.beta())
                ? Normal.score(RegularizedBeta.value(share, source.alpha(), source.beta()))
                : -Normal.score(RegularizedBeta.complement(share, source.alpha(), source.beta()));
        return new Knot(logit, score, Normal.density(score) / (source.density(share) * share * (1 - share)));
    }

    private static double hermite(Knot near, Knot far, double score) {
        double width = far.score() - near.score();
        double u = (score - near.score()) / width;
        double rise = far.logit() - near.logit();
        double bend = (1 - u) * (width * near.slope() - rise) - u * (width * far.slope() - rise);
        return near.logit() + u * (rise + (1 - u) * bend);
    }

    private static double share(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }
}
