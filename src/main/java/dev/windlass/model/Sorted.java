package dev.windlass.model;

/** Look-ups in rising arrays. */
public final class Sorted {
    private Sorted() {}

    /** The index of the first entry above a value; the length if there is none. */
    public static int firstAbove(double[] rising, double value) {
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] > value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
