package dev.windlass.solver.papers.repair;

import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.Zones;
import java.util.Arrays;
import java.util.stream.Stream;

/** The range that each entry of one period may take. */
final class Window {
    /** What arithmetic may add to a ramp or take from it; far inside the checker's tolerance. */
    static final double ROUNDING_MW = 1e-9;

    final double[] lowMw;
    final double[] highMw;

    private final Zones[] zones;
    private final boolean zoned;

    Window(Problem problem) {
        zones = Stream.concat(problem.units().stream().map(Generator::zones), Stream.of(Zones.NONE))
                .toArray(Zones[]::new);
        zoned = Arrays.stream(zones).anyMatch(unit -> unit.count() > 0);
        lowMw = new double[zones.length];
        highMw = new double[zones.length];
    }

    /** The least allowed output from {@code mw} on. A zone's edge that only rounding puts out of reach still counts. */
    static double allowedFrom(Zones zones, double mw) {
        double edge = zones.roundDown(mw);
        return mw - edge <= ROUNDING_MW ? edge : zones.roundUp(mw);
    }

    static double allowedTo(Zones zones, double mw) {
        double edge = zones.roundUp(mw);
        return edge - mw <= ROUNDING_MW ? edge : zones.roundDown(mw);
    }

    boolean zoned() {
        return zoned;
    }

    Zones zones(int i) {
        return zones[i];
    }

    void narrow(int i, double fromMw, double toMw) {
        if (fromMw > lowMw[i]) {
            lowMw[i] = allowedFrom(zones[i], fromMw);
        }
        if (toMw < highMw[i]) {
            highMw[i] = allowedTo(zones[i], toMw);
        }
    }

    double clamp(int i, double mw) {
        return mw < lowMw[i] ? lowMw[i] : mw > highMw[i] ? highMw[i] : mw;
    }

    /** Moves each entry to the nearest allowed output in its range. */
    void snap(double[] mw) {
        for (int i = 0; i < mw.length; i++) {
            double inside = clamp(i, mw[i]);
            double below = zones[i].roundDown(inside);
            double above = zones[i].roundUp(inside);
            mw[i] = inside - below <= above - inside ? below : above;
        }
    }

    /** Becomes the part of {@code whole} that each unit can reach from {@code mw} without crossing a zone. */
    void betweenZones(Window whole, double[] mw) {
        for (int i = 0; i < mw.length; i++) {
            lowMw[i] = whole.lowMw[i];
            highMw[i] = whole.highMw[i];
            for (int z = 0; z < zones[i].count(); z++) {
                if (zones[i].toMw(z) <= mw[i]) {
                    lowMw[i] = Math.max(lowMw[i], zones[i].toMw(z));
                } else {
                    highMw[i] = Math.min(highMw[i], zones[i].fromMw(z));
                }
            }
        }
    }
}
