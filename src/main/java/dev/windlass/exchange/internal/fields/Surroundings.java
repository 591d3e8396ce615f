package dev.windlass.exchange.internal.fields;

import dev.windlass.model.Series;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.POJONode;

/** Makes up the rest of a case around one table's part of it, so that the request's rules can judge that part. */
public final class Surroundings {
    private static final double AMPLE = 1e6;

    private Surroundings() {}

    public static void add(ObjectNode trial) {
        ObjectNode dispatchCase = trial.withObjectProperty("case");
        ArrayNode units = dispatchCase.withArrayProperty("units");
        if (units.isEmpty()) {
            units.addObject().put("id", "?");
        }
        // Units that can take power in and have a cost and an emission curve, so that no rule about units is at stake.
        for (JsonNode unit : units) {
            ObjectNode whole = ((ObjectNode) unit).put("minMw", -1).put("maxMw", AMPLE);
            whole.putObject("cost").put("linear", 1);
            whole.putObject("emission");
        }
        for (JsonNode item : dispatchCase.path("storage")) {
            ObjectNode store = (ObjectNode) item;
            store.remove("bus");
            for (String size : List.of("chargeMw", "dischargeMw")) {
                store.putIfAbsent(size, Draft.number(AMPLE));
            }
            store.putIfAbsent("capacityMwh", Draft.number(AMPLE));
            store.putIfAbsent("initialMwh", store.get("capacityMwh"));
        }
        if (dispatchCase.get("network") instanceof ObjectNode network) {
            addBuses(network);
            String bus = network.at("/buses/0/id").asString();
            units.forEach(unit -> ((ObjectNode) unit).put("bus", bus));
        }
        if (dispatchCase.has("storage") || dispatchCase.has("network")) {
            ArrayNode demand = dispatchCase.arrayNode();
            IntStream.range(0, longestSeries(dispatchCase)).forEach(period -> demand.add(0));
            dispatchCase.putIfAbsent("demandMw", demand);
        }
    }

    private static void addBuses(ObjectNode network) {
        if (!network.has("buses")) {
            ArrayNode buses = network.putArray("buses");
            Stream.of("from", "to")
                    .flatMap(end -> network.findValuesAsString(end).stream())
                    .distinct()
                    .forEach(id -> buses.addObject().put("id", id).put("demandShare", 1));
        }
    }

    private static int longestSeries(JsonNode node) {
        return node instanceof POJONode held && held.getPojo() instanceof Series series
                ? series.size()
                : node.valueStream().mapToInt(Surroundings::longestSeries).max().orElse(1);
    }
}
