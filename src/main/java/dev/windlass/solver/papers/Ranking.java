package dev.windlass.solver.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Non-dominated sorting and crowding distances (Deb et al. 2002), in {@code n·log n} since there are two objectives. */
final class Ranking {
    private final List<Score> scores;
    private final int[] rank;
    private final double[] crowding;

    Ranking(List<Score> scores) {
        this.scores = scores;
        rank = new int[scores.size()];
        crowding = new double[scores.size()];
        List<List<Integer>> fronts = new ArrayList<>();
        Comparator<Score> sweep = Comparator.comparingDouble(Score::violation)
                .thenComparingDouble(Score::value)
                .thenComparingDouble(Score::emission);
        for (int k : sorted(Comparator.comparing(scores::get, sweep))) {
            rank[k] = scores.get(k).feasible() ? firstOpenFront(fronts, scores.get(k)) : fronts.size();
            if (rank[k] == fronts.size()) {
                fronts.add(new ArrayList<>());
            }
            fronts.get(rank[k]).add(k);
        }
        fronts.forEach(this::measureCrowding);
    }

    /** From 0. A duplicate ranks behind its original, and each infeasible score has a rank of its own. */
    int rank(int k) {
        return rank[k];
    }

    double crowding(int k) {
        return crowding[k];
    }

    /** The best {@code count}. Those of the first front beyond its quota are taken only when no others are left. */
    List<Integer> survivors(int count, int firstFrontQuota) {
        List<Integer> order =
                new ArrayList<>(sorted(Comparator.comparingInt(this::rank).thenComparingDouble(k -> -crowding[k])));
        int firstFront = (int) Arrays.stream(rank).filter(r -> r == 0).count();
        if (firstFront > firstFrontQuota) {
            Collections.rotate(order.subList(firstFrontQuota, order.size()), firstFrontQuota - firstFront);
        }
        return order.subList(0, Math.min(count, order.size()));
    }

    private List<Integer> sorted(Comparator<Integer> order) {
        return IntStream.range(0, scores.size()).boxed().sorted(order).toList();
    }

    /** Scores arrive by rising value, so a front's last member is the only one that can dominate the next. */
    private int firstOpenFront(List<List<Integer>> fronts, Score score) {
        int low = 0;
        int high = fronts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            List<Integer> front = fronts.get(middle);
            if (scores.get(front.get(front.size() - 1)).emission() <= score.emission()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void measureCrowding(List<Integer> front) {
        int last = front.size() - 1;
        Score cheapest = scores.get(front.get(0));
        Score cleanest = scores.get(front.get(last));
        crowding[front.get(0)] = Double.POSITIVE_INFINITY;
        crowding[front.get(last)] = Double.POSITIVE_INFINITY;
        for (int k = 1; k < last; k++) {
            Score before = scores.get(front.get(k - 1));
            Score after = scores.get(front.get(k + 1));
            crowding[front.get(k)] = (after.value() - before.value()) / (cleanest.value() - cheapest.value())
                    + (before.emission() - after.emission()) / (cheapest.emission() - cleanest.emission());
        }
    }
}
