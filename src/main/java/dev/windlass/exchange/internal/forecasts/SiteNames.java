package dev.windlass.exchange.internal.forecasts;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a source's name from the other things that people forecast. */
public final class SiteNames {
    /** The id of a site that its headings do not name. */
    public static final String UNNAMED = "F1";

    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Set<String> DEMAND = Set.of("load", "loads", "demand", "consumption", "netload", "verbrauch");
    private static final Set<String> NO_OUTPUT =
            Set.of(("price prices lmp cost temperature temp speed windspeed irradiance"
                            + " ghi error errors bias reserve reserves inflow emission emissions outage outages import imports"
                            + " export exports interchange time date hour horizon issue issued")
                    .split(" "));

    private static final Pattern KIND =
            Pattern.compile("wind.*|solar.*|pv|photovoltaic|renewables?|hydro|o(n|ff)shore");
    private static final Set<String> OUTPUT = Set.of("power", "output", "generation", "production");
    private static final Set<String> TOTAL = Set.of("total", "sum", "portfolio", "aggregate", "gesamt", "summe");

    private SiteNames() {}

    public static boolean isDemand(String name) {
        return words(name).anyMatch(DEMAND::contains);
    }

    public static boolean isSource(String name) {
        return !isDemand(name) && words(name).noneMatch(NO_OUTPUT::contains);
    }

    /** Whether the name says what kind of source it is. */
    static boolean namesKind(String name) {
        return words(name).anyMatch(KIND.asMatchPredicate());
    }

    /** Whether it says that and no more, as "Wind" and "Solar output" do. */
    static boolean isPlainOutput(String name) {
        return namesKind(name) && words(name).allMatch(KIND.asMatchPredicate().or(OUTPUT::contains));
    }

    public static boolean isTotal(String name) {
        return words(name).anyMatch(TOTAL::contains);
    }

    /** The question about a total that stands beside other sites. */
    public static FileFault countedTwice(Table table, int column, String meaning) {
        return FileFault.at(
                        table.headingPlace(column),
                        "This may be the total of other columns, which would then count twice. Ignore it, or confirm it as a site of its own, with the option column.")
                .settledBy(Option.COLUMN, table.choices(column, List.of(meaning)));
    }

    private static Stream<String> words(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT));
    }
}
