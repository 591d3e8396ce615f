package dev.windlass.exchange.cases;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.forecasts.ForecastColumns;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.Series;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a table with a row for each period: demand, price, cap, reserve, forecasts, and the series of units, sources, stores and buses. */
final class PeriodTable {
    private final Table table;
    private final Upload upload;
    private final Draft draft;
    private final Columns columns;
    private final List<ItemList> listed;

    private PeriodTable(Table table, Draft draft) {
        this.table = table;
        this.upload = table.upload();
        this.draft = draft;
        this.columns =
                Columns.bind(table, PeriodNames::find, PeriodNames.FIELDS, draft.features(), PeriodNames::isReadApart);
        this.listed = Stream.of(ItemList.UNITS, ItemList.STORAGE, ItemList.BUSES)
                .filter(list -> draft.request().at(list.pointer()).isArray())
                .toList();
    }

    static void read(Sheet sheet, Upload upload, Draft draft) {
        Table table = new Table(sheet, upload, PeriodNames.known(draft.features()));
        Draft.checkCount(table.size(), "period", "periods", upload.limits().periods());
        new PeriodTable(table, draft).read();
    }

    private void read() {
        TimeColumns times = new TimeColumns(table);
        ForecastColumns forecasts = new ForecastColumns(columns, times.columns(), draft);
        if (columns.paths().isEmpty() && forecasts.isEmpty()) {
            columns.require(PeriodNames.DEMAND, "Demand or Load");
        }
        upload.stopIfFaulty();
        table.accountFor(Stream.of(columns.used(), times.columns(), forecasts.used())
                .flatMap(Collection::stream)
                .toList());
        apply(Timeline.of(table, times));
        columns.paths().stream()
                .filter(path -> !path.equals(PeriodNames.DEMAND) && !table.hasText(columns.column(path)))
                .forEach(this::dropEmpty);
        columns.paths().forEach(this::convert);
        List<String> paths = columns.paths();
        Numbers numbers = Numbers.of(
                table,
                Stream.concat(paths.stream().map(columns::column), forecasts.figures().stream())
                        .toList());
        double[][] values = new double[paths.size()][table.size()];
        for (int t = 0; t < table.size(); t++) {
            Row row = table.row(t);
            for (int k = 0; k < paths.size(); k++) {
                values[k][t] = columns.number(numbers, row, paths.get(k));
            }
        }
        for (int k = 0; k < paths.size(); k++) {
            store(paths.get(k), Series.of(values[k]));
        }
        forecasts.read(numbers);
    }

    private void dropEmpty(String path) {
        int column = columns.column(path);
        if (!table.heading(column).text().equals(path)) { // A template's unused columns are no news.
            upload.warn(table.columnPlace(column).say("The column is empty, and was ignored."));
        }
        columns.drop(path);
    }

    private void apply(Timeline timeline) {
        ObjectNode dispatchCase = draft.dispatchCase();
        Double minutes = timeline.periodMinutes();
        if (minutes != null) {
            if (dispatchCase.path("periodMinutes").asDouble(minutes) != minutes) {
                upload.fault(
                        table.headerPlace(),
                        "The times are " + plain(minutes)
                                + " minutes apart, but the settings give another periodMinutes. Make them agree.");
            }
            dispatchCase.set("periodMinutes", Draft.number(minutes));
        }
        if (timeline.startTime() != null && !dispatchCase.has("startTime")) {
            dispatchCase.put("startTime", timeline.startTime());
        } else if (timeline.startTime() != null) {
            upload.warn("startTime was taken from the settings, not from the table of periods.");
        }
    }

    private void convert(String path) {
        if (path.equals(PeriodNames.DEMAND) && columns.unit(path).matches("[kmg]wh")) {
            double minutes = draft.dispatchCase().path("periodMinutes").asDouble(60);
            columns.scale(
                    path,
                    new Conversion(upload, false)
                                    .factor(path, columns.unit(path).substring(0, 2), Place.FILE)
                            * 60
                            / minutes);
            upload.warn("Demand is given as energy, and was turned into power over periods of " + plain(minutes)
                    + " minutes.");
        } else {
            columns.convert(path, new Conversion(upload, upload.options().is(Option.POWER_UNIT, "pu")));
        }
    }

    private void store(String column, Series series) {
        Optional<PeriodNames.ItemField> field =
                PeriodNames.FIELDS.contains(column) ? Optional.empty() : PeriodNames.item(Heading.of(column));
        String pointer = field.map(item -> item.list().pointer() + "/" + indexOf(item, column))
                .orElse("/case");
        String path = field.map(PeriodNames.ItemField::path).orElse(column);
        ObjectNode holder = Draft.parent((ObjectNode) draft.request().at(pointer), path);
        if (holder.has(Draft.lastStep(path))) {
            upload.fault(
                    table.headingPlace(columns.column(column)),
                    path + " is also given elsewhere in the file. Keep one of the two.");
        }
        holder.putPOJO(Draft.lastStep(path), series);
        draft.origin(
                pointer + Draft.pointer(path),
                index -> index.isEmpty()
                        ? table.columnPlace(columns.column(column))
                        : columns.place(table.row(Integer.parseInt(index)), column));
    }

    /** Adds the item if the case does not have it yet, unless a sheet has listed them all. */
    private int indexOf(PeriodNames.ItemField field, String column) {
        ItemList list = field.list();
        ArrayNode items = list.in(draft);
        Place place = table.headingPlace(columns.column(column));
        if (field.id().isEmpty() && items.size() > 1) {
            upload.fault(
                    place,
                    "There are several " + (list == ItemList.STORAGE ? "stores" : "sources")
                            + ", so the heading must name one, as in \"" + list.idAt(0) + ": " + field.path() + "\".");
        }
        for (int i = 0; i < items.size(); i++) {
            if (field.id().isEmpty() || items.get(i).path("id").asString().equals(field.id())) {
                return i;
            }
        }
        if (listed.contains(list)) {
            upload.fault(
                    place,
                    "No " + list.noun() + " has the id " + quoted(field.id())
                            + ". Correct the heading, or add its row.");
        }
        items.addObject().put("id", field.id().isEmpty() ? list.idAt(0) : field.id());
        list.checkCount(items.size(), upload.limits());
        return items.size() - 1;
    }
}
