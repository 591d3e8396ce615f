package dev.windlass.exchange.internal.forecasts;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.forecasts.ForecastHeading.Role;
import dev.windlass.exchange.internal.forecasts.SiteColumns.Column;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Table;
import dev.windlass.model.Series;
import dev.windlass.model.rules.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads one site's columns into its forecast, and says how it understood them. */
final class ForecastReader {
    private final Table table;
    private final Upload upload;
    private final SiteColumns site;
    private final boolean own;
    private final Numbers numbers;
    private final Draft draft;
    private final Map<Column, double[]> mw = new HashMap<>();
    private final ObjectNode forecast;
    private final String pointer;

    /** @param own whether the headings are exact, so that nothing is inferred or explained */
    ForecastReader(Table table, SiteColumns site, boolean own, Numbers numbers, Draft draft) {
        this.table = table;
        this.upload = table.upload();
        this.site = site;
        this.own = own;
        this.numbers = numbers;
        this.draft = draft;
        ArrayNode forecasts = draft.dispatchCase().withArrayProperty("forecasts");
        int index = 0;
        while (index < forecasts.size()
                && !forecasts.get(index).path("id").asString().equals(site.id())) {
            index++;
        }
        forecast = index < forecasts.size()
                ? (ObjectNode) forecasts.get(index)
                : forecasts.addObject().put("id", site.id());
        pointer = "/case/forecasts/" + index;
    }

    void read(Capacities capacities) {
        List<Column> outputs = site.outputs();
        refuseRepeats(outputs);
        refuseRepeats(site.in(Role.CAPACITY));
        Stream.concat(outputs.stream(), site.in(Role.CAPACITY).stream()).forEach(this::readFigures);
        upload.stopIfFaulty();
        if (isCertain(outputs)) {
            put(forecast, pointer, "mw", outputs.get(0));
            explain(
                    outputs.get(0),
                    "This was read as a forecast for " + quoted(site.id())
                            + " that is certain, so a plan will allow for no error in it. Give quantiles such as P10, P50 and P90 instead, or set forecasts=false to leave it out.");
        } else if (!outputs.isEmpty()) {
            readQuantiles(outputs);
        }
        readCapacity(capacities.of(site.id()));
    }

    private boolean isCertain(List<Column> outputs) {
        return outputs.size() == 1
                && (outputs.get(0).heading().role() != Role.QUANTILE
                        || (!own && outputs.get(0).percent().compareTo(ForecastHeading.MEDIAN) == 0));
    }

    private void refuseRepeats(List<Column> columns) {
        Map<BigDecimal, Column> seen = new TreeMap<>();
        for (Column column : columns) {
            Column earlier = seen.putIfAbsent(column.percent(), column);
            if (earlier != null) {
                String cause = "This column and column " + Place.letters(earlier.index())
                        + " have the same meaning. Put each site's name in its headings, or ignore one with the option column.";
                upload.fault(FileFault.at(table.headingPlace(column.index()), cause)
                        .settledBy(Option.COLUMN, table.choices(column.index(), List.of())));
            }
        }
    }

    private void readFigures(Column column) {
        String unit = column.heading().unit();
        if (isEnergy(unit)) {
            upload.warn("The forecast for " + quoted(site.id())
                    + " is given as energy, and was turned into power over periods of " + plain(periodMinutes(draft))
                    + " minutes.");
        }
        double factor = factor(unit, draft);
        table.log().read(column.index(), column.heading().meaning(site.id()));
        table.log().measured(column.index(), unit, factor);
        mw.put(
                column,
                table.rows()
                        .mapToDouble(row -> Numbers.scaled(
                                numbers.inSeries(row, column.index(), () -> table.place(row, column.index())), factor))
                        .toArray());
    }

    /** MW in one of a unit of power, or of energy in a period. */
    static double factor(String unit, Draft draft) {
        Upload upload = draft.upload();
        Conversion conversion = new Conversion(upload, upload.options().is(Option.POWER_UNIT, "pu"));
        return isEnergy(unit)
                ? conversion.factor("outputMwh", unit, Place.FILE) * 60 / periodMinutes(draft)
                : conversion.factor("outputMw", unit, Place.FILE);
    }

    private static boolean isEnergy(String unit) {
        return unit.matches("[kmg]?wh");
    }

    private static double periodMinutes(Draft draft) {
        return draft.dispatchCase().path("periodMinutes").asDouble(60);
    }

    private void readQuantiles(List<Column> columns) {
        List<Column> rising = new ArrayList<>(columns);
        rising.sort(Comparator.comparing(Column::percent));
        boolean exceeded = upload.options()
                .text(Option.QUANTILES)
                .map("exceeded"::equals)
                .orElseGet(() -> !own && fallsWithLevel(rising));
        if (exceeded) {
            Collections.reverse(rising);
        }
        refuseCrossings(rising);
        ArrayNode quantiles = forecast.putArray("quantiles");
        for (Column column : own ? columns : rising) {
            BigDecimal percent = exceeded ? ForecastHeading.HUNDRED.subtract(column.percent()) : column.percent();
            ObjectNode quantile = quantiles.addObject();
            quantile.set("probability", Draft.number(percent.movePointLeft(2).doubleValue()));
            put(quantile, pointer + "/quantiles/" + (quantiles.size() - 1), "mw", column);
        }
        explain(
                columns.get(0),
                "The forecast for " + quoted(site.id()) + " was read from "
                        + Wording.count(columns.size(), "column")
                        + " of quantiles, starting here. The option forecasts=false leaves it out.");
        if (exceeded) {
            upload.warn(
                    "For " + quoted(site.id()) + ", " + heading(rising.get(0))
                            + " is the low value, so each level was read as the probability of exceeding its figure: P90 is the 10 % quantile.");
        }
    }

    /** Some vendors' P90 is the output that is exceeded nine times in ten. Most of the figures decide. */
    private boolean fallsWithLevel(List<Column> byLevel) {
        if (byLevel.size() == 1) {
            upload.fault(FileFault.at(
                            table.headingPlace(byLevel.get(0).index()),
                            "One quantile does not show whether its level is the probability of less output or of more. Say which with the option quantiles: below or exceeded.")
                    .settledBy(Option.QUANTILES));
        }
        long balance = 0;
        for (int k = 1; k < byLevel.size(); k++) {
            for (int t = 0; t < table.size(); t++) {
                balance += (long) Math.signum(mw(byLevel.get(k))[t] - mw(byLevel.get(k - 1))[t]);
            }
        }
        return balance < 0;
    }

    private void refuseCrossings(List<Column> rising) {
        for (int t = 0; t < table.size(); t++) {
            for (int k = 1; k < rising.size(); k++) {
                Column low = rising.get(k - 1);
                Column high = rising.get(k);
                if (mw(high)[t] < mw(low)[t]) {
                    upload.fault(
                            table.place(table.row(t), high.index()),
                            "The quantiles cross: " + plain(mw(high)[t]) + " MW is below the " + plain(mw(low)[t])
                                    + " MW of " + heading(low)
                                    + ". Correct one of the two, or sort the row's figures.");
                }
            }
        }
    }

    private void readCapacity(Optional<Double> option) {
        List<Column> columns = site.in(Role.CAPACITY);
        if (!columns.isEmpty()) {
            put(forecast, pointer, "capacityMw", columns.get(0));
            refuseAbove(
                    Series.of(mw(columns.get(0))),
                    "column " + Place.letters(columns.get(0).index()));
        }
        if (forecast.has("capacityMw")) {
            option.ifPresent(ignored -> upload.warn(
                    "The capacity of " + quoted(site.id()) + " was taken from the file, not from the option."));
            return;
        }
        double mostMw = mw.values().stream().flatMapToDouble(Arrays::stream).reduce(0, Math::max);
        if (option.isEmpty()) {
            upload.warn(Capacities.assumed(site.id(), mostMw));
        } else {
            refuseAbove(Series.of(option.get()), "the option capacityMw");
        }
        forecast.putPOJO("capacityMw", Series.of(option.orElse(mostMw)));
        draft.origin(pointer + "/capacityMw", below -> Place.FILE);
    }

    private void refuseAbove(Series capacityMw, String origin) {
        for (Column column : site.outputs()) {
            for (int t = 0; t < table.size(); t++) {
                if (mw(column)[t] > capacityMw.at(t)) {
                    upload.fault(
                            table.place(table.row(t), column.index()),
                            plain(mw(column)[t]) + " MW is more than the capacity of " + plain(capacityMw.at(t))
                                    + " MW. Check the heading's unit, or correct the cell or " + origin + ".");
                }
            }
        }
    }

    private void put(ObjectNode holder, String holderPointer, String field, Column column) {
        if (holder.has(field)) {
            upload.fault(
                    table.headingPlace(column.index()),
                    field + " is also given elsewhere in the file. Keep one of the two.");
        }
        holder.putPOJO(field, Series.of(mw(column)));
        draft.origin(
                holderPointer + "/" + field,
                period -> period.isEmpty()
                        ? table.columnPlace(column.index())
                        : table.place(table.row(Integer.parseInt(period)), column.index()));
    }

    private void explain(Column column, String warning) {
        if (!own) {
            table.explain(column.index(), warning);
        }
    }

    private double[] mw(Column column) {
        return Objects.requireNonNull(mw.get(column));
    }

    private String heading(Column column) {
        return quoted(table.heading(column.index()).text());
    }
}
