package dev.windlass.testing;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.study.Study;
import dev.windlass.study.StudyListener;
import dev.windlass.study.StudyResult;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An example with some fields changed, read and run as the service would. */
public final class Variant {
    private final JsonNode tree;

    private Variant(JsonNode tree) {
        this.tree = tree;
    }

    public static Variant of(String example) {
        return new Variant(Json.MAPPER.valueToTree(Examples.request(example)));
    }

    /** @param path a part of the request and one of its fields: {@code solver.seed} */
    public Variant with(String path, Object value) {
        JsonNode copy = tree.deepCopy();
        int dot = path.indexOf('.');
        ((ObjectNode) copy)
                .withObjectProperty(path.substring(0, dot))
                .set(path.substring(dot + 1), Json.MAPPER.valueToTree(value));
        return new Variant(copy);
    }

    public Request request() {
        return StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(tree));
    }

    public StudyResult run() {
        return Study.run(request(), StudyListener.NONE);
    }
}
