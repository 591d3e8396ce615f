package dev.windlass.exchange;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.windlass.exchange.internal.report.TableReading;
import dev.windlass.model.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What a file gives, as the JSON of a request.
 *
 * @param dispatchCase the whole case, or the part that the file holds
 * @param tables how each column was read; empty for JSON
 */
public record Imported(
        @Nullable JsonNode name,
        @JsonProperty("case") JsonNode dispatchCase,
        @Nullable JsonNode study,
        @Nullable JsonNode solver,
        List<String> warnings,
        List<TableReading> tables) {
    public Imported(
            @Nullable JsonNode name,
            JsonNode dispatchCase,
            @Nullable JsonNode study,
            @Nullable JsonNode solver,
            List<String> warnings) {
        this(name, dispatchCase, study, solver, warnings, List.of());
    }

    public static Imported of(ObjectNode request, Upload upload) {
        upload.stopIfFaulty();
        FieldOrder.apply(request, Request.class);
        return new Imported(
                request.get("name"),
                request.path("case"),
                request.get("study"),
                request.get("solver"),
                upload.warnings(),
                upload.tables());
    }
}
