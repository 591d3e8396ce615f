package dev.windlass.job;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spells a text as a PostgreSQL regular expression that matches it in any case. The database's own {@code ilike} knows
 * only the letters of its locale, and the embedded one's locale has no Ö.
 */
final class AnyCase {
    private static final int LAST_ASCII = 0x7F;
    private static final int LAST_CASED = 0x1FFFF;

    /** The other forms of each letter. Some have several, as σ has Σ and ς. */
    private static final Map<Integer, List<Integer>> FORMS = IntStream.rangeClosed(0, LAST_CASED)
            .filter(letter -> fold(letter) != letter)
            .boxed()
            .collect(Collectors.groupingBy(AnyCase::fold));

    private AnyCase() {}

    static String pattern(String text) {
        return text.codePoints().mapToObj(AnyCase::anyFormOf).collect(Collectors.joining());
    }

    /** Alternatives, not brackets, which a database that takes text for bytes would break a letter in. */
    private static String anyFormOf(int typed) {
        int folded = fold(typed);
        return Stream.concat(Stream.of(folded), FORMS.getOrDefault(folded, List.of()).stream())
                .map(form -> spell(form, typed))
                .collect(Collectors.joining("|", "(?:", ")"));
    }

    /** A search in ASCII stays in ASCII, which every database's encoding can take. */
    private static String spell(int form, int typed) {
        return typed <= LAST_ASCII || form <= LAST_ASCII ? "\\U%08x".formatted(form) : Character.toString(form);
    }

    private static int fold(int letter) {
        return Character.toLowerCase(Character.toUpperCase(letter));
    }
}
