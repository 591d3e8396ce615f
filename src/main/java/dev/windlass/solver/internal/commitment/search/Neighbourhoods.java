package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves the best schedule: holds most of its commitment, and dives in the rest. Neighbourhoods of a shape grow while the
 * dives get through them, and shrink while they do not.
 */
final class Neighbourhoods {
    private static final int SOLVES = 40;

    /** A node is solved to this share of the gap that is open. */
    private static final double TOLERANCE_SHARE = 0.03;

    /** A mix that differs from the schedule by this share of a unit disagrees with it. */
    private static final double DISAGREEMENT = 0.02;

    /** The share of the periods, or of the units, that is set free. */
    private static final double FIRST_SIZE = 0.3;

    private static final double SIZE_SPREAD = 0.5;
    private static final double LEAST_SIZE = 0.02;
    private static final double GROWTH = 1.12;
    private static final double SHRINKAGE = 0.88;
    private static final int SHORTEST_WINDOW = 4;

    /** A unit that is on or off throughout, in the guide too, is set free this much less often. */
    private static final double SETTLED_SHARE = 0.25;

    private enum Shape {
        /** Where the guide differs from the schedule. */
        DISAGREEMENT,
        /** Every unit, for some periods. */
        WINDOW,
        /** Some units, throughout. */
        UNITS,
        /** All that the guide's node allows, whatever the schedule. */
        PLUNGE
    }

    private final Worker worker;
    private final Fleet fleet;
    private final SplittableRandom random;
    private final Node root;
    private final double coarsestTolerance;
    private final Map<Shape, Double> sizes = new EnumMap<>(Map.of(Shape.DISAGREEMENT, 1.0));
    private int begun;
    private Shape shape = Shape.WINDOW;
    private @Nullable Dive dive;

    Neighbourhoods(Worker worker, Node root, double coarsestTolerance) {
        this.worker = worker;
        this.root = root;
        this.coarsestTolerance = coarsestTolerance;
        fleet = worker.fleet;
        random = worker.random;
    }

    /** A dive that the limit interrupts goes on in the next call. */
    void search(Guide guide, double bound, long workLimit) {
        while (worker.work() < workLimit && !worker.stopped()) {
            Dive current = dive == null ? begin(guide, bound) : dive;
            dive = current.goOn(workLimit) ? null : current;
            if (dive == null) {
                double size = size() * (current.triedAll() ? GROWTH : SHRINKAGE);
                sizes.put(shape, Math.max(LEAST_SIZE, Math.min(1, size)));
            }
        }
    }

    private double size() {
        return sizes.getOrDefault(shape, FIRST_SIZE);
    }

    private Dive begin(Guide guide, double bound) {
        Incumbent best = worker.incumbent;
        shape = best == null ? Shape.PLUNGE : Shape.values()[begun++ % Shape.values().length];
        Node start = best == null || shape == Shape.PLUNGE ? guide.node() : root.child(fixings(guide, best));
        double gap = worker.cutoff() - bound;
        return new Dive(
                worker, start, new Dive.Manner(Math.min(coarsestTolerance, TOLERANCE_SHARE * gap), gap, 1, SOLVES));
    }

    private Fixing[] fixings(Guide guide, Incumbent best) {
        int periods = fleet.periods();
        double size = size() * random.nextDouble(1 - SIZE_SPREAD, 1 + SIZE_SPREAD);
        BitSet window = window(size);
        BitSet all = periods(0, periods);
        Fixing[] fixings = root.fixings.clone();
        for (int unit = 0; unit < fleet.units().size(); unit++) {
            BitSet on = best.commitment().get(unit);
            BitSet free = window;
            if (shape != Shape.WINDOW) {
                BitSet disputed = disputed(guide, unit, on);
                boolean settled = disputed.isEmpty() && (on.isEmpty() || on.equals(all));
                boolean drawn = random.nextDouble() < (settled ? SETTLED_SHARE : 1) * size;
                free = !drawn ? new BitSet() : shape == Shape.UNITS ? all : disputed;
            }
            fixings[unit] = fixings[unit].holding(on, free, periods);
        }
        worker.addWork(10L * periods * fixings.length);
        return fixings;
    }

    /** It may hang over either end, so that the first and last periods are set free as often as any. */
    private BitSet window(double size) {
        int length = Math.max(SHORTEST_WINDOW, (int) (size * fleet.periods()));
        int from = random.nextInt(fleet.periods()) - length / 2;
        return periods(from, from + length);
    }

    /** With the period on either side. */
    private BitSet disputed(Guide guide, int unit, BitSet on) {
        BitSet disputed = new BitSet();
        for (int t = 0; t < fleet.periods(); t++) {
            if (Math.abs(guide.mix().onShare(unit, t) - (on.get(t) ? 1 : 0)) > DISAGREEMENT) {
                disputed.or(periods(t - 1, t + 2));
            }
        }
        return disputed;
    }

    private BitSet periods(int from, int to) {
        BitSet periods = new BitSet();
        periods.set(Math.max(0, from), Math.min(fleet.periods(), to));
        return periods;
    }
}
