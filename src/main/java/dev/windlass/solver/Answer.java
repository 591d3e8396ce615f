package dev.windlass.solver;

import dev.windlass.model.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * What a solver found, and what it proved.
 *
 * @param dispatch the best feasible schedule found, or null
 * @param value its goal; positive infinity without one
 * @param bound no feasible schedule has a lower goal; positive infinity proves that none exists
 */
public record Answer(@Nullable Dispatch dispatch, double value, double bound) {
    public static final Answer INFEASIBLE = new Answer(null, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Answer UNKNOWN = new Answer(null, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public boolean provenInfeasible() {
        return dispatch == null && bound == Double.POSITIVE_INFINITY;
    }

    public boolean provenWithin(double gap) {
        return dispatch != null && (bound >= value || Tolerances.gap(value, bound) <= gap);
    }
}
