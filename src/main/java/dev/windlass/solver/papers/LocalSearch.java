package dev.windlass.solver.papers;

import dev.windlass.solver.papers.repair.Layout;
import java.util.SplittableRandom;

/** The move of NSPSO-LS's local search, which its paper does not describe: one unit hands some output to another. */
final class LocalSearch {
    /** Steps are spread evenly over this many powers of ten below a unit's range, so no step size needs tuning. */
    private static final double DECADES = 3;

    private final Evaluator evaluator;

    LocalSearch(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Candidate neighbour(Candidate origin) {
        Layout layout = evaluator.layout();
        SplittableRandom random = evaluator.random();
        int period = random.nextInt(layout.problem().periodCount());
        int unit = random.nextInt(layout.width());
        int giver = layout.at(period, unit);
        int taker = layout.at(period, (unit + random.nextInt(1, layout.width())) % layout.width());
        double[] x = origin.mw().clone();
        double room = Math.min(x[giver] - layout.lowerMw(giver), layout.upperMw(taker) - x[taker]);
        double stepMw = Math.min(room, layout.spanMw(giver) * Math.pow(10, -DECADES * random.nextDouble()));
        x[giver] -= stepMw;
        x[taker] += stepMw;
        return evaluator.evaluate(x);
    }
}
