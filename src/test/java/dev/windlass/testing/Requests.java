package dev.windlass.testing;

import dev.windlass.model.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.databind.node.ObjectNode;

/** The requests of {@code examples/}. */
public final class Requests {
    private Requests() {}

    public static String text(String name) {
        try {
            return Files.readString(Path.of("examples", name + ".json"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A copy to change. */
    public static ObjectNode json(String name) {
        return (ObjectNode) Json.MAPPER.readTree(text(name));
    }

    /** A request that keeps a worker busy until it is cancelled, or for two minutes. */
    public static ObjectNode endless() {
        ObjectNode request = json("dynamic-10x24");
        request.putObject("solver").put("effort", 1000).put("gap", 0).put("timeLimitSeconds", 120);
        return request;
    }
}
