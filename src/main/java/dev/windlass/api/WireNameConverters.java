package dev.windlass.api;

import dev.windlass.job.Refusal;
import dev.windlass.model.WireNamed;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;

/** Reads an enum in a query as the JSON spells it. */
final class WireNameConverters implements ConverterFactory<String, WireNamed> {
    @Override
    public <T extends WireNamed> Converter<String, T> getConverter(Class<T> type) {
        return text -> Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.wireName().equals(text))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Refusal.Kind.BAD_PARAMETER,
                        "Give one of "
                                + Arrays.stream(type.getEnumConstants())
                                        .map(WireNamed::wireName)
                                        .collect(Collectors.joining(", "))
                                + "."));
    }
}
