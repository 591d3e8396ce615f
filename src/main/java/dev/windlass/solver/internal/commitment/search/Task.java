package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.commitment.fleet.Fleet;

/** What a search is asked for. */
public record Task(Problem problem, Goal goal, Effort effort, Fleet fleet) {

    /** Each worker holds a dense inverse with this number squared of entries: 32 MB. */
    public static final int MOST_ROWS = 2000;

    /** In plants times periods. */
    private static final int SMALL_TREE = 500;

    /** Whether a few hundred nodes are likely to close the gap, so that the tree is also the best way to better schedules. */
    boolean hasSmallTree() {
        return fleet.plannedCount() * fleet.periods() <= SMALL_TREE;
    }
}
