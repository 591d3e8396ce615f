package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.fleet.Mix;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Improves the best schedule: holds most of its commitment, and dives in the rest. */
final class Neighbourhoods {
    private static final int SOLVES = 40;
    private static final double DISAGREEMENT = 0.02;

    private enum Shape {
        /** Every unit, for some periods. */
        WINDOW,
        /** Some units, throughout. */
        UNITS,
        /** Where the relaxation differs from the schedule. */
        DISAGREEMENT
    }

    private final Worker worker;
    private final Fleet fleet;
    private final SplittableRandom random;
    private final Node root;
    private final Mix rootMix;
    private final double[] sizes = {12, 12, 12};
    private final double tolerance;
    private int turn;
    private Shape shape = Shape.WINDOW;
    private @Nullable Dive dive;

    Neighbourhoods(Worker worker, Node root, Mix rootMix, double tolerance) {
        this.tolerance = tolerance;
        this.worker = worker;
        this.root = root;
        this.rootMix = rootMix;
        fleet = worker.fleet;
        random = worker.random;
    }

    void search(double bound, long workLimit) {
        while (worker.work() < workLimit && !worker.stopped()) {
            Incumbent best = worker.incumbent;
            if (dive == null) {
                shape = Shape.values()[turn++ % sizes.length];
                double gap = worker.cutoff() - bound;
                Node start = best == null ? root : root.child(fixings(shape, sizes[shape.ordinal()], best));
                dive = new Dive(worker, start, Math.min(tolerance, 0.03 * gap), gap, 1, SOLVES);
            }
            if (dive.goOn(workLimit)) {
                sizes[shape.ordinal()] =
                        Math.max(4, Math.min(40, sizes[shape.ordinal()] * (dive.triedAll() ? 1.05 : 0.93)));
                dive = null;
            }
        }
    }

    private Fixing[] fixings(Shape shape, double size, Incumbent best) {
        int periods = fleet.periods();
        int length = Math.min(periods, Math.max(4, (int) (size * (0.5 + random.nextDouble()))));
        int from = random.nextInt(periods + length / 2) - length * 3 / 4;
        BitSet window = new BitSet();
        window.set(Math.max(0, from), Math.max(0, Math.min(periods, from + length)));
        BitSet all = new BitSet();
        all.set(0, periods);
        double share = 0.3 + 0.7 * random.nextDouble();
        Fixing[] fixings = root.fixings.clone();
        for (int unit = 0; unit < fleet.units().size(); unit++) {
            BitSet on = best.commitment().get(unit);
            BitSet near = new BitSet();
            for (int t = 0; t < periods && shape != Shape.WINDOW; t++) {
                if (Math.abs(rootMix.onShare(unit, t) - (on.get(t) ? 1 : 0)) > DISAGREEMENT) {
                    near.set(Math.max(0, t - 1), Math.min(periods, t + 2));
                }
            }
            boolean moves = !near.isEmpty() || (!on.isEmpty() && on.cardinality() < periods);
            BitSet free = switch (shape) {
                case WINDOW -> window;
                case UNITS -> random.nextDouble() < (moves ? size / 24 : size / 96) ? all : new BitSet();
                case DISAGREEMENT -> random.nextDouble() < share ? near : new BitSet();
            };
            fixings[unit] = fixings[unit].holding(on, free, periods);
        }
        return fixings;
    }
}
