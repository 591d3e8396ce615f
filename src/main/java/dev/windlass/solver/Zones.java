package dev.windlass.solver;

import dev.windlass.model.ProhibitedZone;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** One unit's prohibited zones: open intervals, merged where they overlap, in rising order. */
public final class Zones {
    public static final Zones NONE = new Zones(new double[0], new double[0]);

    private final double[] fromMw;
    private final double[] toMw;

    private Zones(double[] fromMw, double[] toMw) {
        this.fromMw = fromMw;
        this.toMw = toMw;
    }

    public static Zones of(List<ProhibitedZone> zones) {
        double[] from = new double[zones.size()];
        double[] to = new double[zones.size()];
        int count = 0;
        for (ProhibitedZone zone : zones.stream()
                .sorted(Comparator.comparingDouble(ProhibitedZone::fromMw))
                .toList()) {
            // Zones that only touch stay apart: the output between them is allowed.
            if (count > 0 && zone.fromMw() < to[count - 1]) {
                to[count - 1] = Math.max(to[count - 1], zone.toMw());
            } else if (zone.fromMw() < zone.toMw()) {
                from[count] = zone.fromMw();
                to[count++] = zone.toMw();
            }
        }
        return count == 0 ? NONE : new Zones(Arrays.copyOf(from, count), Arrays.copyOf(to, count));
    }

    public int count() {
        return fromMw.length;
    }

    public double fromMw(int zone) {
        return fromMw[zone];
    }

    public double toMw(int zone) {
        return toMw[zone];
    }

    /** The zone that the output lies strictly inside, or -1. */
    public int around(double mw) {
        for (int z = 0; z < fromMw.length && fromMw[z] < mw; z++) {
            if (mw < toMw[z]) {
                return z;
            }
        }
        return -1;
    }

    /** The least allowed output that is at least {@code mw}. */
    public double roundUp(double mw) {
        int zone = around(mw);
        return zone < 0 ? mw : toMw[zone];
    }

    /** The greatest allowed output that is at most {@code mw}. */
    public double roundDown(double mw) {
        int zone = around(mw);
        return zone < 0 ? mw : fromMw[zone];
    }
}
