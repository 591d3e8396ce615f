package dev.windlass.exchange.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading, split into a name and a unit: {@code Pmax (MW)}, {@code Ramp Rate MW/Min}, {@code load_kw}.
 *
 * @param name as written
 * @param unit in lower case and without spaces; empty if there is none
 */
public record Heading(String text, String name, String unit) {
    private static final int LONGEST = 200;
    private static final String UNIT_WORDS = "[kmg]wh?|p\\.?u\\.?|mph|mps|kmh|kph|knots?|kts?|kn|%";
    private static final Pattern BRACKETED = Pattern.compile("(.*?\\S)\\s*[(\\[](.*)[)\\]]", Pattern.DOTALL);
    /** As in "Actual Total Load [MW] - France (FR)". */
    private static final Pattern INNER =
            Pattern.compile("(?is)(?:[^:(\\[]|\\([^()]*\\))+?[(\\[]([kmg]wh?|m/s|km/h|mph|knots)[)\\]][^:]+");

    private static final Pattern TRAILING = Pattern.compile(
            "(?i)(.*?[^\\s_,])(?:[\\s,]+in)?[\\s_,]+((?:[kmg]w|[$€£]|usd|eur|m{0,2}btu|[gk]j|lbs?|kg)[\\s_]+per[\\s_]+\\w+|[^\\s_]+ ?/ ?\\S+|"
                    + UNIT_WORDS + ")",
            Pattern.DOTALL);
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|(1|[^\\d/][^/]{0,8})/[^/]*(w|h|min|s|u)[^/]{0,3}(/.*)?|[$€£°].{0,3}|h|kg|t|lb|m|"
                    + UNIT_WORDS);
    private static final Map<Character, String> GREEK = Map.of(
            'α', "alpha", 'β', "beta", 'γ', "gamma", 'δ', "delta", 'η', "eta", 'ζ', "zeta", 'ξ', "xi", 'λ', "lambda");

    public static Heading of(String text) {
        String plain = Normalizer.normalize(text.substring(0, Math.min(text.length(), LONGEST)), Normalizer.Form.NFKC)
                .strip();
        Matcher inner = INNER.matcher(plain);
        if (inner.matches()) {
            return new Heading(text, plain, unit(inner.group(1)));
        }
        Matcher split = BRACKETED.matcher(plain);
        if (!split.matches()) {
            split = TRAILING.matcher(plain);
        }
        return split.matches() ? new Heading(text, split.group(1), unit(split.group(2))) : new Heading(text, plain, "");
    }

    /** Takes the unit from a row of units, unless the heading has its own. */
    Heading withUnit(String cell) {
        return unit.isEmpty() && !CellText.isMissing(cell)
                ? new Heading(text, name, unit(Normalizer.normalize(cell, Normalizer.Form.NFKC)))
                : this;
    }

    /** The heading without a leading "id:", since an id may itself hold brackets or slashes. */
    public Heading afterColon() {
        int colon = text.lastIndexOf(':');
        if (colon < 0) {
            return this;
        }
        Heading field = of(text.substring(colon + 1));
        boolean fromRowOfUnits = !unit.isEmpty() && of(text).unit.isEmpty();
        return fromRowOfUnits ? field.withUnit(unit) : field;
    }

    static boolean isUnit(String cell) {
        return cell.length() < 30 && UNIT.matcher(cell).matches();
    }

    public String key() {
        return key(name);
    }

    /** Letters and digits alone, in lower case, with Greek letters spelt out. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        String lower = name.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            char c = lower.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                key.append(GREEK.getOrDefault(c, String.valueOf(c)));
            }
        }
        return key.toString();
    }

    private static String unit(String written) {
        String unit = written.toLowerCase(Locale.ROOT)
                .replace('_', ' ')
                .replaceAll("\\bp\\.? ?u\\b\\.?|per[ -]unit", "pu")
                .replaceAll("\\bper\\b", "/")
                .replaceAll("^in |[\\s()\\[\\]]", "");
        return unit.equals("-") ? "" : unit;
    }
}
