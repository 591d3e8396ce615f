package dev.windlass.exchange.internal.periods;

import static dev.windlass.exchange.internal.periods.PeriodNames.DEMAND;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.time.Timeline;
import dev.windlass.exchange.internal.time.Window;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Leaves a table with one row for each period. Where each region has its own, those are the first region's. */
final class PeriodRows {
    /** A file may keep rows for the hour that the clocks skip. */
    private static final int SPARE_ROWS = 12;

    private final Table table;
    private final Upload upload;
    private final List<Integer> figures;
    private final int regionColumn;
    private final Map<String, List<Row>> byRegion = new LinkedHashMap<>();
    private final Timeline timeline;

    /** @param figures the columns whose figures are read */
    PeriodRows(Table table, TimeColumns times, Optional<RegionRows> inRows, Regions regions, List<Integer> figures) {
        this.table = table;
        this.upload = table.upload();
        this.figures = figures;
        regionColumn = inRows.map(RegionRows::column).orElse(-1);
        if (inRows.isEmpty()) {
            timeline = timeline(times, IntStream.range(0, table.size()).toArray());
        } else {
            List<String> names = regions.chosen(inRows.get().rows().keySet());
            List<Timeline> timelines = names.stream()
                    .map(name -> timeline(
                            times, Objects.requireNonNull(inRows.get().rows().get(name))))
                    .toList();
            timeline = timelines.get(0);
            for (int k = 0; k < names.size() && (names.size() > 1 || regions.toBuses()); k++) {
                add(names.get(k), timelines.get(k), names.get(0));
            }
        }
        table.keep(timeline.rows());
    }

    private Timeline timeline(TimeColumns times, int[] run) {
        if (!new Window(upload.options()).isSet()
                && run.length > upload.limits().periods() + SPARE_ROWS) {
            throw tooMany(run.length);
        }
        Timeline found = new Timeline(
                table, times, run, row -> figures.stream().allMatch(column -> CellText.isMissing(row.text(column))));
        if (found.rows().length > upload.limits().periods()) {
            throw tooMany(found.rows().length);
        }
        return found;
    }

    private RefusedFileException tooMany(int periods) {
        String cause = "The file has " + Wording.count(periods, "period") + ". "
                + Limits.named("periods", upload.limits().periods());
        return new RefusedFileException(
                RefusedFileException.Kind.SIZE,
                List.of(
                        FileFault.at(
                                        Place.FILE,
                                        cause
                                                + " The option from starts later, at a date such as 2026-07-06 or a period's number.")
                                .settledBy(Option.FROM),
                        FileFault.at(Place.FILE, "The option to ends earlier.").settledBy(Option.TO)));
    }

    private void add(String region, Timeline own, String firstRegion) {
        if (!own.hasPeriodsOf(timeline)) {
            throw FileFault.at(
                            table.place(table.row(own.rows()[0]), regionColumn),
                            quoted(region) + " has " + Wording.count(own.rows().length, "period")
                                    + ", which are not the " + timeline.rows().length + " of " + quoted(firstRegion)
                                    + ". Give every region the same periods, or name those to read with the option regions.")
                    .refusal();
        }
        byRegion.put(region, Arrays.stream(own.rows()).mapToObj(table::row).toList());
    }

    Timeline timeline() {
        return timeline;
    }

    /** Empty unless regions have rows of their own. Loads add up, but prices and the like must be the same in all. */
    Map<String, double[]> loads(Columns columns, Numbers numbers) {
        if (!byRegion.isEmpty() && !columns.has(DEMAND)) {
            throw FileFault.at(
                            table.headingPlace(regionColumn),
                            "Each period has a row for each of " + Wording.some(List.copyOf(byRegion.keySet()))
                                    + ", but only loads can be summed. Name the one to read with the option regions.")
                    .settledBy(
                            Option.REGIONS,
                            byRegion.keySet().stream()
                                    .limit(Regions.MOST_OFFERED)
                                    .toList())
                    .refusal();
        }
        for (int column : figures) {
            if (byRegion.values().stream()
                    .anyMatch(rows -> column != columns.column(DEMAND) && differs(rows, column))) {
                columns.ask(
                        column,
                        "This differs from region to region, but a case has one series of it. Ignore it with the option column, or name one region with the option regions.",
                        List.of());
            }
        }
        upload.stopIfFaulty();
        Map<String, double[]> loads = new LinkedHashMap<>();
        byRegion.forEach((region, rows) -> loads.put(
                region,
                rows.stream()
                        .mapToDouble(row -> columns.inSeries(numbers, row, DEMAND))
                        .toArray()));
        return loads;
    }

    private boolean differs(List<Row> rows, int column) {
        return IntStream.range(0, rows.size())
                .anyMatch(t -> !rows.get(t).text(column).equals(table.row(t).text(column)));
    }
}
