package dev.windlass.solver.internal.formulation.terms;

import dev.windlass.solver.Goal;
import java.util.Set;

/**
 * What a solve minimises: a goal, or by how much the last period must miss some of its constraints.
 *
 * @param measured the constraints that the last period may break, at a rate of 1 for each unit of the miss
 */
public record Aim(Goal goal, Set<Miss> measured) {
    private static final Goal NO_GOAL = new Goal(0, 0, 0);

    /** Any schedule will do. */
    public static final Aim NONE = of(NO_GOAL);

    public enum Miss {
        /** MW of demand dropped. */
        SHORTAGE,
        /** MW dumped. */
        SURPLUS,
        /** MW of headroom. */
        RESERVE,
        /** Emission an hour. */
        HOURLY_CAP,
        /** MWh that the stores lack at the period's end. */
        STORED_ENERGY,
        /** MW over the lines' limits. */
        OVERLOAD
    }

    public static Aim of(Goal goal) {
        return new Aim(goal, Set.of());
    }

    public static Aim least(Set<Miss> measured) {
        return new Aim(NO_GOAL, measured);
    }
}
