package dev.windlass.exchange.wind;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.internal.text.Topic;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.SpeedUnit;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.Arrays;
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
    private static final List<String> ROLES = List.of("site", "speed", Frequencies.ROLE);
    private static final Pattern SITE = Pattern.compile(
            "(site|station|location|mast|farm|windfarm|turbine|windturbine|turb)(id|name)?|origin|airport|stn");
    private static final int ROWS_SAMPLED = 2_000;
    /** In any unit. Above it lie directions, pressures and powers, and from 990 on the marks for a missing reading. */
    private static final double NO_WIND = 150;

    static boolean knows(String text) {
        Heading heading = Heading.of(text);
        return SITE.matcher(heading.key()).matches() || Channel.isSpeed(heading) || TimeColumns.isHeading(text);
    }

    /** @param taken the columns that already have a meaning */
    static SpeedColumns of(Table table, Collection<Integer> taken) {
        table.log().offer(ROLES);
        List<Integer> all = IntStream.range(0, table.width()).boxed().toList();
        for (int column : all) {
            table.assigned(column)
                    .filter(role -> !ROLES.contains(Heading.of(role).name())
                            && !role.equals("ignore")
                            && !TimeColumns.isHeading(role))
                    .ifPresent(role -> {
                        throw Options.wrong(Option.COLUMN, role, "site, speed, frequency, time, date, hour or ignore");
                    });
        }
        List<Integer> free = all.stream()
                .filter(column -> !taken.contains(column)
                        && table.assigned(column).isEmpty()
                        && !table.log().hasNote(column)
                        && !table.heading(column).text().isEmpty())
                .toList();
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
        List<Integer> speeds = assigned(table, "speed");
        if (speeds.isEmpty()) {
            speeds = others.stream()
                    .filter(column -> Channel.isSpeed(table.heading(column)) && !isComponent(table, column))
                    .toList();
        }
        if (speeds.isEmpty()) {
            speeds = unnamed(table, others);
        }
        if (speeds.isEmpty() && others.stream().anyMatch(column -> isComponent(table, column))) {
            throw FileFault.at(
                            table.headerPlace(),
                            "The columns u and v are the wind's eastward and northward parts. Add a column Speed with √(u² + v²).")
                    .refusal();
        } else if (speeds.isEmpty()) {
            throw question(table, "No column holds", others);
        }
        for (int column : others) {
            Heading heading = table.heading(column);
            if (Channel.speaksOfSpeed(heading)
                    && Channel.isOther(heading)
                    && !Topic.FLAG.isIn(heading.text())
                    && table.hasText(column)) {
                table.explain(
                        column,
                        "The column was ignored, since it is not the wind's mean speed. The option column can make it a speed.");
            }
        }
        return new SpeedColumns(site, speeds);
    }

    static RefusedFileException question(Table table, String finding, List<Integer> candidates) {
        List<String> choices = candidates.stream()
                .limit(30)
                .map(column -> table.choices(column, List.of("speed")).get(0))
                .toList();
        return FileFault.at(table.headerPlace(), finding + " the wind speed. Name one with the option column.")
                .settledBy(Option.COLUMN, choices)
                .refusal();
    }

    /** Reanalyses give the wind's eastward and northward parts as u and v. */
    private static boolean isComponent(Table table, int column) {
        String key = table.heading(column).key();
        return key.matches("[uv]\\d*m?")
                && IntStream.range(0, table.width())
                        .anyMatch(other -> table.heading(other)
                                .key()
                                .equals((key.startsWith("u") ? "v" : "u") + key.substring(1)));
    }

    /** Columns that are headed by their sites' names alone, and whose figures could be speeds. */
    private static List<Integer> unnamed(Table table, List<Integer> others) {
        List<Row> sample = table.rows().limit(ROWS_SAMPLED).toList();
        List<Integer> speeds = new ArrayList<>();
        for (int column : others) {
            Heading heading = table.heading(column);
            double[] figures = sample.stream()
                    .map(row -> row.text(column).replace(',', '.'))
                    .filter(text -> text.matches("-?\\d*\\.?\\d+([eE][-+]?\\d+)?"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (figures.length == 0
                    || !heading.unit().isEmpty()
                    || Channel.isOther(heading)
                    || isComponent(table, column)) {
                continue;
            }
            long unlikely = Arrays.stream(figures)
                    .filter(figure -> (figure > NO_WIND && figure < 990) || (figure < 0 && figure > -90))
                    .count();
            if (10 * unlikely > figures.length
                    || Frequencies.runsEvenly(table, column)
                    || Arrays.stream(figures).distinct().count() < Math.min(3, figures.length)) {
                table.explain(
                        column,
                        "The column was not read, since its figures are unlike wind speeds. The option column can make it a speed.");
            } else {
                speeds.add(column);
                table.log().inferred(column);
            }
        }
        if (speeds.size() > 1) {
            table.upload()
                    .warn("No heading names a speed, so each of "
                            + Wording.some(speeds.stream()
                                    .map(column -> table.heading(column).text())
                                    .toList())
                            + " was read as a site's. The option column names the speeds among them.");
        }
        return speeds;
    }

    private static List<Integer> assigned(Table table, String role) {
        return IntStream.range(0, table.width())
                .filter(column -> table.assigned(column)
                        .map(text -> Heading.of(text).name())
                        .equals(Optional.of(role)))
                .boxed()
                .toList();
    }

    /** Metres a second in one of the column's units. No unit is assumed, since a wrong one would pass unnoticed. */
    static double factor(Table table, int column) {
        String given =
                table.assigned(column).map(text -> Heading.of(text).unit()).orElse("");
        String unit = given.isEmpty() ? table.heading(column).unit() : given;
        Optional<Double> headed = Channel.mps(unit);
        Optional<String> option = table.upload().options().text(Option.SPEED_UNIT);
        Optional<Double> told = option.flatMap(Channel::mps);
        Place place = table.headingPlace(column);
        if (headed.isEmpty() && (Channel.looksLikeUnit(unit) || !given.isEmpty())) {
            throw FileFault.at(
                            place,
                            "The unit " + quoted(unit)
                                    + " is not understood. Give the column's true unit with the option column, which may have a factor: speed (0.1 m/s).")
                    .settledBy(
                            Option.COLUMN,
                            table.choices(
                                    column,
                                    Stream.of("m/s", "0.1 m/s", "mph", "knots", "km/h")
                                            .map(known -> "speed (" + known + ")")
                                            .toList()))
                    .refusal();
        } else if (given.isEmpty()
                && headed.isPresent()
                && told.isPresent()
                && !isDecimalPart(headed.get(), told.get())) {
            throw FileFault.at(place, "The heading's unit contradicts the option speedUnit. Correct one of the two.")
                    .settledBy(Option.SPEED_UNIT)
                    .refusal();
        }
        double factor = headed.or(() -> told)
                .orElseThrow(() -> FileFault.at(
                                place,
                                "The speeds have no unit. Put it in the heading, or give it with the option speedUnit: mps, mph, knots or kmh.")
                        .settledBy(Option.SPEED_UNIT)
                        .refusal());
        if (headed.isPresent() && SpeedUnit.of(unit).isEmpty() && factor != 1) {
            table.explain(column, "The figures were multiplied by " + plain(factor) + " to give m/s.");
        }
        table.log().read(column, "speed");
        table.log().measured(column, headed.isPresent() ? unit : option.orElse(""), factor);
        return factor;
    }

    /** Tenths of m/s do not contradict m/s. */
    private static boolean isDecimalPart(double part, double whole) {
        double digits = Math.log10(whole / part);
        return Math.abs(digits - Math.rint(digits)) < 1e-9;
    }
}
