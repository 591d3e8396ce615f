package dev.windlass.exchange.cases;

import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Unit;
import dev.windlass.model.WindFarm;
import dev.windlass.model.json.RecordShape;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;

/**
 * A field that fits in one cell or one column. Leaves are found from the model's records, so a field added there
 * appears in workbooks by itself.
 *
 * @param path its JSON names joined by dots, with {@code #} for a place in a list: {@code prohibitedZones.#.fromMw}
 */
record Leaf(String path, Class<?> type, boolean required, boolean zeroWhenAbsent) {
    static final List<Leaf> OF_UNIT = of(Unit.class, "", true);
    static final List<Leaf> OF_FARM = of(WindFarm.class, "", true);
    static final List<Leaf> OF_PLANT = of(SolarPlant.class, "", true);

    /** What belongs to no unit, source or matrix, with paths from the request's root. */
    static final List<Leaf> OF_REQUEST = of(Request.class, "", true).stream()
            .filter(leaf -> !leaf.path.contains("#") && !leaf.path.startsWith("case.losses."))
            .toList();

    private static List<Leaf> of(Class<?> record, String prefix, boolean required) {
        List<Leaf> leaves = new ArrayList<>();
        for (RecordShape.Field field : RecordShape.of(record).fields()) {
            String path = prefix + field.name();
            if (field.type() instanceof Class<?> type) {
                leaves.addAll(
                        type.isRecord()
                                ? of(type, path + ".", false)
                                : List.of(new Leaf(
                                        path, type, required && field.required(), "0".equals(field.whenAbsent()))));
            } else if (((ParameterizedType) field.type()).getActualTypeArguments()[0] instanceof Class<?> element
                    && element.isRecord()) {
                leaves.addAll(of(element, path + ".#.", false));
            }
        }
        return leaves;
    }

    static List<String> paths(List<Leaf> leaves) {
        return leaves.stream().map(Leaf::path).toList();
    }

    boolean isSeries() {
        return type == Series.class;
    }

    boolean isText() {
        return type == String.class;
    }
}
