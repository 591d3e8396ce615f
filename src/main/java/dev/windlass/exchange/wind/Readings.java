package dev.windlass.exchange.wind;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** One site's rows in the order of the file. A calm is 0, and a gap or an impossible reading NaN. */
final class Readings {
    enum Omission {
        GAP,
        CALM,
        IMPOSSIBLE
    }

    private final String id;
    private final Map<Omission, Integer> counts = new EnumMap<>(Omission.class);
    private int[] rows = new int[16];
    private double[] speeds = new double[16];
    private int size;

    Readings(String id) {
        this.id = id;
    }

    /** @param row its index in the table */
    void add(int row, double speedMps) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, size + size / 2);
            speeds = Arrays.copyOf(speeds, rows.length);
        }
        rows[size] = row;
        speeds[size++] = speedMps;
    }

    void omit(int row, Omission why) {
        counts.merge(why, 1, Integer::sum);
        add(row, why == Omission.CALM ? 0 : Double.NaN);
    }

    String id() {
        return id;
    }

    int size() {
        return size;
    }

    int row(int index) {
        return rows[index];
    }

    double speed(int index) {
        return speeds[index];
    }

    int count(Omission why) {
        return counts.getOrDefault(why, 0);
    }
}
