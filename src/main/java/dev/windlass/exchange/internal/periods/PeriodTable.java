package dev.windlass.exchange.internal.periods;

import static dev.windlass.exchange.internal.periods.PeriodNames.DEMAND;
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
import dev.windlass.exchange.internal.text.Topic;
import dev.windlass.exchange.internal.time.Timeline;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Table;
import dev.windlass.exchange.table.TimeColumns;
import dev.windlass.model.Series;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a table with a row for each period: demand, price, cap, reserve, forecasts, and the series of units, sources, stores and buses. */
public final class PeriodTable {
    private static final String SHARE = "demandShare";

    private final Table table;
    private final Upload upload;
    private final Draft draft;
    private final Columns columns;
    private final List<ItemList> listed;
    private final Regions regions;

    private PeriodTable(Table table, Draft draft) {
        this.table = table;
        this.upload = table.upload();
        this.draft = draft;
        this.regions = new Regions(upload);
        this.columns =
                Columns.bind(table, PeriodNames::find, PeriodNames.FIELDS, draft.features(), PeriodNames::isReadApart);
        this.listed = Stream.of(ItemList.UNITS, ItemList.STORAGE, ItemList.BUSES)
                .filter(list -> draft.request().at(list.pointer()).isArray())
                .toList();
    }

    public static void read(Sheet sheet, Upload upload, Draft draft) {
        Table table = new Table(HourGrid.unrolled(sheet, upload, "Load"), upload, PeriodNames.known(draft.features()));
        new PeriodTable(table, draft).read();
    }

    private void read() {
        table.log().offer(List.of(RegionRows.MEANING));
        releaseLetters();
        TimeColumns times = new TimeColumns(table);
        ForecastColumns forecasts = new ForecastColumns(columns, times.columns(), draft);
        List<Integer> apart = new ArrayList<>(times.columns());
        apart.addAll(forecasts.used());
        table.endWith(columns.paths().isEmpty() ? List.of() : with(apart, columns.used()));
        Optional<RegionRows> inRows = table.size() == 0
                ? Optional.empty()
                : RegionRows.find(table, times, with(apart, columns.used()), regions);
        inRows.ifPresent(found -> apart.add(found.column()));
        LoadColumns.bind(
                columns, apart, regions, inRows.isPresent(), columns.paths().isEmpty() && forecasts.isEmpty());
        upload.stopIfFaulty();
        table.accountFor(with(apart, columns.used()), Topic.ofRowsAnd(Topic.LOAD));
        columns.paths().stream()
                .filter(path -> !path.equals(DEMAND) && !table.hasText(columns.column(path)))
                .forEach(this::dropEmpty);

        List<Integer> figures =
                with(columns.paths().stream().map(columns::column).toList(), forecasts.figures());
        Numbers numbers = Numbers.of(table, figures);
        PeriodRows rows = new PeriodRows(table, times, inRows, regions, figures);
        apply(rows.timeline());
        columns.paths().forEach(this::convert);
        readSeries(numbers, rows.loads(columns, numbers), inRows.isPresent());
        forecasts.read(numbers);
    }

    /** @param loads those of the regions that have rows of their own */
    private void readSeries(Numbers numbers, Map<String, double[]> loads, boolean inRows) {
        List<String> paths = columns.paths().stream()
                .filter(path -> loads.isEmpty() || !path.equals(DEMAND))
                .toList();
        double[][] values = new double[paths.size()][table.size()];
        for (int t = 0; t < table.size(); t++) {
            Row row = table.row(t);
            for (int k = 0; k < paths.size(); k++) {
                values[k][t] = columns.inSeries(numbers, row, paths.get(k));
            }
        }
        for (int k = 0; k < paths.size(); k++) {
            if (PeriodNames.isRegionLoad(paths.get(k))) {
                loads.put(PeriodNames.regionOf(paths.get(k)), values[k]);
            } else {
                store(paths.get(k), Series.of(values[k]));
            }
        }
        if (!loads.isEmpty()) {
            storeLoads(loads, paths.contains(DEMAND));
        } else if (regions.isSet() && !inRows) {
            upload.warn("The option regions had no effect, since the table has no loads by region.");
        }
    }

    /** Among columns A, B, C and so on, C and K are zones, not Weibull's scale and shape. */
    private void releaseLetters() {
        if (columns.unbound()
                        .filter(column -> table.heading(column).name().matches("(?i)[a-gi-su-z]"))
                        .count()
                > 1) {
            columns.paths().stream()
                    .filter(path -> columns.heading(path).name().length() == 1 && !columns.isAssigned(path))
                    .forEach(columns::drop);
        }
    }

    private static List<Integer> with(Collection<Integer> some, Collection<Integer> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private void storeLoads(Map<String, double[]> loads, boolean hasDemand) {
        upload.stopIfFaulty();
        boolean allNamed =
                loads.keySet().stream().allMatch(region -> columns.isAssigned(PeriodNames.regionLoad(region)));
        Map<String, double[]> parts = allNamed ? loads : regions.parts(loads, table.headerPlace());
        String names = Wording.some(List.copyOf(parts.keySet()));
        if (hasDemand) {
            upload.warn("The demand has a column of its own, so the loads of " + names
                    + (regions.toBuses() ? " give only the buses' shares of it." : " were not added to it."));
        } else {
            put("/case", DEMAND, Series.of(Regions.sum(parts.values())), table.headerPlace());
            draft.origin(
                    "/case/" + DEMAND,
                    index -> index.isEmpty()
                            ? table.headerPlace()
                            : table.sheet().place(table.row(Integer.parseInt(index)), null));
            if (parts.size() > 1) {
                upload.warn("The demand is the sum of the loads of " + names + "."
                        + (regions.toBuses()
                                ? ""
                                : " The option regions=buses also gives each to the bus of its name."));
            }
        }
        if (regions.toBuses()) {
            parts.forEach((region, load) -> {
                String pointer = ItemList.BUSES.pointer() + "/"
                        + indexOf(new PeriodNames.ItemField(ItemList.BUSES, region, SHARE), table.headerPlace());
                put(pointer, SHARE, Series.of(load), table.headerPlace());
                draft.origin(pointer, path -> table.headerPlace());
            });
        }
    }

    private void dropEmpty(String path) {
        int column = columns.column(path);
        if (!table.heading(column).text().equals(path)) { // A template's unused columns are no news.
            table.explain(column, "The column is empty, and was ignored.");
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
        if (path.endsWith(DEMAND) && columns.unit(path).matches("[kmg]wh")) {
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
        Place place = table.headingPlace(columns.column(column));
        Optional<PeriodNames.ItemField> field =
                PeriodNames.FIELDS.contains(column) ? Optional.empty() : PeriodNames.item(Heading.of(column));
        String pointer = field.map(item -> item.list().pointer() + "/" + indexOf(item, place))
                .orElse("/case");
        String path = field.map(PeriodNames.ItemField::path).orElse(column);
        put(pointer, path, series, place);
        draft.origin(
                pointer + Draft.pointer(path),
                index -> index.isEmpty()
                        ? table.columnPlace(columns.column(column))
                        : columns.place(table.row(Integer.parseInt(index)), column));
    }

    private void put(String pointer, String path, Series series, Place place) {
        ObjectNode holder = Draft.parent(draft.request().withObject(pointer), path);
        if (holder.has(Draft.lastStep(path))) {
            upload.fault(place, path + " is also given elsewhere in the file. Keep one of the two.");
        }
        holder.putPOJO(Draft.lastStep(path), series);
    }

    /** Adds the item if the case does not have it yet, unless a sheet has listed them all. */
    private int indexOf(PeriodNames.ItemField field, Place place) {
        ItemList list = field.list();
        ArrayNode items = list.in(draft);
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
