package dev.windlass.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.windlass.exchange.internal.history.ForecastFit;
import dev.windlass.job.Front;
import dev.windlass.model.Request;
import dev.windlass.model.WireNamed;
import dev.windlass.study.StudyResult;
import dev.windlass.study.audit.AuditReport;
import dev.windlass.study.risk.RiskReport;
import dev.windlass.study.sweep.SweepRequest;
import dev.windlass.study.sweep.SweepRow;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Walks the records and their schemas side by side, so that a field that no test happens to fill cannot drift. */
class SchemaDriftTest {
    private static final OpenAPI CONTRACT = new OpenAPIV3Parser().read("openapi.yaml");

    static Stream<Arguments> documents() {
        return Stream.of(
                Arguments.of("Request", Request.class),
                Arguments.of("Result", StudyResult.class),
                Arguments.of("Front", Front.class),
                Arguments.of("SweepRequest", SweepRequest.class),
                Arguments.of("SweepSummary", SweepRow.class),
                Arguments.of("ForecastFit", ForecastFit.class),
                Arguments.of("RiskReport", RiskReport.class),
                Arguments.of("AuditReport", AuditReport.class));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void theSchemaHasTheFieldsAndEnumValuesOfItsRecord(String schema, Class<?> record) {
        List<String> drift = new ArrayList<>();

        compare(schema, CONTRACT.getComponents().getSchemas().get(schema), record, drift);

        assertThat(drift).isEmpty();
    }

    private static void compare(String place, Schema<?> schema, Type type, List<String> drift) {
        if (schema.get$ref() != null) {
            compare(
                    place,
                    CONTRACT.getComponents().getSchemas().get(schema.get$ref().replaceAll(".*/", "")),
                    type,
                    drift);
        } else if (type instanceof ParameterizedType map && map.getRawType().equals(Map.class)) {
            compare(place + "{}", (Schema<?>) schema.getAdditionalProperties(), map.getActualTypeArguments()[1], drift);
        } else if (type instanceof ParameterizedType list) {
            compare(place + "[]", schema.getItems(), list.getActualTypeArguments()[0], drift);
        } else if (type instanceof Class<?> constants && constants.isEnum()) {
            differ(
                    place,
                    Arrays.stream(constants.getEnumConstants())
                            .map(constant -> ((WireNamed) constant).wireName())
                            .toList(),
                    schema.getEnum(),
                    drift);
        } else if (type instanceof Class<?> record && record.isRecord()) {
            Map<String, RecordComponent> fields = Arrays.stream(record.getRecordComponents())
                    .collect(Collectors.toMap(SchemaDriftTest::wireName, field -> field));
            differ(place, fields.keySet(), schema.getProperties().keySet(), drift);
            fields.forEach((name, field) -> {
                if (schema.getProperties().containsKey(name)) {
                    compare(place + "." + name, schema.getProperties().get(name), field.getGenericType(), drift);
                }
                if (schema.getRequired() != null
                        && schema.getRequired().contains(name)
                        && field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    drift.add(place + "." + name + " is required, but may be absent");
                }
            });
        }
    }

    private static void differ(String place, Collection<?> inCode, Collection<?> inSchema, List<String> drift) {
        inCode.stream()
                .filter(name -> !inSchema.contains(name))
                .forEach(name -> drift.add(place + ": the schema lacks " + name));
        inSchema.stream()
                .filter(name -> !inCode.contains(name))
                .forEach(name -> drift.add(place + ": the code lacks " + name));
    }

    private static String wireName(RecordComponent field) {
        JsonProperty renamed = field.getAccessor().getAnnotation(JsonProperty.class);
        return renamed == null ? field.getName() : renamed.value();
    }
}
