package dev.windlass.exchange.internal.fields;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.json.UnreadableJsonException;
import dev.windlass.model.rules.CaseRules;
import dev.windlass.model.rules.Fault;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The JSON of a request as it is read, and where in the file each part came from. */
public final class Draft {
    private final Upload upload;
    private final Features features;
    private final ObjectNode request = Json.MAPPER.createObjectNode();
    private final Map<String, Function<String, Place>> origins = new HashMap<>();

    public Draft(Upload upload, Features features) {
        this.upload = upload;
        this.features = features;
    }

    public Upload upload() {
        return upload;
    }

    public Features features() {
        return features;
    }

    public ObjectNode request() {
        return request;
    }

    public ObjectNode dispatchCase() {
        return request.withObjectProperty("case");
    }

    /** The object that holds the last step of a dotted path, made if need be. */
    public static ObjectNode parent(ObjectNode root, String path) {
        ObjectNode parent = root;
        String[] steps = path.split("\\.", -1);
        for (int i = 0; i < steps.length - 1; i++) {
            parent = parent.withObjectProperty(steps[i]);
        }
        return parent;
    }

    /** A node that is written as 60, not 60.0. */
    public static JsonNode number(double value) {
        return value == (int) value
                ? JsonNodeFactory.instance.numberNode((int) value)
                : JsonNodeFactory.instance.numberNode(value);
    }

    public static String lastStep(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    public static String pointer(String path) {
        return "/" + path.replace('.', '/');
    }

    /** @param place takes the dotted path below the pointer */
    public void origin(String pointer, Function<String, Place> place) {
        origins.put(pointer, place);
    }

    /**
     * Holds the draft against the request's rules, and reports each fault at its cell.
     *
     * @param completion adds, to a copy, what the file is not expected to give
     * @param whole whether faults that come from no cell count too
     */
    public Imported finish(Consumer<ObjectNode> completion, boolean whole) {
        check(completion, whole).forEach(upload::warn);
        return Imported.of(request, upload);
    }

    /** The same for a part that says too little of the case for the case's warnings to mean anything. */
    public Imported finishPart() {
        check(Surroundings::add, false);
        return Imported.of(request, upload);
    }

    /** @return the case's warnings */
    private List<String> check(Consumer<ObjectNode> completion, boolean whole) {
        upload.stopIfFaulty();
        ObjectNode trial = request.deepCopy();
        completion.accept(trial);
        try {
            Request read = new StrictReader(upload.limits()).readRequest(Json.MAPPER.writeValueAsBytes(trial));
            return CaseRules.warnings(read.dispatchCase());
        } catch (InvalidInputException e) {
            for (Fault fault : e.faults()) {
                Optional<Place> place = locate(fault.pointer());
                if (whole || place.isPresent()) {
                    upload.fault(FileFault.at(place.orElse(Place.FILE), fault.detail())
                            .filling(fault.pointer()));
                }
            }
        } catch (UnreadableJsonException e) {
            upload.fault(Place.FILE, "A name or a setting is far too long. A quotation mark may be left open.");
        }
        return List.of();
    }

    private Optional<Place> locate(String pointer) {
        for (int end = pointer.length(); end > 0; end = pointer.lastIndexOf('/', end - 1)) {
            Function<String, Place> origin = origins.get(pointer.substring(0, end));
            if (origin != null) {
                return Optional.of(origin.apply(
                        pointer.substring(Math.min(end + 1, pointer.length())).replace('/', '.')));
            }
        }
        return Optional.empty();
    }

    public static void checkCount(int count, String noun, String setting, int limit) {
        if (count > limit) {
            throw RefusedFileException.tooLarge(
                    "The file has " + Wording.count(count, noun) + ". " + Limits.named(setting, limit));
        }
    }
}
