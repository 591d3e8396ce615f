package dev.windlass.study.sweep;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Figures;
import dev.windlass.model.Request;
import dev.windlass.model.SolverSettings;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Vector;
import dev.windlass.model.WhenAbsent;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.model.rules.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A job's request with a list of shortfall probabilities, each of which takes the place of the study's own in one row.
 */
@JsonIgnoreProperties({"warnings", "tables"})
public record SweepRequest(
        @Nullable String name,
        @JsonProperty("case") DispatchCase dispatchCase,
        @WhenAbsent("{}") StudySettings study,
        @WhenAbsent("{}") SolverSettings solver,
        Vector shortfallProbabilities,
        @Nullable Map<String, String> labels) {

    /** Leaves room for the probability within the longest name that a job may have. */
    private static final int LONGEST_STEM = 200;

    public SweepRequest(
            @Nullable String name,
            DispatchCase dispatchCase,
            StudySettings study,
            SolverSettings solver,
            Vector shortfallProbabilities) {
        this(name, dispatchCase, study, solver, shortfallProbabilities, null);
    }

    /** @throws InvalidInputException with every fault */
    public static SweepRequest read(byte[] json, Limits limits) {
        return new StrictReader(limits)
                .read(json, SweepRequest.class, (sweep, faults) -> SweepRules.check(sweep, limits, faults));
    }

    /** One job's request for each probability, in the order given. */
    public List<Request> rows() {
        return Arrays.stream(shortfallProbabilities.toArray())
                .mapToObj(p -> new Request(
                        stem() + " at " + Figures.plain(p),
                        dispatchCase,
                        study.withShortfallProbability(p),
                        solver,
                        labels))
                .toList();
    }

    private String stem() {
        if (name == null) {
            return "Sweep";
        }
        return name.codePointCount(0, name.length()) <= LONGEST_STEM
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_STEM)) + "…";
    }
}
