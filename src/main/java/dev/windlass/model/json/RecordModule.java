package dev.windlass.model.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.windlass.model.Series;
import dev.windlass.model.Vector;
import dev.windlass.model.WhenAbsent;
import java.lang.reflect.RecordComponent;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.module.SimpleModule;

/** Teaches Jackson {@link WhenAbsent}, and to write numbers as people do. */
final class RecordModule extends SimpleModule {
    RecordModule() {
        super("windlass-records");
        addSerializer(double.class, new NumberWriter());
        addSerializer(Double.class, new NumberWriter());
        addSerializer(double[].class, new NumbersWriter());
        addDeserializer(Series.class, new Trusted<>(Series.class));
        addDeserializer(Vector.class, new Trusted<>(Vector.class));
        setDeserializerModifier(new DefaultsOnReading());
    }

    @Override
    public void setupModule(SetupContext context) {
        super.setupModule(context);
        context.appendAnnotationIntrospector(new NoEmptyDefaults());
    }

    /** 60, not 60.0. */
    private static void write(double value, JsonGenerator out) {
        if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
            out.writeNumber((long) value);
        } else {
            out.writeNumber(value);
        }
    }

    private static final class NumberWriter extends ValueSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator out, SerializationContext context) {
            write(value, out);
        }
    }

    private static final class NumbersWriter extends ValueSerializer<double[]> {
        @Override
        public void serialize(double[] values, JsonGenerator out, SerializationContext context) {
            out.writeStartArray();
            for (double value : values) {
                write(value, out);
            }
            out.writeEndArray();
        }
    }

    /** Leaves out a 0 or an empty list where that is the default. */
    private static final class NoEmptyDefaults extends NopAnnotationIntrospector {
        @Override
        public JsonInclude.Value findPropertyInclusion(MapperConfig<?> config, Annotated annotated) {
            if (annotated instanceof AnnotatedMember member
                    && member.getDeclaringClass().isRecord()) {
                for (RecordComponent component : member.getDeclaringClass().getRecordComponents()) {
                    WhenAbsent absent = component.getAnnotation(WhenAbsent.class);
                    if (absent != null
                            && component.getName().equals(member.getName())
                            && List.of("0", "[]").contains(absent.value())) {
                        return JsonInclude.Value.empty().withValueInclusion(JsonInclude.Include.NON_DEFAULT);
                    }
                }
            }
            return JsonInclude.Value.empty();
        }
    }

    private static final class Trusted<T> extends ValueDeserializer<T> {
        private final Class<T> type;

        Trusted(Class<T> type) {
            this.type = type;
        }

        @Override
        public T deserialize(JsonParser parser, DeserializationContext context) {
            return type.cast(ValueReader.readTrusted(parser, type));
        }
    }

    /** Records with defaults go through the strict reader, so that a stored document opens after fields are added. */
    private static final class DefaultsOnReading extends ValueDeserializerModifier {
        @Override
        public ValueDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> standard) {
            Class<?> type = bean.getBeanClass();
            if (!type.isRecord()
                    || RecordShape.of(type).fields().stream().allMatch(field -> field.whenAbsent() == null)) {
                return standard;
            }
            return new Trusted<>(type);
        }
    }
}
