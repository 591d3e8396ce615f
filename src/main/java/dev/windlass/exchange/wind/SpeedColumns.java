package dev.windlass.exchange.wind;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.SpeedUnit;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table hold wind speeds.
 *
 * @param site the column that names each row's site; null where each site has a column of its own
 */
record SpeedColumns(@Nullable Integer site, List<Integer> speeds) {
    private static final Pattern SITE =
            Pattern.compile("(site|station|location|mast|farm|windfarm|turbine)(id|name)?|origin|airport");
    private static final Pattern SPEED =
            Pattern.compile(".*(speed|wspd|velocity|geschwindigkeit).*|wind|ws\\d*m?|v|ff|sknt");
    private static final Pattern OTHER_WEATHER = Pattern.compile(
            ".*(gust|direction|winddir|wdir|temperature|pressure|humid|precip|stddev|maxspeed|speedmax|minspeed|speedmin).*|temp|dir|wd|dewp|visib|lat|lon|latitude|longitude|year|month|day|id");
    private static final int ROWS_SAMPLED = 2_000;

    static boolean knows(String text) {
        Heading heading = Heading.of(text);
        return SITE.matcher(heading.key()).matches() || namesSpeed(heading) || TimeColumns.isHeading(text);
    }

    private static boolean namesSpeed(Heading heading) {
        return (SPEED.matcher(heading.key()).matches()
                        || SpeedUnit.of(heading.unit()).isPresent())
                && !OTHER_WEATHER.matcher(heading.key()).matches();
    }

    static SpeedColumns of(Table table, Collection<Integer> timeColumns) {
        List<Integer> all = IntStream.range(0, table.width()).boxed().toList();
        for (int column : all) {
            table.assigned(column)
                    .filter(role -> !role.matches("site|speed|ignore") && !TimeColumns.isHeading(role))
                    .ifPresent(role -> {
                        throw Options.wrong(Option.COLUMN, role, "site, speed, time, date, hour or ignore");
                    });
        }
        List<Integer> free = all.stream()
                .filter(column -> !timeColumns.contains(column)
                        && table.assigned(column).isEmpty()
                        && !table.heading(column).text().isEmpty())
                .toList();
        BitSet numeric = new BitSet();
        table.rows()
                .limit(ROWS_SAMPLED)
                .forEach(row -> free.stream()
                        .filter(column -> !numeric.get(column) && Numbers.looksLikeOne(row.text(column)))
                        .forEach(numeric::set));
        Integer site = Stream.concat(
                        assigned(table, "site").stream(),
                        free.stream()
                                .filter(column -> SITE.matcher(
                                                table.heading(column).key())
                                        .matches()))
                .findFirst()
                .orElse(null);
        List<Integer> others =
                free.stream().filter(column -> !column.equals(site)).toList();
        List<Integer> speeds = Stream.of(
                        assigned(table, "speed"),
                        others.stream()
                                .filter(column -> namesSpeed(table.heading(column)))
                                .toList(),
                        others.stream()
                                .filter(column -> numeric.get(column)
                                        && table.heading(column).unit().isEmpty()
                                        && !OTHER_WEATHER
                                                .matcher(table.heading(column).key())
                                                .matches())
                                .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (speeds.isEmpty() || (site != null && speeds.size() > 1)) {
            List<String> choices = (speeds.isEmpty() ? others : speeds)
                    .stream()
                            .limit(30)
                            .map(column ->
                                    table.choices(column, List.of("speed")).get(0))
                            .toList();
            throw FileFault.at(
                            table.headerPlace(),
                            (speeds.isEmpty() ? "No column holds" : "Several columns may hold")
                                    + " the wind speed. Name one with the option column.")
                    .settledBy(Option.COLUMN, choices)
                    .refusal();
        }
        return new SpeedColumns(site, speeds);
    }

    private static List<Integer> assigned(Table table, String role) {
        return IntStream.range(0, table.width())
                .filter(column -> table.assigned(column).equals(Optional.of(role)))
                .boxed()
                .toList();
    }

    /** Metres a second in one of the column's units. No unit is assumed, since a wrong one would pass unnoticed. */
    static double factor(Table table, int column) {
        Optional<SpeedUnit> headed = SpeedUnit.of(table.heading(column).unit());
        Optional<SpeedUnit> told =
                table.upload().options().text(Option.SPEED_UNIT).flatMap(SpeedUnit::of);
        if (headed.isPresent() && told.isPresent() && !headed.equals(told)) {
            throw FileFault.at(
                            table.headingPlace(column),
                            "The heading's unit contradicts the option speedUnit. Correct one of the two.")
                    .settledBy(Option.SPEED_UNIT)
                    .refusal();
        }
        return headed.or(() -> told)
                .map(SpeedUnit::mps)
                .orElseThrow(() -> FileFault.at(
                                table.headingPlace(column),
                                "The speeds have no unit. Put it in the heading, or give it with the option speedUnit: mps, mph, knots or kmh.")
                        .settledBy(Option.SPEED_UNIT)
                        .refusal());
    }
}
