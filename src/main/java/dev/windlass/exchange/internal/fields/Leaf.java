package dev.windlass.exchange.internal.fields;

import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.json.RecordShape;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A field that fits in one cell or one column. Leaves are found from the model's records, so a field added there
 * appears in workbooks by itself.
 *
 * @param path its JSON names joined by dots, with {@code #} for a place in a list: {@code prohibitedZones.#.fromMw}
 */
public record Leaf(String path, Class<?> type, boolean required, boolean zeroWhenAbsent) {
    private static final Map<Class<?>, List<Leaf>> OF_RECORD = new ConcurrentHashMap<>();

    /** What belongs to no item of a list and no matrix, with paths from the request's root. */
    public static final List<Leaf> OF_REQUEST = of(Request.class).stream()
            .filter(leaf -> !leaf.path.contains("#") && !leaf.path.startsWith("case.losses."))
            .toList();

    static List<Leaf> of(Class<?> record) {
        return OF_RECORD.computeIfAbsent(record, key -> List.copyOf(of(record, "", true)));
    }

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

    public boolean isSeries() {
        return type == Series.class;
    }

    public boolean isText() {
        return type == String.class;
    }
}
