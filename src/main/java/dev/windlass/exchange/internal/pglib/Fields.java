package dev.windlass.exchange.internal.pglib;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/**
 * One object of the file. A field that is missing or of the wrong type is noted as a fault, and reads as NaN or as
 * empty, so that one pass finds every fault. The files are often one line long, so a place is named by its path.
 */
final class Fields {
    private final JsonNode object;
    private final String place;
    private final Upload upload;
    private final Set<String> asked = new HashSet<>();
    private final List<Fields> parts = new ArrayList<>();

    /** @param place such as {@code thermal_generators "G1"}; empty for the file's top */
    Fields(JsonNode object, String place, Upload upload) {
        this.object = object;
        this.place = place;
        this.upload = upload;
    }

    String place() {
        return place;
    }

    boolean has(String field) {
        return object.has(field);
    }

    /** Marks a field that has no bearing on the answer. */
    void skip(String field) {
        asked.add(field);
    }

    double number(String field) {
        return get(field, Fields::isFinite, "a number").asDouble(Double.NaN);
    }

    boolean flag(String field) {
        JsonNode value = get(field, Fields::isFlag, "0 or 1");
        return value.isBoolean() ? value.booleanValue() : value.asDouble(0) == 1;
    }

    double[] series(String field, int periods) {
        JsonNode list = get(field, JsonNode::isArray, "a list with a number for each period");
        if (list.isArray() && list.size() != periods) {
            fault(field + " has " + Wording.count(list.size(), "value") + ", but time_periods is " + periods
                    + ". Give one for each period.");
        }
        double[] values = new double[list.size()];
        for (int t = 0; t < values.length; t++) {
            values[t] = typed(list.get(t), field + " in period " + (t + 1), Fields::isFinite, "a number")
                    .asDouble(Double.NaN);
        }
        return values;
    }

    List<Fields> list(String field) {
        List<Fields> entries = new ArrayList<>();
        JsonNode list = get(field, JsonNode::isArray, "a list");
        for (int k = 0; k < list.size(); k++) {
            String name = "entry " + (k + 1) + " of " + field;
            if (typed(list.get(k), name, JsonNode::isObject, "an object").isObject()) {
                entries.add(part(list.get(k), name));
            }
        }
        return entries;
    }

    /** The members of an object by their names, in the file's order. */
    Map<String, Fields> members(String field) {
        Map<String, Fields> members = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> member : get(
                        field, JsonNode::isObject, "an object with a member for each name")
                .properties()) {
            String name = field + " " + quoted(member.getKey());
            if (typed(member.getValue(), name, JsonNode::isObject, "an object").isObject()) {
                members.put(member.getKey(), part(member.getValue(), name));
            }
        }
        return members;
    }

    /** The names of the fields, here and below, that nothing has asked for. */
    Stream<String> unread() {
        return Stream.concat(
                object.propertyNames().stream().filter(name -> !asked.contains(name)),
                parts.stream().flatMap(Fields::unread));
    }

    void fault(String cause) {
        upload.fault(Place.FILE, place.isEmpty() ? cause : "In " + place + ": " + cause);
    }

    private Fields part(JsonNode value, String name) {
        Fields part = new Fields(value, place.isEmpty() ? name : place + ", " + name, upload);
        parts.add(part);
        return part;
    }

    private JsonNode get(String field, Predicate<JsonNode> fits, String expected) {
        asked.add(field);
        return typed(object.path(field), field, fits, expected);
    }

    private JsonNode typed(JsonNode value, String name, Predicate<JsonNode> fits, String expected) {
        if (fits.test(value)) {
            return value;
        }
        fault(
                value.isMissingNode()
                        ? name + " is missing. Give it as " + expected + "."
                        : name + " is " + shown(value) + ", but must be " + expected + ".");
        return MissingNode.getInstance();
    }

    private static String shown(JsonNode value) {
        return switch (value.getNodeType()) {
            case ARRAY -> "a list";
            case OBJECT -> "an object";
            case STRING -> "the text " + quoted(value.stringValue());
            case NUMBER -> value.numberValue().toString();
            default -> value.toString();
        };
    }

    private static boolean isFinite(JsonNode value) {
        return value.isNumber() && Double.isFinite(value.numberValue().doubleValue());
    }

    private static boolean isFlag(JsonNode value) {
        return value.isBoolean() || (isFinite(value) && (value.asDouble() == 0 || value.asDouble() == 1));
    }
}
