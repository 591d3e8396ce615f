package dev.windlass.solver.papers;

/** Fuzzy memberships of the two objectives: 1 at a front's best, 0 at its worst, and on in a straight line beyond. */
record Membership(Score cheapest, Score cleanest) {

    /**
     * The smaller membership.
     *
     * @param lean 0 weighs the two alike; towards −1 asks for more of the value's, towards 1 for more of the emission's
     */
    double least(Score score, double lean) {
        double ofValue = (cleanest.value() - score.value()) / range(cheapest.value(), cleanest.value());
        double ofEmission = (cheapest.emission() - score.emission()) / range(cleanest.emission(), cheapest.emission());
        return Math.min(ofValue + lean / 2, ofEmission - lean / 2);
    }

    private static double range(double best, double worst) {
        return Math.max(worst - best, 1e-12 * Math.max(1, Math.abs(best)));
    }
}
