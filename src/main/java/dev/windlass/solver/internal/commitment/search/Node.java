package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.master.RowPrices;
import dev.windlass.solver.internal.commitment.plant.Fixing;

/** The schedules within some fixings, with what is known of them. Nobody changes its arrays. */
final class Node {
    final Fixing[] fixings;

    /** Where its relaxation ended, or where to start it. */
    final RowPrices prices;

    /** The Lagrangian there: a bound in the tree, and an estimate in a dive. */
    final double value;

    final int depth;

    Node(Fixing[] fixings, RowPrices prices, double value, int depth) {
        this.fixings = fixings;
        this.prices = prices;
        this.value = value;
        this.depth = depth;
    }

    /** With other fixings, and not yet solved. */
    Node child(Fixing[] others) {
        return new Node(others, prices, value, depth + 1);
    }
}
