package dev.windlass.exchange.internal.fields;

import dev.windlass.exchange.Options;
import dev.windlass.exchange.table.Heading;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which features a file is read for. An option decides. Without one, a column counts if its field's own path heads it,
 * which does not happen by chance, except to {@code bus}.
 */
public record Features(Options options, Set<Feature> assumed) {
    public Features(Options options) {
        this(options, Set.of());
    }

    /** Also reads these, unless an option says no. */
    public Features assuming(Feature... more) {
        return new Features(
                options, Stream.concat(assumed.stream(), Arrays.stream(more)).collect(Collectors.toUnmodifiableSet()));
    }

    public boolean wants(Feature feature) {
        return options.text(feature.option()).map("true"::equals).orElse(assumed.contains(feature));
    }

    /**
     * The feature for which a column is passed over, if any.
     *
     * @param path a field's, after the {@code id: } of its item if it has one
     */
    public Optional<Feature> unasked(String path, Heading heading) {
        String field = path.substring(path.lastIndexOf(':') + 1).strip();
        boolean ownHeading = heading.afterColon().name().equals(field) && !field.equals("bus");
        return Feature.of(field).filter(feature -> !(ownHeading ? assuming(feature) : this).wants(feature));
    }

    /** Whether a heading is one of those that are read. */
    public Predicate<String> known(Function<Heading, Optional<String>> names) {
        return text -> {
            Heading heading = Heading.of(text);
            return names.apply(heading)
                    .filter(path -> unasked(path, heading).isEmpty())
                    .isPresent();
        };
    }
}
