package dev.windlass.exchange;

import dev.windlass.model.json.RecordShape;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Puts an object's fields in the order of its record, whatever the order of a file's columns. */
final class FieldOrder {
    private FieldOrder() {}

    static void apply(JsonNode node, Type type) {
        if (node instanceof ArrayNode items && type instanceof ParameterizedType list) {
            items.forEach(item -> apply(item, list.getActualTypeArguments()[0]));
        } else if (node instanceof ObjectNode object && type instanceof Class<?> record) {
            for (RecordShape.Field field : RecordShape.of(record).fields()) {
                JsonNode value = object.remove(field.name());
                if (value != null) {
                    apply(value, field.type());
                    object.set(field.name(), value);
                }
            }
        }
    }
}
