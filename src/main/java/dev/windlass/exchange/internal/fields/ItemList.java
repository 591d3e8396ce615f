package dev.windlass.exchange.internal.fields;

import dev.windlass.model.Series;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Unit;
import dev.windlass.model.WindFarm;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.PowerForecast;
import dev.windlass.model.internal.Storage;
import dev.windlass.model.rules.Limits;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The lists of a case whose items have ids, and so a row each in a table. */
public enum ItemList {
    UNITS("case.units", Unit.class, "unit", "G"),
    WIND_FARMS("case.windFarms", WindFarm.class, "renewable source", "W"),
    SOLAR_PLANTS("case.solarPlants", SolarPlant.class, "renewable source", "S"),
    FORECASTS("case.forecasts", PowerForecast.class, "renewable source", "F"),
    STORAGE("case.storage", Storage.class, "store", "B"),
    BUSES("case.network.buses", Network.Bus.class, "bus", ""),
    LINES("case.network.lines", Network.Line.class, "line", "L"),
    LINKS("case.network.links", Network.Link.class, "link", "DC");

    private final String path;
    private final Class<?> record;
    private final String noun;
    private final String idPrefix;

    ItemList(String path, Class<?> record, String noun, String idPrefix) {
        this.path = path;
        this.record = record;
        this.noun = noun;
        this.idPrefix = idPrefix;
    }

    public static List<String> ids(JsonNode request, ItemList... lists) {
        return Arrays.stream(lists)
                .flatMap(list -> request.at(list.pointer()).valueStream())
                .map(item -> item.path("id").asString())
                .toList();
    }

    /** In the order of the correlation matrix. */
    public static List<String> sourceIds(JsonNode request) {
        return ids(request, WIND_FARMS, SOLAR_PLANTS, FORECASTS);
    }

    public String pointer() {
        return Draft.pointer(path);
    }

    public String noun() {
        return noun;
    }

    /** The id of an item that a table does not name. */
    public String idAt(int index) {
        return idPrefix + (index + 1);
    }

    public List<Leaf> leaves() {
        return Leaf.of(record);
    }

    /** The paths of the leaves that stand in no list. */
    public List<String> fields() {
        return leaves().stream()
                .map(Leaf::path)
                .filter(field -> !field.contains("#"))
                .toList();
    }

    public boolean isSeries(String field) {
        return leaves().stream().anyMatch(leaf -> leaf.isSeries() && leaf.path().equals(field));
    }

    /** Made if need be. */
    public ArrayNode in(Draft draft) {
        return draft.request().withArray(pointer());
    }

    /** Sets an item's field to a figure, which in a series stands for all periods. */
    public void put(ObjectNode item, String field, double value) {
        ObjectNode holder = Draft.parent(item, field);
        if (isSeries(field)) {
            holder.putPOJO(Draft.lastStep(field), Series.of(value));
        } else {
            holder.set(Draft.lastStep(field), Draft.number(value));
        }
    }

    public void checkCount(int count, Limits limits) {
        switch (this) {
            case UNITS -> Draft.checkCount(count, noun, "units", limits.units());
            case WIND_FARMS, SOLAR_PLANTS, FORECASTS -> Draft.checkCount(count, noun, "sources", limits.sources());
            case STORAGE -> Draft.checkCount(count, noun, "stores", limits.stores());
            case BUSES -> Draft.checkCount(count, "bus row", "buses", limits.buses());
            case LINES -> Draft.checkCount(count, noun, "lines", limits.lines());
            case LINKS -> Draft.checkCount(count, noun, "links", limits.links());
        }
    }
}
