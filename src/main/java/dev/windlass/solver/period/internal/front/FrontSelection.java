package dev.windlass.solver.period.internal.front;

import dev.windlass.solver.FrontPoint;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Picks the points that stand best for a front: most hypervolume, with a charge on long steps to keep them even. */
final class FrontSelection {
    /** A step passes over no more points than this, plus a multiple of the even step. */
    private static final int LEAST_LONGEST_STEP = 16;

    private static final int EVEN_STEPS = 4;

    private static final double EVENNESS = 0.05;

    private FrontSelection() {}

    /** The charge on a step between neighbours, given as shares of the front's two ranges. */
    static double unevenness(double up, double down) {
        return EVENNESS * (up * up + down * down);
    }

    /** Keeps both ends. A shortest path with a set number of steps, since each step's area is its own. */
    static List<FrontPoint> pick(List<FrontPoint> front, int count) {
        int size = front.size();
        if (size <= count) {
            return front;
        }
        FrontPoint first = front.get(0);
        FrontPoint last = front.get(size - 1);
        double[] value = front.stream()
                .mapToDouble(p -> (p.value() - first.value()) / (last.value() - first.value()))
                .toArray();
        double[] emission = front.stream()
                .mapToDouble(p -> (p.emission() - last.emission()) / (first.emission() - last.emission()))
                .toArray();
        int longestStep = LEAST_LONGEST_STEP + EVEN_STEPS * size / (count - 1);
        int[][] before = new int[count][size];
        double[] loss = new double[size];
        Arrays.fill(loss, 1, size, Double.POSITIVE_INFINITY);
        for (int step = 1; step < count; step++) {
            for (int to = size - 1; to >= 0; to--) {
                loss[to] = Double.POSITIVE_INFINITY;
                for (int from = Math.max(0, to - longestStep); from < to; from++) {
                    double up = value[to] - value[from];
                    double total = loss[from] + up * emission[from] + unevenness(up, emission[from] - emission[to]);
                    if (total < loss[to]) {
                        loss[to] = total;
                        before[step][to] = from;
                    }
                }
            }
        }
        Deque<FrontPoint> picked = new ArrayDeque<>();
        int at = size - 1;
        for (int step = count - 1; step >= 0; step--) {
            picked.addFirst(front.get(at));
            at = before[step][at];
        }
        return List.copyOf(picked);
    }
}
