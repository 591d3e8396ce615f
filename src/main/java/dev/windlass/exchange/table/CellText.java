package dev.windlass.exchange.table;

import dev.windlass.model.json.Json;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.json.JsonWriteFeature;

/** What the text of a cell means, and how to write a name so that it reads back unchanged. */
public final class CellText {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "-", "--", "–", "—");
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(grand )?(totals?|sum|summe|gesamt|totale|somme|suma|average|mean):?");
    private static final Pattern RESERVED =
            Pattern.compile("(?is)\".*|.*_x\\p{XDigit}{4}_.*|.*[\\p{Cntrl}\\x{FFFE}\\x{FFFF}].*|");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\n\\t]]|[\\x{FEFF}\\x{200B}]");
    private static final Pattern SPACE = Pattern.compile("[\\x{A0}\\x{2007}\\x{2009}\\x{202F}]");

    private CellText() {}

    static String clean(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            if (raw.charAt(i) < ' ' || raw.charAt(i) > '~') {
                return Normalizer.normalize(
                                SPACE.matcher(CONTROL.matcher(raw).replaceAll(""))
                                        .replaceAll(" "),
                                Normalizer.Form.NFC)
                        .strip();
            }
        }
        return raw.strip();
    }

    public static boolean isMissing(String text) {
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Empty if the text says neither yes nor no. */
    public static Optional<Boolean> truth(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        boolean yes = lower.matches("true|yes|y|on|1([.,]0+)?");
        return yes || lower.matches("false|no|n|off|0([.,]0+)?") ? Optional.of(yes) : Optional.empty();
    }

    public static boolean isTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    /** Writes a name as a JSON string if reading would otherwise trim it or take it for a keyword. */
    public static String protect(String name) {
        if (clean(name).equals(name)
                && !isTotal(name)
                && !RESERVED.matcher(name).matches()) {
            return name;
        }
        return asJson(name);
    }

    /** The same for a name that may be alone in its row, or stand where an empty cell is allowed. */
    public static String protectFully(String name) {
        return isMissing(name) || Heading.isUnit(protect(name)) || TableLayout.isFootnote(name)
                ? asJson(name).replace("/", "\\u002F")
                : protect(name);
    }

    private static String asJson(String name) {
        return Json.MAPPER
                .writer()
                .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                .writeValueAsString(name)
                .replace("_x", "_\\u0078")
                .replace("\177", "\\u007F");
    }

    /** Undoes {@link #protect}. */
    public static String name(String text) {
        try {
            return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                    ? Json.MAPPER.readValue(text, String.class)
                    : text;
        } catch (JacksonException e) {
            return text;
        }
    }
}
