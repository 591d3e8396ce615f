package dev.windlass.exchange.internal.forecasts;

import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Heading;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a heading says of a forecast.
 *
 * @param site empty where it names none
 * @param percent of a quantile, as its heading gives it; 0 in the other roles
 * @param own whether it has the form of a workbook that Windlass wrote: {@code North: P2.5}
 */
record ForecastHeading(String site, Role role, BigDecimal percent, String unit, boolean own) {
    enum Role {
        QUANTILE,
        POINT,
        CAPACITY,
        /** Such as "Wind (MW)", which may as well be a measurement. */
        OUTPUT
    }

    static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    static final BigDecimal MEDIAN = BigDecimal.valueOf(50);

    private static final String FIGURE = "\\d{1,3}(?:[.,]\\d+)?";
    private static final String LEVEL = "median|(?:poe|p|q|pct|perc|percentile|quantile?)[ _-]?" + FIGURE + "|" + FIGURE
            + "(?:%|th|st|nd|rd)?[ _-]?(?:poe|percentile|quantile?)|" + FIGURE + "%";
    private static final String BREAK = "(?:[\\s_:,-]+|(?<!\\d)\\.|(?-i:(?<=\\p{Ll})(?=\\p{Lu})))";
    private static final Pattern OWN = Pattern.compile("P(\\d+(?:\\.\\d+)?)|mw|capacityMw");
    private static final Pattern BRACKETED_LEVEL = ignoringCase("\\s*[(\\[](" + LEVEL + ")[)\\]]");
    private static final Pattern SPACED_PERCENT = ignoringCase("(?<![pq\\d.,])(" + FIGURE + ")\\s+%");
    private static final Pattern FILLER = ignoringCase("(?<!\\p{L})(?:day[ _-]?ahead|intra[ _-]?day)(?!\\p{L})");
    private static final List<Pattern> QUANTILE = atEitherEnd(LEVEL);
    private static final List<Pattern> POINT = atEitherEnd("forecast(?:s|ed)?|fcst|predicted|prediction|prognose");
    private static final List<Pattern> CAPACITY = atEitherEnd("(?:(?:installed|available|rated)[ _]?)?capacity");

    static Optional<ForecastHeading> of(Heading written) {
        int colon = written.text().lastIndexOf(':');
        Matcher own = OWN.matcher(written.text().substring(colon + 1).strip());
        if (colon > 0 && own.matches()) {
            Role role = own.group(1) != null ? Role.QUANTILE : own.group().equals("mw") ? Role.POINT : Role.CAPACITY;
            return Optional.of(new ForecastHeading(
                    CellText.name(written.text().substring(0, colon).strip()),
                    role,
                    role == Role.QUANTILE ? new BigDecimal(own.group(1)) : BigDecimal.ZERO,
                    written.afterColon().unit(),
                    true));
        }
        // Neither "(P10)" nor the sign of "10 %" is a unit.
        String text = SPACED_PERCENT
                .matcher(BRACKETED_LEVEL.matcher(written.text()).replaceFirst(" $1"))
                .replaceFirst("$1%");
        Heading heading = text.equals(written.text()) ? written : Heading.of(text);
        String name = heading.name().replaceFirst("(?<=[a-z\\d])(MW|Mw)$", "");
        return inRole(Role.QUANTILE, QUANTILE, name, heading.unit())
                .or(() -> inRole(Role.CAPACITY, CAPACITY, name, heading.unit()))
                .or(() -> inRole(Role.POINT, POINT, name, heading.unit()))
                .or(() -> Optional.of(new ForecastHeading(name, Role.OUTPUT, BigDecimal.ZERO, heading.unit(), false))
                        .filter(output -> SiteNames.isPlainOutput(name)))
                .filter(found -> found.percent.compareTo(HUNDRED) <= 0);
    }

    private static Optional<ForecastHeading> inRole(Role role, List<Pattern> forms, String name, String unit) {
        return match(forms, name)
                .map(found -> new ForecastHeading(
                        site(found),
                        role,
                        role == Role.QUANTILE ? percent(found.group("word")) : BigDecimal.ZERO,
                        unit,
                        false));
    }

    /** Without the words that say only that this is a forecast. */
    private static String site(Matcher found) {
        String site = Objects.requireNonNullElse(found.group("site"), "");
        return match(POINT, site)
                .map(ForecastHeading::site)
                .orElseGet(() -> FILLER.matcher(site).replaceAll("").replaceAll("^[\\s_:,-]+|[\\s_:,-]+$", ""));
    }

    /** "q0.1" is a share, and "10% POE" the probability of exceeding. */
    private static BigDecimal percent(String written) {
        String word = written.toLowerCase(Locale.ROOT);
        if (word.equals("median")) {
            return MEDIAN;
        }
        BigDecimal figure = new BigDecimal(word.replaceAll("[^\\d.,]", "").replace(',', '.'));
        boolean share = word.contains("q")
                && !word.contains("%")
                && figure.scale() > 0
                && figure.compareTo(BigDecimal.ONE) <= 0;
        return share
                ? figure.movePointRight(2)
                : word.contains("poe") ? HUNDRED.subtract(figure).abs() : figure;
    }

    private static Optional<Matcher> match(List<Pattern> forms, String name) {
        return forms.stream()
                .map(form -> form.matcher(name))
                .filter(Matcher::matches)
                .findFirst();
    }

    private static List<Pattern> atEitherEnd(String words) {
        return List.of(
                ignoringCase("(?:(?<site>.*?)" + BREAK + ")??(?<word>" + words + ")"),
                ignoringCase("(?<word>" + words + ")" + BREAK + "(?<site>.+)"));
    }

    private static Pattern ignoringCase(String form) {
        return Pattern.compile(form, Pattern.CASE_INSENSITIVE);
    }

    /** A bare "P50" goes on from the quantile to its left. */
    ForecastHeading after(ForecastHeading left) {
        boolean goesOn = role == Role.QUANTILE && site.isEmpty() && left.role == Role.QUANTILE;
        return goesOn ? new ForecastHeading(left.site, role, percent, unit.isEmpty() ? left.unit : unit, false) : this;
    }

    /** As the option {@code column} would name it. */
    String meaning(String id) {
        String word = switch (role) {
            case QUANTILE -> "P" + percent.stripTrailingZeros().toPlainString();
            case CAPACITY -> own ? "capacityMw" : "capacity";
            case POINT, OUTPUT -> own ? "mw" : "forecast";
        };
        return own ? CellText.protect(id) + ": " + word : id + " " + word;
    }

    /** Whether the unit is one of power or energy, or is left out. */
    boolean measuresOutput() {
        return unit.matches("([kmg]?wh?|mwh/h|pu)?");
    }
}
