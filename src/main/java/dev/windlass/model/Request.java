package dev.windlass.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/** What a client posts: a power system, the question to ask of it, and how hard to try. */
public record Request(
        @Nullable String name,
        @JsonProperty("case") DispatchCase dispatchCase,
        @WhenAbsent("{}") StudySettings study,
        @WhenAbsent("{}") SolverSettings solver) {

    /** Whether it asks for classic economic dispatch, in its case and in its study. */
    public boolean isClassic() {
        return dispatchCase.isClassic() && study.uncoveredProbability() == null;
    }

    public Request withCase(DispatchCase other) {
        return new Request(name, other, study, solver);
    }

    public Request withStudy(StudySettings other) {
        return new Request(name, dispatchCase, other, solver);
    }

    public Request withSolver(SolverSettings other) {
        return new Request(name, dispatchCase, study, other);
    }
}
