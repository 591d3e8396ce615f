package dev.windlass.exchange.internal.history;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.forecasts.Capacities;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Table;
import dev.windlass.model.Figures;
import dev.windlass.model.rules.Wording;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** One site's forecast and actual in each row of the table, from 0 to its capacity. A gap is NaN. */
final class SiteHistory {
    /** Meters stray a little below 0 and above the capacity. Beyond this share of it, a figure is no reading. */
    private static final double STRAY = 0.05;

    /** A largest figure this many times the 99th percentile is more likely a fault than a record. */
    private static final double SPIKE = 2;

    private final String id;
    private final double capacityMw;
    private final double[] forecastsMw;
    private final double[] actualsMw;

    SiteHistory(Columns columns, Numbers numbers, HistoryNames.Pair pair, Capacities capacities) {
        id = pair.id();
        forecastsMw = read(columns, numbers, pair.forecast());
        actualsMw = read(columns, numbers, pair.actual());
        Upload upload = columns.table().upload();
        upload.stopIfFaulty();
        capacityMw = capacities.of(id).orElseGet(() -> mostSeen(upload));
        confine(columns, pair.forecast(), forecastsMw);
        confine(columns, pair.actual(), actualsMw);
    }

    private static double[] read(Columns columns, Numbers numbers, String path) {
        return columns.table()
                .rows()
                .mapToDouble(row -> columns.filled(row, path) ? columns.number(numbers, row, path) : Double.NaN)
                .toArray();
    }

    private double mostSeen(Upload upload) {
        double[] sorted = DoubleStream.concat(Arrays.stream(forecastsMw), Arrays.stream(actualsMw))
                .filter(mw -> mw > 0)
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            throw FileFault.at(
                            Place.FILE,
                            Wording.quoted(id) + " has no figure above 0. Fill its columns, or leave them out.")
                    .refusal();
        }
        double most = sorted[sorted.length - 1];
        double usual = sorted[sorted.length * 99 / 100];
        upload.warn(Capacities.assumed(id, most)
                + (most > SPIKE * usual
                        ? " That figure may be a faulty reading: 99 % of them are within " + Figures.plain(usual)
                                + " MW."
                        : ""));
        return most;
    }

    private void confine(Columns columns, String path, double[] mw) {
        Table table = columns.table();
        int moved = 0;
        int dropped = 0;
        for (int i = 0; i < mw.length; i++) {
            if (mw[i] > (1 + STRAY) * capacityMw) {
                String cause = Figures.plain(mw[i]) + " MW is more than the capacity of " + Figures.plain(capacityMw)
                        + " MW. Correct the cell or empty it, or raise the option capacityMw.";
                table.upload()
                        .fault(FileFault.at(columns.place(table.row(i), path), cause)
                                .settledBy(Option.CAPACITY_MW));
            } else if (mw[i] < -STRAY * capacityMw) {
                if (dropped++ == 0) {
                    table.upload()
                            .warn(columns.place(table.row(i), path)
                                    .say(Figures.plain(mw[i])
                                            + " MW is no output. It and any others like it count as gaps."));
                }
                mw[i] = Double.NaN;
            } else if (mw[i] < 0 || mw[i] > capacityMw) {
                mw[i] = mw[i] < 0 ? 0 : capacityMw;
                moved++;
            }
        }
        if (moved > 0) {
            table.upload()
                    .warn(table.columnPlace(columns.column(path))
                            .say(Wording.count(moved, "figure")
                                    + " just below 0 or above the capacity moved onto that limit."));
        }
    }

    String id() {
        return id;
    }

    double capacityMw() {
        return capacityMw;
    }

    double forecastMw(int row) {
        return forecastsMw[row];
    }

    double actualMw(int row) {
        return actualsMw[row];
    }

    boolean hasPair(int row) {
        return !Double.isNaN(forecastsMw[row] + actualsMw[row]);
    }
}
