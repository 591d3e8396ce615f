package dev.windlass.exchange.wind;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.periods.HourGrid;
import dev.windlass.exchange.internal.time.Window;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Sheets;
import dev.windlass.exchange.table.Stamp;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.rules.Limits;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** A table of wind speeds, read into each site's readings and each row's time. */
final class Measurements {
    /** Well above the hourly means of all but the worst storms. */
    private static final double FASTEST_MPS = 75;

    private final Upload upload;
    private final Table table;
    private final TimeColumns times;
    private final Map<String, Readings> sites = new LinkedHashMap<>();
    private final long[] seconds;
    private final byte[] hours;
    private final double calmMps;
    private final double fastestMps;
    private final double toHub;
    private final Optional<ZoneId> zone;

    Measurements(Upload upload) {
        this.upload = upload;
        Sheet sheet =
                Sheets.one(upload, SpeedColumns::knows, each -> Table.knownHeadings(each, SpeedColumns::knows) > 0);
        table = new Table(HourGrid.unrolled(sheet, upload, "Wind speed"), upload, SpeedColumns::knows);
        Optional<Frequencies> frequencies = Frequencies.find(table);
        frequencies.ifPresent(found -> table.log().read(found.column(), Frequencies.ROLE));
        times = new TimeColumns(table);
        calmMps = upload.options().number(Option.CALM_MPS, 0, 10).orElse(0.0);
        fastestMps = upload.options().number(Option.MAX_SPEED_MPS, 1, 1000).orElse(FASTEST_MPS);
        toHub = hubFactor();
        zone = upload.options().timeZone();
        List<Integer> taken = Stream.concat(times.columns().stream(), frequencies.map(Frequencies::column).stream())
                .toList();
        SpeedColumns found = SpeedColumns.of(table, taken);
        Heights heights = new Heights(table, times, found.speeds());
        SpeedColumns columns = new SpeedColumns(
                found.site(),
                heights.choose(found.speeds(), upload.options().number(Option.MEASURED_HEIGHT_M, 0.1, 1000)));
        if (columns.speeds().size() > 1 && (columns.site() != null || frequencies.isPresent())) {
            throw SpeedColumns.question(table, "Several columns may hold", columns.speeds());
        }
        table.endWith(Stream.concat(taken.stream(), columns.speeds().stream())
                .filter(column -> !taken.isEmpty())
                .toList());
        new Window(upload.options()).apply(table, times);
        seconds = new long[table.size()];
        hours = new byte[table.size()];
        read(columns, taken, heights, frequencies);
    }

    /** The power law of wind shear. */
    private double hubFactor() {
        Options options = upload.options();
        Optional<Double> measured = options.number(Option.MEASURED_HEIGHT_M, 0.1, 1000);
        Optional<Double> hub = options.number(Option.HUB_HEIGHT_M, 0.1, 1000);
        Optional<Double> given = options.number(Option.SHEAR_EXPONENT, 0, 1);
        if (measured.isEmpty() && hub.isEmpty() && given.isEmpty()) {
            return 1;
        } else if (measured.isEmpty() || hub.isEmpty()) {
            throw Options.wrong(
                    hub.isEmpty() ? Option.HUB_HEIGHT_M : Option.MEASURED_HEIGHT_M,
                    "",
                    "given for a correction to hub height");
        }
        double exponent = given.orElse(1.0 / 7);
        double factor = Math.pow(hub.get() / measured.get(), exponent);
        upload.warn("Speeds were multiplied by " + plain(factor)
                + " to bring them to hub height, with a shear exponent of " + plain(exponent) + ".");
        return factor;
    }

    private void read(SpeedColumns columns, List<Integer> taken, Heights heights, Optional<Frequencies> frequencies) {
        Integer siteColumn = columns.site();
        List<Integer> speeds = columns.speeds();
        table.accountFor(Stream.of(speeds, taken, siteColumn == null ? List.<Integer>of() : List.of(siteColumn))
                .flatMap(Collection::stream)
                .toList());
        double[] factors = speeds.stream()
                .mapToDouble(column -> SpeedColumns.factor(table, column))
                .toArray();
        List<String> names =
                speeds.stream().map(column -> heights.name(column, speeds)).toList();
        if (Set.copyOf(names).size() < names.size()) {
            throw FileFault.at(table.headerPlace(), "Two columns of speeds have the same name. Give each site its own.")
                    .refusal();
        }
        Optional.ofNullable(siteColumn).ifPresent(column -> table.log().read(column, "site"));
        Numbers numbers = Numbers.of(table, speeds);
        BiFunction<Row, Integer, Readings> siteOf = (row, k) -> siteColumn == null
                ? site(names.get(k), row, speeds.get(k))
                : site(row.text(siteColumn), row, siteColumn);
        for (int i = 0; i < table.size(); i++) {
            Row row = table.row(i);
            readTime(row, i);
            for (int k = 0; k < speeds.size(); k++) {
                int column = speeds.get(k);
                Readings site = siteOf.apply(row, k);
                if (frequencies.isEmpty()) {
                    classify(
                            site,
                            i,
                            row,
                            column,
                            numbers.orNaN(row, column, () -> table.place(row, column)) * factors[k]);
                }
            }
        }
        frequencies.ifPresent(found -> found.read(speeds.get(0), (i, speed) -> {
            Row row = table.row(i);
            classify(siteOf.apply(row, 0), i, row, speeds.get(0), speed * factors[0]);
        }));
        upload.stopIfFaulty();
        for (Readings site : sites()) {
            if (site.count(Readings.Omission.GAP) == site.size() && sites.size() > 1) {
                upload.warn(quoted(site.id()) + " has no readings, and was left out.");
                sites.remove(site.id());
            }
        }
    }

    private Readings site(String name, Row row, int column) {
        if (name.isEmpty()) {
            upload.fault(table.place(row, column), "The cell is empty, but needs the site's name.");
        }
        Readings site = sites.computeIfAbsent(name, Readings::new);
        if (sites.size() > upload.limits().sources()) {
            throw RefusedFileException.tooLarge("The file has too many sites. "
                    + Limits.named("sources", upload.limits().sources()));
        }
        return site;
    }

    private void classify(Readings site, int index, Row row, int column, double mps) {
        if (mps > calmMps && mps <= fastestMps) {
            site.add(index, mps * toHub);
        } else if (CellText.isMissing(row.text(column))) {
            site.omit(index, Readings.Omission.GAP);
        } else if ((mps >= 0 && mps <= calmMps) || row.text(column).equalsIgnoreCase("calm")) {
            site.omit(index, Readings.Omission.CALM);
        } else if (Double.isNaN(mps) && Numbers.looksLikeOne(row.text(column))) {
            upload.fault(table.place(row, column), quoted(row.text(column)) + " does not fit the stated decimal mark.");
        } else {
            site.omit(index, Readings.Omission.IMPOSSIBLE);
            if (site.count(Readings.Omission.IMPOSSIBLE) == 1) {
                upload.warn(table.place(row, column)
                        .say(quoted(row.text(column)) + " is no speed from 0 to " + plain(fastestMps)
                                + " m/s. It and any others like it at " + quoted(site.id()) + " were left out."));
            }
        }
    }

    private void readTime(Row row, int index) {
        Stamp stamp = times.hasStamps() ? times.stamp(row) : null;
        Optional<Integer> hour = times.hour(row);
        if (stamp != null) {
            seconds[index] = stamp.seconds();
            if (stamp.offset() != null && zone.isPresent()) {
                hour = Optional.of(Instant.ofEpochSecond(stamp.seconds())
                        .atZone(zone.get())
                        .getHour());
            } else if (hour.isEmpty() && stamp.secondOfDay() != null) {
                hour = Optional.of(stamp.local().getHour());
            }
        }
        hours[index] = hour.orElse(-1).byteValue();
        if (hour.isEmpty() && upload.options().is(Option.BY, "hour")) {
            upload.stopIfFaulty();
            throw FileFault.at(
                            table.sheet().place(row, null),
                            "A fit by hour needs each row's time of day. Add a column of times or hours, or fit over all hours.")
                    .refusal();
        }
    }

    List<Readings> sites() {
        return List.copyOf(sites.values());
    }

    /** Whether the rows have dates, by which sites can be paired and gaps found. */
    boolean dated() {
        return times.hasStamps()
                && Optional.ofNullable(times.stamp(table.row(0)))
                        .map(Stamp::date)
                        .isPresent();
    }

    /** Whether each row holds all sites at one time. */
    boolean sitesShareRows() {
        return sites.values().stream().allMatch(site -> site.size() == table.size());
    }

    long second(int row) {
        return seconds[row];
    }

    int hour(int row) {
        return hours[row];
    }
}
