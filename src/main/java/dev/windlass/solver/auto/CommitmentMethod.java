package dev.windlass.solver.auto;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.general.GeneralSolver;

/** Solves a problem with commitment. */
final class CommitmentMethod {
    private CommitmentMethod() {}

    /** @param start a feasible schedule to beat, or {@link Answer#UNKNOWN} */
    static Answer solve(Problem problem, Goal goal, Effort effort, Answer start, Control control) {
        return GeneralSolver.solve(problem, goal, effort, start, control);
    }
}
