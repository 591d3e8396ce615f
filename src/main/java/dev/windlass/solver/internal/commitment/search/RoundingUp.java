package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.commitment.fleet.Assembly;
import dev.windlass.solver.internal.commitment.master.Precision;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * The quickest way from a mix to a schedule: keeps every unit on wherever the mix has it mostly on, prices again, and lowers the
 * share that counts, down to any at all. A unit that is on stays on, so nothing is passed from unit to unit as in a {@link Dive}.
 * It leaves capacity to spare, which costs a large fleet little, and it fails where minimum generation binds.
 */
final class RoundingUp {
    /** The share that counts as on falls by a factor so many times, and then to 0. */
    private static final double FIRST_SHARE = 0.7;

    private static final double FALL = 0.6;
    private static final int FALLS = 5;
    private static final int MOST_STEPS = 12;
    private static final int MOST_ROUNDS = 60;

    private static final List<Double> DRAFT_SHARES = List.of(0.5, 0.2, 0.0);

    private RoundingUp() {}

    static void from(Worker worker, Node start, double tolerance) {
        Precision precision = new Precision(tolerance, Dive.RADIUS, MOST_ROUNDS, true);
        Node node = worker.solveWithLines(start, precision, worker.cutoff());
        for (int step = 0;
                step < MOST_STEPS && node.value < worker.cutoff() && worker.relaxation.isFeasible();
                step++) {
            if (worker.splits(node).isEmpty()) {
                node = worker.polish(node, tolerance, worker.cutoff());
                if (worker.splits(node).isEmpty()) {
                    return;
                }
            }
            double share = step < FALLS ? FIRST_SHARE * Math.pow(FALL, step) : 0;
            node = worker.solveWithLines(node.child(keptOn(worker, node, share)), precision, worker.cutoff());
        }
    }

    /**
     * Commitments that keep every unit's own rules, each with more on than the last. They need no mix that meets the rows, and
     * may not meet them either.
     *
     * @param solved the node that the worker solved last
     */
    static List<Dispatch> drafts(Worker worker, Node solved) {
        List<Fixing[]> rounded = DRAFT_SHARES.stream()
                .map(share -> keptOn(worker, solved, share))
                .toList();
        return rounded.stream()
                .map(worker.relaxation::cheapestPlans)
                .filter(Objects::nonNull)
                .map(plans -> Assembly.commitment(worker.fleet, plans))
                .toList();
    }

    private static Fixing[] keptOn(Worker worker, Node node, double share) {
        Fixing[] fixings = node.fixings.clone();
        for (int unit = 0; unit < worker.fleet.units().size(); unit++) {
            BitSet on = (BitSet) fixings[unit].on().clone();
            for (int t = 0; t < worker.fleet.periods(); t++) {
                if (worker.mix().onShare(unit, t) > share) {
                    on.set(t);
                }
            }
            fixings[unit] = new Fixing(on, fixings[unit].off());
        }
        worker.addWork(10L * worker.fleet.periods() * fixings.length);
        return fixings;
    }
}
