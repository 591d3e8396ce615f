package dev.windlass.solver.papers;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Thins a front by dropping, one at a time, the point that adds least to its hypervolume. Both ends stay. */
final class Thinning {
    private record Share(int index, double area) {}

    private final List<Score> scores;
    private final int[] previous;
    private final int[] next;

    private Thinning(List<Score> scores) {
        this.scores = scores;
        previous = IntStream.range(-1, scores.size() - 1).toArray();
        next = IntStream.rangeClosed(1, scores.size()).toArray();
    }

    /**
     * @param front in order of rising value and falling emission
     * @param favourite the index of a point that goes last, or -1
     */
    static <T> List<T> keep(List<T> front, Function<T, Score> score, int count, int favourite) {
        if (front.size() <= count || count < 2) {
            return front.subList(0, Math.min(count, front.size()));
        }
        boolean[] dropped =
                new Thinning(front.stream().map(score).toList()).drop(front.size() - count, count > 2 ? favourite : -1);
        return IntStream.range(0, front.size())
                .filter(k -> !dropped[k])
                .mapToObj(front::get)
                .toList();
    }

    private boolean[] drop(int count, int favourite) {
        PriorityQueue<Share> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Share::area).thenComparingInt(Share::index));
        IntStream.range(1, scores.size() - 1).filter(k -> k != favourite).forEach(k -> queue.add(share(k)));
        boolean[] dropped = new boolean[scores.size()];
        int left = count;
        while (left > 0) {
            Share queued = queue.remove();
            int k = queued.index();
            // A share only grows as neighbours go, so a stale one is renewed when it comes up.
            if (share(k).area() > queued.area()) {
                queue.add(share(k));
            } else {
                dropped[k] = true;
                next[previous[k]] = next[k];
                previous[next[k]] = previous[k];
                left--;
            }
        }
        return dropped;
    }

    private Share share(int k) {
        double width = scores.get(next[k]).value() - scores.get(k).value();
        return new Share(
                k, width * (scores.get(previous[k]).emission() - scores.get(k).emission()));
    }
}
