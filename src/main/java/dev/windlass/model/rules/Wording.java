package dev.windlass.model.rules;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of messages about users' input. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;

    private Wording() {}

    /** Users' text, shortened and without control characters. */
    public static String quoted(String text) {
        StringBuilder shown = new StringBuilder("\"");
        text.codePoints()
                .limit(LONGEST_QUOTE)
                .map(c -> Character.isISOControl(c) || isSurrogate(c) ? '?' : c)
                .forEach(shown::appendCodePoint);
        return shown.append(shown.length() > text.length() ? "\"" : "…\"").toString();
    }

    /** Whether PostgreSQL can store the text: it has no NUL and no half of a surrogate pair. */
    public static boolean storable(String text) {
        return text.codePoints().noneMatch(c -> c == 0 || isSurrogate(c));
    }

    /** "1 unit", "2,000 units", "3 buses". */
    public static String count(long number, String noun) {
        String ending = noun.endsWith("s") ? "es" : "s";
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : ending);
    }

    /** The first few names, and how many more there are. */
    public static String some(List<String> names) {
        String first = names.stream().limit(5).map(Wording::quoted).collect(Collectors.joining(", "));
        return names.size() > 5 ? first + " and " + (names.size() - 5) + " more" : first;
    }

    private static boolean isSurrogate(int codePoint) {
        return Character.getType(codePoint) == Character.SURROGATE;
    }
}
