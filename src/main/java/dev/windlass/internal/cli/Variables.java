package dev.windlass.internal.cli;

import dev.windlass.model.json.Json;
import dev.windlass.model.json.RecordShape;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import dev.windlass.solver.internal.linear.EngineSettings;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** The service's settings that bear on a solve, read from the same variables without starting Spring. */
final class Variables {
    private final Map<String, String> given;

    Variables(Map<String, String> given) {
        this.given = given;
    }

    Limits limits() {
        if (given.keySet().stream().noneMatch(name -> name.startsWith("WINDLASS_LIMITS_"))) {
            return Limits.DEFAULT;
        }
        ObjectNode limits = Json.MAPPER.valueToTree(Limits.DEFAULT);
        for (RecordShape.Field limit : RecordShape.of(Limits.class).fields()) {
            String words = limit.name().replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT);
            number("WINDLASS_LIMITS_" + words).ifPresent(value -> limits.put(limit.name(), value));
        }
        return Json.MAPPER.treeToValue(limits, Limits.class);
    }

    void configureEngine() {
        Optional<Integer> memoryMb = number("WINDLASS_ENGINE_MEMORY_MB");
        Optional<String> directory = text("WINDLASS_ENGINE_DIRECTORY");
        if (memoryMb.isPresent() || directory.isPresent()) {
            try {
                EngineSettings defaults = EngineSettings.defaults();
                new EngineSettings(
                                memoryMb.map(Integer::longValue).orElse(defaults.memoryMb()),
                                directory.map(Path::of).orElse(defaults.directory()))
                        .apply();
            } catch (IllegalArgumentException wrong) {
                throw new BadInput(String.valueOf(wrong.getMessage()));
            }
        }
    }

    private Optional<String> text(String name) {
        return Optional.ofNullable(given.get(name)).filter(text -> !text.isBlank());
    }

    private Optional<Integer> number(String name) {
        return text(name).map(text -> {
            try {
                return Integer.valueOf(text.strip());
            } catch (NumberFormatException wrong) {
                throw new BadInput(name + " is " + Wording.quoted(text) + ". Give a whole number.");
            }
        });
    }
}
