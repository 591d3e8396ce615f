package dev.windlass.model.json;

import static java.util.Objects.requireNonNull;

import dev.windlass.model.Series;
import dev.windlass.model.Vector;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Values for fields that are absent or unreadable. */
final class StandIns {
    /** Not the mapper, whose start would be a good part of a command's. */
    private static final JsonFactory PARSERS = new JsonFactory();

    private static final Map<RecordShape.Field, Object> DEFAULTS = new ConcurrentHashMap<>();
    private static final Map<Type, Object> BLANKS = Map.of(
            double.class,
            Double.NaN,
            int.class,
            0,
            long.class,
            0L,
            boolean.class,
            false,
            String.class,
            "",
            Series.class,
            Series.of(Double.NaN),
            Vector.class,
            Vector.of(),
            UUID.class,
            new UUID(0, 0));

    private StandIns() {}

    static @Nullable Object forAbsent(RecordShape.Field field) {
        String json = field.whenAbsent();
        if (json == null) {
            return field.nullable() ? null : blank(field.type());
        }
        // Not computeIfAbsent: a default such as {} reads further defaults.
        Object value = DEFAULTS.get(field);
        if (value == null) {
            try (JsonParser parser = PARSERS.createParser(ObjectReadContext.empty(), json)) {
                parser.nextToken();
                value = ValueReader.readTrusted(parser, field.type());
            }
            DEFAULTS.put(field, value);
        }
        return value;
    }

    static @Nullable Object forUnreadable(RecordShape.Field field) {
        return field.type().equals(double.class) ? Double.valueOf(Double.NaN) : forAbsent(field);
    }

    static Object blank(Type type) {
        if (!(type instanceof Class<?> plain)) {
            return List.of();
        }
        if (plain.isRecord()) {
            RecordShape shape = RecordShape.of(plain);
            return shape.build(
                    shape.fields().stream().map(StandIns::forUnreadable).toArray());
        }
        return plain.isEnum()
                ? plain.getEnumConstants()[0]
                : requireNonNull(BLANKS.get(ScalarReader.unboxed(plain)), plain.getName());
    }
}
