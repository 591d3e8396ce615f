package dev.windlass.solver.horizon.internal.search;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The best schedule that takes each period from one of several, switching wherever the ramps allow. */
public final class Splice {
    private Splice() {}

    /** The parents must be feasible. The child is too, and no worse than any of them. */
    public static Dispatch of(Horizon horizon, List<Dispatch> parents) {
        int count = parents.size();
        int[][] previous = new int[horizon.periods][count];
        double[] total = new double[count];
        for (int t = 0; t < horizon.periods; t++) {
            double[] next = new double[count];
            for (int p = 0; p < count; p++) {
                int best = p;
                for (int q = 0; q < count && t > 0; q++) {
                    if (total[q] < total[best]
                            && horizon.follows(
                                    t,
                                    parents.get(q).unitsMw(t - 1),
                                    parents.get(p).unitsMw(t))) {
                        best = q;
                    }
                }
                previous[t][p] = best;
                next[p] = total[best] + horizon.value(parents.get(p), t);
            }
            total = next;
        }
        double[] ends = total;
        int p = IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingDouble(k -> ends[k]))
                .orElseThrow();
        Dispatch child = new Dispatch(horizon.periods, horizon.units);
        for (int t = horizon.periods - 1; t >= 0; t--) {
            child.paste(t, parents.get(p).periods(t, t + 1));
            p = previous[t][p];
        }
        // Periods from different parents can add up to more than the total cap.
        return horizon.admits(child)
                ? child
                : parents.stream()
                        .min(Comparator.comparingDouble(horizon::value))
                        .orElseThrow();
    }
}
