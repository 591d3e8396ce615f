package dev.windlass.solver.period.internal;

import java.util.Arrays;

/**
 * Parabolas that lie below a source's two rates, piece by piece over its allowed outputs. They touch the rates at the
 * ends of each piece, and between them the error falls with the cube of its width. The pieces are refined where the
 * search looks, and stay so for later solves.
 */
public final class Pieces {
    /** A first piece spans no more than this change of an exponential's argument. */
    private static final double WIDEST_EXPONENT = 1.5;

    /** A piece's row: its ends, then three coefficients for each rate, in powers of the distance from its start. */
    public static final int FROM = 0;

    public static final int TO = 1;
    public static final int GOAL = 2;
    public static final int CAPPED = 5;
    public static final int ROW = 8;

    /** From a rate's constant to its coefficients of t and t². */
    public static final int LINEAR = 1;

    public static final int SQUARE = 2;

    private static final int MOST_LISTED_ARCHES = 48;
    private static final int MOST_FIRST_SPLITS = 32;
    private static final int MOST_REFINEMENTS = 2_000;
    private static final int CROWDED = 400;

    /** The pieces within the last {@link #clip}, in rising order, up to {@link #end}. */
    public double[] rows = new double[0];

    public int end;

    private final Source source;
    private double[] all = new double[4 * ROW];
    private int allEnd;
    private int refinements;
    private double lowMw = Double.NaN;
    private double highMw = Double.NaN;

    Pieces(Source source) {
        this.source = source;
        double expRate = Math.max(
                Math.abs(source.goal.curve().expRate()),
                Math.abs(source.capped.curve().expRate()));
        double widest = Math.max(WIDEST_EXPONENT / expRate, (source.maxMw - source.minMw) / MOST_FIRST_SPLITS);
        boolean listArches = source.arches() <= MOST_LISTED_ARCHES;
        double from = source.zones.roundUp(source.minMw);
        while (from <= source.maxMw) {
            double stop = Math.min(source.maxMw, source.zoneAbove(from));
            do {
                double corner = Math.min(stop, listArches ? source.arcEndAbove(from) : source.cornerAbove(from));
                double parts = Math.ceil((corner - from) / widest);
                double to = parts > 1 ? Math.max(Math.nextUp(from), from + (corner - from) / parts) : corner;
                insert(allEnd, from, to);
                from = to;
            } while (from < stop);
            from = source.zones.roundUp(Math.nextUp(stop));
        }
    }

    /**
     * Keeps the part between two allowed outputs, fitted anew where a piece is cut.
     *
     * @return the number of pieces fitted
     */
    int clip(double low, double high) {
        if (low == lowMw && high == highMw) {
            return 0;
        }
        lowMw = low;
        highMw = high;
        if (rows.length < allEnd) {
            rows = new double[all.length];
        }
        end = 0;
        int fitted = 0;
        for (int p = find(all, allEnd, low); p < allEnd && all[p + FROM] <= high; p += ROW) {
            double from = Math.max(low, all[p + FROM]);
            double to = Math.min(high, all[p + TO]);
            if (end > 0 && to == rows[end - ROW + TO]) {
                break;
            }
            if (from == all[p + FROM] && to == all[p + TO]) {
                System.arraycopy(all, p, rows, end, ROW);
            } else {
                fit(rows, end, from, to);
                fitted++;
            }
            end += ROW;
        }
        return fitted;
    }

    /** The row of the clipped piece around an allowed output. */
    public int around(double mw) {
        return find(rows, end, mw);
    }

    public double estimate(int row, int rate, double mw) {
        double t = mw - rows[row + FROM];
        return rows[row + rate] + t * (rows[row + rate + LINEAR] + t * rows[row + rate + SQUARE]);
    }

    /** Whether a clipped piece has a valve point inside, and so leaves the ripple out. */
    public boolean skipsRipple(int row) {
        return source.valvePointAbove(rows[row + FROM]) < rows[row + TO];
    }

    /** Splits the piece around an output, at the valve points beside it or else in half; false if it cannot. */
    public boolean refine(double mw) {
        if (refinements >= MOST_REFINEMENTS) {
            return false;
        }
        int p = find(all, allEnd, mw);
        boolean split = source.valvePointAbove(all[p + FROM]) < all[p + TO]
                ? split(p, source.arcEndAbove(mw)) || split(p, source.arcEndBelow(mw)) || split(p, mw)
                : split(p, (all[p + FROM] + all[p + TO]) / 2);
        if (split) {
            refinements++;
            double low = lowMw;
            lowMw = Double.NaN;
            clip(low, highMw);
        }
        return split;
    }

    /** Whether there are so many pieces that a fresh start would serve a new solve better. */
    boolean crowded() {
        return refinements >= CROWDED;
    }

    private boolean split(int p, double mw) {
        double to = all[p + TO];
        if (mw <= all[p + FROM] || mw >= to) {
            return false;
        }
        fit(all, p, all[p + FROM], mw);
        insert(p + ROW, mw, to);
        return true;
    }

    private void insert(int p, double from, double to) {
        if (allEnd == all.length) {
            all = Arrays.copyOf(all, 2 * allEnd);
        }
        System.arraycopy(all, p, all, p + ROW, allEnd - p);
        allEnd += ROW;
        fit(all, p, from, to);
    }

    /** Writes a row for an interval that has no knot inside. */
    public void fit(double[] table, int p, double from, double to) {
        table[p + FROM] = from;
        table[p + TO] = to;
        source.goal.fitBelow(from, to, table, p + GOAL);
        source.capped.fitBelow(from, to, table, p + CAPPED);
    }

    /** The last piece that starts at or below the output, or the first. */
    private static int find(double[] table, int tableEnd, double mw) {
        int low = 0;
        int high = tableEnd / ROW - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (table[middle * ROW + FROM] <= mw) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low * ROW;
    }
}
