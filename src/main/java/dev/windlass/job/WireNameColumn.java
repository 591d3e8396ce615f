package dev.windlass.job;

import dev.windlass.model.Algorithm;
import dev.windlass.model.Objective;
import dev.windlass.model.WireNamed;
import dev.windlass.study.Outcome;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Stores an enum under the name that the API gives it. */
abstract class WireNameColumn<E extends Enum<E> & WireNamed> implements AttributeConverter<E, String> {
    private final Map<String, E> byName;

    WireNameColumn(E[] constants) {
        byName = Arrays.stream(constants).collect(Collectors.toMap(WireNamed::wireName, constant -> constant));
    }

    @Override
    public @Nullable String convertToDatabaseColumn(@Nullable E constant) {
        return constant == null ? null : constant.wireName();
    }

    @Override
    public @Nullable E convertToEntityAttribute(@Nullable String name) {
        return name == null ? null : byName.get(name);
    }

    @Converter(autoApply = true)
    static final class OfState extends WireNameColumn<JobState> {
        OfState() {
            super(JobState.values());
        }
    }

    @Converter(autoApply = true)
    static final class OfOutcome extends WireNameColumn<Outcome> {
        OfOutcome() {
            super(Outcome.values());
        }
    }

    @Converter(autoApply = true)
    static final class OfObjective extends WireNameColumn<Objective> {
        OfObjective() {
            super(Objective.values());
        }
    }

    @Converter(autoApply = true)
    static final class OfAlgorithm extends WireNameColumn<Algorithm> {
        OfAlgorithm() {
            super(Algorithm.values());
        }
    }
}
