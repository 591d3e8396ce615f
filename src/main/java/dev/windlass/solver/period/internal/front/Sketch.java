package dev.windlass.solver.period.internal.front;

import dev.windlass.solver.FrontPoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points of a front found so far, by rising value and falling emission, and where the next is most needed. */
final class Sketch {
    /** Points that tie but for rounding share their bounds, which may then pass a value by this share of it. */
    private static final double BOUND_ROUNDING = 1e-9;

    /** Differences below this share of a total do not make two points. */
    private static final double DISTINCT = 1e-11;

    private static final double NARROWEST_GAP = 1e-7;

    /** A step in value counts up to this multiple of its step in emission, so that a jump is not probed for ever. */
    private static final double STEEPEST = 50;

    /** @param cap the largest emission known to buy nothing better than this point */
    record Entry(FrontPoint point, double cap) {}

    /** An emission to try, and the cleaner neighbour, which keeps it. */
    record Probe(double emission, FrontPoint neighbour) {}

    private final List<Entry> entries = new ArrayList<>();

    int size() {
        return entries.size();
    }

    List<FrontPoint> points() {
        return entries.stream().map(Entry::point).toList();
    }

    /** Adds the best point found under a cap, unless another is as good, and drops those that it is as good as. */
    void add(FrontPoint point, double cap) {
        for (int k = 0; k < entries.size(); k++) {
            Entry entry = entries.get(k);
            FrontPoint old = entry.point();
            if (covers(old, point)) {
                double bound = old.emission() <= cap
                        ? boundFor(old.value(), Math.max(old.bound(), point.bound()))
                        : old.bound();
                entries.set(
                        k,
                        new Entry(
                                new FrontPoint(old.dispatch(), old.value(), old.emission(), bound),
                                Math.max(entry.cap(), cap)));
                return;
            }
        }
        entries.removeIf(entry -> covers(point, entry.point()));
        int place = 0;
        while (place < entries.size() && entries.get(place).point().value() < point.value()) {
            place++;
        }
        entries.add(place, new Entry(point, Math.max(cap, point.emission())));
    }

    /** A bound that is further above the value than rounding explains is false, and is left for the checker to see. */
    static double boundFor(double value, double bound) {
        return bound - value <= BOUND_ROUNDING * Math.max(1, Math.abs(value)) ? Math.min(value, bound) : bound;
    }

    private static boolean covers(FrontPoint better, FrontPoint worse) {
        return better.value() <= worse.value() + DISTINCT * Math.abs(worse.value())
                && better.emission() <= worse.emission() + DISTINCT * Math.abs(worse.emission());
    }

    /** The middle of the widest gap that may still hold a point; null if there is none. */
    @Nullable
    Probe widestGap() {
        if (entries.size() < 2) {
            return null;
        }
        FrontPoint first = entries.get(0).point();
        FrontPoint last = entries.get(entries.size() - 1).point();
        Probe widest = null;
        double most = 0;
        for (int k = 1; k < entries.size(); k++) {
            FrontPoint cheaper = entries.get(k - 1).point();
            Entry cleaner = entries.get(k);
            double down = (cheaper.emission() - cleaner.cap()) / (first.emission() - last.emission());
            double up = (cleaner.point().value() - cheaper.value()) / (last.value() - first.value());
            double width = up * down + FrontSelection.unevenness(Math.min(up, STEEPEST * down), down);
            if (down > NARROWEST_GAP && width > most) {
                most = width;
                widest = new Probe((cheaper.emission() + cleaner.cap()) / 2, cleaner.point());
            }
        }
        return widest;
    }
}
