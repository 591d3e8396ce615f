package dev.windlass.exchange.cases;

import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.Series;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a table with a row for each period: demand, price, cap and weather. */
final class PeriodTable {
    private final Table table;
    private final Upload upload;
    private final Draft draft;
    private final Columns columns;

    private PeriodTable(Table table, Draft draft) {
        this.table = table;
        this.upload = table.upload();
        this.draft = draft;
        this.columns = Columns.bind(table, PeriodNames::find, PeriodNames.FIELDS);
    }

    static void read(Sheet sheet, Upload upload, Draft draft) {
        Table table = new Table(sheet, upload, PeriodNames::knows);
        Draft.checkCount(table.size(), "period", "periods", upload.limits().periods());
        new PeriodTable(table, draft).read();
    }

    private void read() {
        TimeColumns times = new TimeColumns(table);
        if (columns.paths().isEmpty()) {
            columns.require(PeriodNames.DEMAND, "Demand or Load");
        }
        upload.stopIfFaulty();
        table.accountFor(
                Stream.concat(columns.used().stream(), times.columns().stream()).toList());
        apply(Timeline.of(table, times));
        columns.paths().stream()
                .filter(path ->
                        !path.equals(PeriodNames.DEMAND) && table.rows().noneMatch(row -> columns.filled(row, path)))
                .forEach(this::dropEmpty);
        columns.paths().forEach(this::convert);
        Numbers numbers = columns.numbers();
        List<String> paths = columns.paths();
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
        Optional<PeriodNames.SourceField> field =
                PeriodNames.FIELDS.contains(column) ? Optional.empty() : PeriodNames.source(Heading.of(column));
        String pointer = field.map(source -> "/case/" + source.kind().list() + "/" + indexOf(source, column))
                .orElse("/case");
        String path = field.map(PeriodNames.SourceField::path).orElse(column);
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

    /** Adds the source if the case does not have it yet. */
    private int indexOf(PeriodNames.SourceField field, String column) {
        ArrayNode sources = draft.dispatchCase().withArrayProperty(field.kind().list());
        if (field.id().isEmpty() && sources.size() > 1) {
            upload.fault(
                    table.headingPlace(columns.column(column)),
                    "There are several sources, so the heading must name one, as in \"W1: " + field.path() + "\".");
        }
        for (int i = 0; i < sources.size(); i++) {
            if (field.id().isEmpty() || sources.get(i).path("id").asString().equals(field.id())) {
                return i;
            }
        }
        sources.addObject().put("id", field.id().isEmpty() ? field.kind().firstId() : field.id());
        Draft.checkCount(
                sources.size(), "renewable source", "sources", upload.limits().sources());
        return sources.size() - 1;
    }
}
