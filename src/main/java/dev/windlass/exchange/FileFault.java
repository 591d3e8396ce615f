package dev.windlass.exchange;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a file is refused.
 *
 * @param pointer the field of the request that the place would fill; empty if there is none
 * @param option the query option that settles it
 * @param choices values for that option; null where it takes free text
 */
public record FileFault(
        String pointer,
        String detail,
        @Nullable String sheet,
        @Nullable Integer row,
        @Nullable String column,
        @Nullable String option,
        @Nullable List<String> choices) {
    public static FileFault at(Place place, String cause) {
        return new FileFault(
                "",
                place.say(cause),
                place.sheet(),
                place.row(),
                place.column() == null ? null : Place.letters(place.column()),
                null,
                null);
    }

    public FileFault settledBy(Option settling) {
        return settledBy(settling, settling.choices());
    }

    public FileFault settledBy(Option settling, List<String> values) {
        return new FileFault(pointer, detail, sheet, row, column, settling.key(), values.isEmpty() ? null : values);
    }

    public FileFault filling(String field) {
        return new FileFault(field, detail, sheet, row, column, option, choices);
    }

    public RefusedFileException refusal() {
        return new RefusedFileException(RefusedFileException.Kind.CONTENT, List.of(this));
    }
}
