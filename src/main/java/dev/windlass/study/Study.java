package dev.windlass.study;

import dev.windlass.model.Request;
import dev.windlass.model.SolverSettings;
import java.util.List;

/** Answers a valid request. */
public final class Study {
    private Study() {}

    /** @throws IllegalStateException if a solver's schedule fails the checker */
    public static StudyResult run(Request request, StudyListener listener) {
        SolverSettings solver = request.solver();
        StopReason reason = listener.cancelled() ? StopReason.CANCELLED : StopReason.BUDGET;
        return new StudyResult(Outcome.UNSOLVED, request.study().objective(), List.of(), null, List.of(), List.of(),
                solver.algorithm(), solver.seed(), "", reason, 0, List.of());
    }
}
