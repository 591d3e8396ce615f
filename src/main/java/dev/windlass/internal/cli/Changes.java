package dev.windlass.internal.cli;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.InvalidInputException;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JacksonException;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Applies {@code --set FIELD=VALUE} to a request before its rules are checked, so that a change can complete it. */
final class Changes {
    private Changes() {}

    static byte[] apply(List<String> changes, byte[] json, StrictReader reader) {
        try {
            reader.read(json, Request.class);
        } catch (InvalidInputException mayBeMended) {
            // Only text that is not JSON stops here, such as a field given twice, which a tree would hide.
        }
        JsonNode request = Json.MAPPER
                .reader()
                .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .readTree(json);
        for (String change : changes) {
            Map.Entry<String, String> pair = split("--set", change);
            set(request, List.of(pair.getKey().split("\\.", -1)), value(pair.getValue()), pair.getKey());
        }
        return Json.MAPPER.writeValueAsBytes(request);
    }

    static Map.Entry<String, String> split(String option, String pair) {
        int sign = pair.indexOf('=');
        if (sign < 1) {
            throw new BadInput(option + " is " + quoted(pair) + ". Give a name, an equals sign and a value.");
        }
        return Map.entry(pair.substring(0, sign), pair.substring(sign + 1));
    }

    private static void set(JsonNode node, List<String> path, JsonNode value, String field) {
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (node instanceof ObjectNode object) {
            if (rest.isEmpty()) {
                object.set(step, value);
            } else {
                set(object.has(step) ? object.get(step) : object.putObject(step), rest, value, field);
            }
        } else if (node instanceof ArrayNode list && step.matches("\\d{1,9}") && Integer.parseInt(step) < list.size()) {
            if (rest.isEmpty()) {
                list.set(Integer.parseInt(step), value);
            } else {
                set(list.get(Integer.parseInt(step)), rest, value, field);
            }
        } else {
            throw new BadInput("--set names " + quoted(field) + ", but the request has no place " + quoted(step)
                    + " there. Lists count from 0.");
        }
    }

    /** What is not JSON is text, so that a word needs no quotes. */
    private static JsonNode value(String text) {
        try {
            JsonNode value = Json.MAPPER.readTree(text);
            return value.isMissingNode() ? Json.MAPPER.stringNode(text) : value;
        } catch (JacksonException word) {
            return Json.MAPPER.stringNode(text);
        }
    }
}
