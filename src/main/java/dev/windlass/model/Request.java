package dev.windlass.model;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a client posts: a power system, the question to ask of it, and how hard to try. An import's answer is one too,
 * whose remarks on the file are passed over.
 *
 * @param labels the caller's own, which have no part in the answer; null for none
 */
@JsonIgnoreProperties({"warnings", "tables"})
public record Request(
        @Nullable String name,
        @JsonProperty("case") DispatchCase dispatchCase,
        @WhenAbsent("{}") StudySettings study,
        @WhenAbsent("{}") SolverSettings solver,
        @Nullable Map<String, String> labels) {

    public Request {
        // Sorted, so that equal requests are stored as equal bytes.
        labels = labels == null || labels.isEmpty() ? null : Collections.unmodifiableMap(new TreeMap<>(labels));
    }

    public Request(@Nullable String name, DispatchCase dispatchCase, StudySettings study, SolverSettings solver) {
        this(name, dispatchCase, study, solver, null);
    }

    /** Whether it asks for classic economic dispatch, in its case and in its study. */
    public boolean isClassic() {
        return dispatchCase.isClassic() && study.uncoveredProbability() == null;
    }

    public Request withCase(DispatchCase other) {
        return new Request(name, other, study, solver, labels);
    }

    public Request withStudy(StudySettings other) {
        return new Request(name, dispatchCase, other, solver, labels);
    }

    public Request withSolver(SolverSettings other) {
        return new Request(name, dispatchCase, study, other, labels);
    }
}
