package dev.windlass.model.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Fault;
import dev.windlass.model.rules.InvalidInputException;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Requests that differ from a valid one in a few fields. JSON is written with apostrophes. */
public final class Requests {
    private Requests() {}

    /** Sets fields of the object at a pointer. A null removes its field. */
    public static Request read(String base, String where, String fields) {
        JsonNode tree = Json.MAPPER.readTree(base.replace('\'', '"'));
        ObjectNode changed = (ObjectNode) tree.at(where);
        changed.setAll((ObjectNode) Json.MAPPER.readTree("{" + fields.replace('\'', '"') + "}"));
        changed.removeNulls();
        return StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(tree));
    }

    public static List<Fault> faults(String base, String where, String fields) {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> read(base, where, fields));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.faults();
    }

    /** @param pointer from {@code where}, unless it begins with a slash */
    public static void assertOneFault(String base, String where, String fields, String pointer, String words) {
        assertThat(faults(base, where, fields)).singleElement().satisfies(fault -> {
            assertThat(fault.pointer()).isEqualTo(pointer.startsWith("/") ? pointer : where + "/" + pointer);
            assertThat(fault.detail()).contains(words);
        });
    }
}
