package dev.windlass.study;

import dev.windlass.model.WireNamed;

/** What a study established. */
public enum Outcome implements WireNamed {
    /** Every solution is proven within the requested gap. */
    OPTIMAL,
    /** The schedules are feasible, and their gaps say how far from the best they can be. */
    FEASIBLE,
    /** No feasible schedule exists. */
    INFEASIBLE,
    /** Nothing was found, and nothing was proven. */
    UNSOLVED
}
