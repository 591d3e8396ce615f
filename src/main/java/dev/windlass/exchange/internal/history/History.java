package dev.windlass.exchange.internal.history;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.internal.forecasts.Capacities;
import dev.windlass.exchange.internal.time.Window;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Sheets;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of forecasts and actuals. The past comes first; the rows to plan, which have no actuals, come last. */
final class History {
    private final List<SiteHistory> sites;
    private final RowTimes times;
    private final int past;
    private final int size;

    History(Upload upload) {
        Table table = new Table(
                Sheets.one(upload, HistoryNames::knows, sheet -> Table.knownHeadings(sheet, HistoryNames::knows) > 1),
                upload,
                HistoryNames::knows);
        TimeColumns timeColumns = new TimeColumns(table);
        new Window(upload.options()).apply(table, timeColumns);
        Columns columns = Columns.bind(table, HistoryNames::find, HistoryNames.FIELDS, new Features(upload.options()));
        List<HistoryNames.Pair> pairs = HistoryNames.pairs(columns);
        Draft.checkCount(pairs.size(), "site", "sources", upload.limits().sources());
        table.accountFor(Stream.concat(columns.used().stream(), timeColumns.columns().stream())
                .toList());
        Conversion conversion = new Conversion(upload, upload.options().is(Option.POWER_UNIT, "pu"));
        columns.paths().forEach(path -> columns.convert(path, conversion));

        size = table.size();
        past = rowsWithActuals(columns, pairs);
        Draft.checkCount(size - past, "period", "periods", upload.limits().periods());
        Numbers numbers = columns.numbers();
        Capacities capacities = new Capacities(
                upload.options(), pairs.stream().map(HistoryNames.Pair::id).toList());
        sites = pairs.stream()
                .map(pair -> new SiteHistory(columns, numbers, pair, capacities))
                .toList();
        for (int k = 0; k < pairs.size(); k++) {
            requireForecasts(columns, pairs.get(k).forecast(), sites.get(k));
        }
        times = new RowTimes(table, timeColumns, past);
        upload.stopIfFaulty();
    }

    private static int rowsWithActuals(Columns columns, List<HistoryNames.Pair> pairs) {
        Table table = columns.table();
        IntPredicate hasActual = i -> pairs.stream().anyMatch(pair -> columns.filled(table.row(i), pair.actual()));
        int rows = table.size();
        while (rows > 0 && !hasActual.test(rows - 1)) {
            rows--;
        }
        if (rows == table.size()) {
            throw FileFault.at(
                            table.sheet().place(table.row(rows - 1), null),
                            "The last row has an actual, so there is no period to plan. "
                                    + (hasActual.test(0)
                                            ? "Add a row for each, with its forecasts and with the actuals empty."
                                            : "If the newest rows come first, sort them oldest first."))
                    .refusal();
        }
        return rows;
    }

    private void requireForecasts(Columns columns, String path, SiteHistory site) {
        Table table = columns.table();
        planned()
                .filter(row -> Double.isNaN(site.forecastMw(row)))
                .forEach(row -> table.upload()
                        .fault(
                                columns.place(table.row(row), path),
                                "This period is to be planned, but has no forecast. Give one, or remove the row."));
    }

    List<SiteHistory> sites() {
        return sites;
    }

    RowTimes times() {
        return times;
    }

    /** The number of rows, past and planned. */
    int size() {
        return size;
    }

    IntStream past() {
        return IntStream.range(0, past);
    }

    IntStream planned() {
        return IntStream.range(past, size);
    }
}
