package dev.windlass.solver.horizon.internal.cells;

import dev.windlass.solver.Dispatch;
import org.jspecify.annotations.Nullable;

/** A feasible schedule and its goal. */
public record Plan(Dispatch dispatch, double value) {

    /** Null unless the horizon admits the schedule. */
    public static @Nullable Plan of(Horizon horizon, Dispatch dispatch) {
        return horizon.admits(dispatch) ? new Plan(dispatch, horizon.value(dispatch)) : null;
    }

    /** The lower of two, either of which may be missing; the first on a tie. */
    public static @Nullable Plan better(@Nullable Plan first, @Nullable Plan second) {
        return second == null || (first != null && first.value <= second.value) ? first : second;
    }
}
