package dev.windlass.model.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.windlass.model.WhenAbsent;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A record as JSON sees it: its fields in order, and how to build it. */
public final class RecordShape {
    /**
     * @param whenAbsent the JSON text of the default, if there is one
     * @param takesNull whether it is written as null when absent, and so must be read as such
     */
    public record Field(
            String name,
            Type type,
            boolean nullable,
            @Nullable String whenAbsent,
            boolean takesNull) {
        public boolean required() {
            return !nullable && whenAbsent == null;
        }
    }

    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return new RecordShape(type);
        }
    };

    private final List<Field> fields;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Constructor<?> constructor;
    private final @Nullable JsonIgnoreProperties ignored;

    private RecordShape(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        fields = Arrays.stream(components).map(RecordShape::field).toList();
        fields.forEach(field -> indexes.put(field.name(), indexes.size()));
        ignored = type.getAnnotation(JsonIgnoreProperties.class);
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        constructor.setAccessible(true);
    }

    public static RecordShape of(Class<?> recordType) {
        return SHAPES.get(recordType);
    }

    private static Field field(RecordComponent component) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        JsonInclude include = component.getAccessor().getAnnotation(JsonInclude.class);
        WhenAbsent whenAbsent = component.getAnnotation(WhenAbsent.class);
        boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        return new Field(
                renamed == null || renamed.value().isEmpty() ? component.getName() : renamed.value(),
                component.getGenericType(),
                nullable,
                whenAbsent == null ? null : whenAbsent.value(),
                nullable && include != null && include.value() == JsonInclude.Include.ALWAYS);
    }

    public List<Field> fields() {
        return fields;
    }

    List<String> names() {
        return fields.stream().map(Field::name).toList();
    }

    /** -1 for an unknown name. */
    int indexOf(String name) {
        return indexes.getOrDefault(name, -1);
    }

    boolean ignores(String name) {
        return ignored != null
                && (ignored.ignoreUnknown() || Arrays.asList(ignored.value()).contains(name));
    }

    Object build(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot build " + constructor.getName(), e);
        }
    }
}
