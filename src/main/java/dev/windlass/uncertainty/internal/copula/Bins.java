package dev.windlass.uncertainty.internal.copula;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Ranges of total output: even cells from 0 to the capacity, of which any may be divided further. */
public final class Bins {
    public static final int CELLS = 4096;

    private final double capacityMw;
    private final double cellsPerMw;

    /** Where each bin starts, and then the capacity. */
    private final double[] edgesMw;

    /** The first bin of each cell, and then the number of bins. */
    private final int[] firstOfCell;

    private Bins(double capacityMw, double[] edgesMw, int[] firstOfCell) {
        this.capacityMw = capacityMw;
        this.cellsPerMw = CELLS / capacityMw;
        this.edgesMw = edgesMw;
        this.firstOfCell = firstOfCell;
    }

    static Bins even(double capacityMw) {
        double[] edgesMw = new double[CELLS + 1];
        Arrays.setAll(edgesMw, edge -> edge * (capacityMw / CELLS));
        return new Bins(capacityMw, edgesMw, IntStream.rangeClosed(0, CELLS).toArray());
    }

    /** @param parts how many even parts a bin is to have */
    Bins divided(IntUnaryOperator parts) {
        int[] firstPart = new int[count() + 1];
        for (int bin = 0; bin < count(); bin++) {
            firstPart[bin + 1] = firstPart[bin] + parts.applyAsInt(bin);
        }
        double[] finer = new double[firstPart[count()] + 1];
        for (int bin = 0; bin < count(); bin++) {
            int partCount = firstPart[bin + 1] - firstPart[bin];
            for (int part = 0; part < partCount; part++) {
                finer[firstPart[bin] + part] = edgesMw[bin] + widthMw(bin) * part / partCount;
            }
        }
        finer[finer.length - 1] = capacityMw;
        return new Bins(
                capacityMw,
                finer,
                Arrays.stream(firstOfCell).map(bin -> firstPart[bin]).toArray());
    }

    int count() {
        return edgesMw.length - 1;
    }

    public int of(double mw) {
        int cell = Math.min(CELLS - 1, (int) (mw * cellsPerMw));
        if (count() == CELLS) {
            return cell;
        }
        int low = firstOfCell[cell];
        int high = firstOfCell[cell + 1] - 1;
        if (low == high) {
            return low;
        }
        // Most divided cells are divided evenly.
        int guess = Math.min(high, low + (int) ((mw * cellsPerMw - cell) * (high + 1 - low)));
        if (edgesMw[guess] <= mw && mw < edgesMw[guess + 1]) {
            return guess;
        }
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (edgesMw[middle] <= mw) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    double edgeMw(int edge) {
        return edgesMw[edge];
    }

    double widthMw(int bin) {
        return edgesMw[bin + 1] - edgesMw[bin];
    }

    public double capacityMw() {
        return capacityMw;
    }

    double[] endsMw() {
        return Arrays.copyOfRange(edgesMw, 1, edgesMw.length);
    }
}
