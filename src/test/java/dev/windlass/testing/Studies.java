package dev.windlass.testing;

import dev.windlass.model.Request;
import dev.windlass.model.SolverSettings;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.study.Study;
import dev.windlass.study.StudyListener;
import dev.windlass.study.StudyResult;
import java.nio.charset.StandardCharsets;
import tools.jackson.databind.node.ObjectNode;

/** Runs studies without the service. */
public final class Studies {
    private Studies() {}

    /** @param json a request, with single quotes for double ones */
    public static Request request(String json) {
        return StrictReader.DEFAULT.readRequest(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    /** Changes top-level fields of an example's parts, as in {@code {'study': {'objective': 'cost'}}}. */
    public static Request example(String name, String changes) {
        ObjectNode request = Json.MAPPER.valueToTree(Examples.request(name));
        Json.MAPPER
                .readTree(changes.replace('\'', '"'))
                .properties()
                .forEach(part -> request.withObjectProperty(part.getKey())
                        .setAll(part.getValue().asObject()));
        return StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(request));
    }

    /** With a time limit that a loaded machine does not reach. */
    public static StudyResult run(Request request) {
        SolverSettings solver = request.solver();
        return Study.run(
                request.withSolver(
                        new SolverSettings(solver.algorithm(), solver.gap(), solver.effort(), 600, solver.seed())),
                StudyListener.NONE);
    }

    public static StudyResult run(String json) {
        return run(request(json));
    }

    /** A cheap unit A and a dear unit B of 100 MW each, with extra fields for either and for the case. */
    public static String twoUnits(String caseFields, String a, String b) {
        return "{'case': {%s, 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}%s}, {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 50}%s}]}}"
                .formatted(caseFields, a.isEmpty() ? "" : ", " + a, b.isEmpty() ? "" : ", " + b);
    }
}
