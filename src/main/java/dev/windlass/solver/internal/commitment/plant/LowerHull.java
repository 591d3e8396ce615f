package dev.windlass.solver.internal.commitment.plant;

/** The greatest convex function that lies on or under some points. */
public final class LowerHull {
    private LowerHull() {}

    /**
     * Andrew's monotone chain.
     *
     * @param order the points' indexes by rising x; its first entries become the hull's corners
     * @param apart points whose x differ by no more than this count as one, the lowest
     * @return the number of corners
     */
    public static int corners(double[] x, double[] y, int[] order, int count, double apart) {
        int size = 0;
        for (int k = 0; k < count; k++) {
            int next = order[k];
            if (size > 0 && x[next] - x[order[size - 1]] <= apart) {
                if (y[next] >= y[order[size - 1]]) {
                    continue;
                }
                size--;
            }
            while (size > 1 && !liesUnderChord(x, y, order[size - 2], order[size - 1], next)) {
                size--;
            }
            order[size++] = next;
        }
        return size;
    }

    private static boolean liesUnderChord(double[] x, double[] y, int left, int middle, int right) {
        return (y[middle] - y[left]) * (x[right] - x[left]) < (y[right] - y[left]) * (x[middle] - x[left]);
    }
}
