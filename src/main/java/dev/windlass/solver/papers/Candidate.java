package dev.windlass.solver.papers;

/** A repaired vector and its score. Populations and archives share the vector, so nothing may change it. */
final class Candidate {
    private final double[] mw;
    private final Score score;

    Candidate(double[] mw, Score score) {
        this.mw = mw;
        this.score = score;
    }

    double[] mw() {
        return mw;
    }

    Score score() {
        return score;
    }
}
