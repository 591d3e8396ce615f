package dev.windlass.solver.papers;

/**
 * How good a repaired vector is.
 *
 * @param value its total of the goal
 * @param emission its total emission on a front; 0 under a single objective
 * @param violation how far the repair stayed from feasible
 */
record Score(double value, double emission, double violation) {

    boolean feasible() {
        return violation == 0;
    }

    /** Deb's constrained domination: the smaller violation wins, and Pareto's order decides between equals. */
    boolean dominates(Score other) {
        if (violation != other.violation) {
            return violation < other.violation;
        }
        return value <= other.value && emission <= other.emission && (value < other.value || emission < other.emission);
    }
}
