package dev.windlass.solver.horizon;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.horizon.internal.bound.DualBound;
import dev.windlass.solver.horizon.internal.bound.GridBound;
import dev.windlass.solver.horizon.internal.bound.Relaxation;
import dev.windlass.solver.horizon.internal.bound.SeparatePeriods;
import dev.windlass.solver.horizon.internal.bound.Tree;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Incumbent;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.cells.ZoneRounding;
import dev.windlass.solver.horizon.internal.convex.Descent;
import dev.windlass.solver.horizon.internal.convex.ModelPoint;
import dev.windlass.solver.horizon.internal.prices.Polish;
import dev.windlass.solver.horizon.internal.search.WindowSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The many-period methods in order of their cost. Each runs only while the gap is still open. */
final class Stages {
    /** Budgets of {@link SeparatePeriods}: when it is the whole answer, and when it is only a relaxation. */
    private static final double SEPARATE_WORK = 3e9;

    private static final double RELAXED_WORK = 2e7;

    /** Beyond so many cells, solving each period alone as a relaxation takes longer than it is worth. */
    private static final int MOST_RELAXED_CELLS = 600;

    /** The tree's budget, in cells times nodes. */
    private static final double TREE_WORK = 2.5e5;

    /** With more cells off their curves than this, the tree cannot raise the bound in any sensible time. */
    private static final int MOST_DOUBTFUL_CELLS = 40;

    /** The grid bound's budget, in cells times iterations. */
    private static final double GRID_WORK = 4e6;

    /** A change of value under this does not count, in typical prices times ranges. */
    private static final double NEGLIGIBLE = 1e-7;

    /** Another step of descent must gain this fraction of the gap asked for, or of the widest one. */
    private static final double GAIN_OF_GAP = 0.02;

    private static final double WIDEST_GAP = 0.01;

    private final Horizon horizon;
    private final Effort effort;
    private final Incumbent incumbent;
    private final Control control;

    private Stages(Horizon horizon, Effort effort, Incumbent incumbent) {
        this.horizon = horizon;
        this.effort = effort;
        this.incumbent = incumbent;
        control = incumbent.control;
    }

    /** @param starts schedules to begin from; descent tries to mend those that are not feasible */
    static Answer solve(
            @Nullable Horizon horizon, double hours, Effort effort, List<Dispatch> starts, Control control) {
        if (horizon == null || !horizon.canBalance()) {
            return Answer.INFEASIBLE;
        }
        Incumbent incumbent = new Incumbent(effort.gap(), hours, control);
        List<Dispatch> infeasible = new ArrayList<>();
        for (Dispatch start : starts) {
            Dispatch outputs = horizon.outputsAlone(start);
            Plan plan = Plan.of(horizon, outputs);
            incumbent.offer(plan);
            if (plan == null) {
                infeasible.add(outputs);
            }
        }
        incumbent.raise(DualBound.floor(horizon));
        if (!incumbent.finished()) {
            new Stages(horizon, effort, incumbent).run(infeasible);
        }
        return Conclusion.of(horizon, incumbent);
    }

    private void run(List<Dispatch> infeasibleStarts) {
        Relaxation relaxation = Relaxation.of(horizon, control);
        ModelPoint relaxed = relaxation.point();
        incumbent.offer(relaxation.plan());
        incumbent.raise(relaxation.bound());
        if (!incumbent.finished()) {
            incumbent.offer(Polish.of(horizon, relaxed.outputs()));
        }
        incumbent.advance(0.05);
        if (incumbent.finished()) {
            return;
        }
        Dispatch rounded = ZoneRounding.of(horizon, relaxed.outputs());
        descend(rounded);
        for (Dispatch start : infeasibleStarts) {
            if (!incumbent.finished()) {
                descend(ZoneRounding.ofEveryUnit(horizon, start));
            }
        }
        if (!incumbent.finished()) {
            solvePeriodsAlone(relaxed);
        }
        if (incumbent.finished()) {
            return;
        }
        WindowSearch search = new WindowSearch(horizon, relaxed.multipliers(), effort.seed(), incumbent);
        search.repair(rounded, effort.scale());
        Tree tree = new Tree(horizon, incumbent);
        long nodes = (long) (effort.scale() * TREE_WORK / (horizon.cells() + 10));
        double scale = horizon.typicalPrice() * horizon.fleet.sizeMw;
        boolean small = Arrays.stream(relaxation.dual().regret)
                        .filter(regret -> regret > NEGLIGIBLE * scale)
                        .count()
                <= MOST_DOUBTFUL_CELLS;
        if (incumbent.plan() == null || small) {
            tree.grow(nodes / 10 + 2, () -> true);
        }
        tree.grow(nodes, () -> incumbent.plan() == null);
        incumbent.advance(0.1);
        if (incumbent.finished()) {
            return;
        }
        int iterations = (int) (Math.sqrt(effort.scale()) * Math.max(30, Math.min(600, GRID_WORK / horizon.cells())));
        GridBound.raise(horizon, relaxed, iterations, incumbent);
        incumbent.advance(0.2);
        search.improve(effort.scale(), 0.2);
        Plan best = incumbent.plan();
        if (best != null && !incumbent.finished()) {
            descend(best.dispatch());
        }
        if (small) {
            tree.growWhileItPays(nodes);
        }
    }

    /** Where the goal is convex after all, as under a high price on emission, the local multipliers close the gap. */
    private void descend(Dispatch start) {
        int steps = Math.max(3, Math.min(30, 300_000 / horizon.cells()));
        // Relative to the gap asked for, or a large fleet would wait on its slowest cell for gains that do not matter.
        double leastGain = Math.max(
                NEGLIGIBLE * horizon.typicalPrice() * horizon.fleet.sizeMw,
                GAIN_OF_GAP * Math.min(effort.gap(), WIDEST_GAP) * Math.abs(horizon.value(start)));
        Descent descent = Descent.from(horizon, start, steps, leastGain, control);
        incumbent.offer(descent.plan());
        incumbent.raise(DualBound.of(
                        horizon, descent.point().multipliers(), descent.point().outputs(), control)
                .value);
    }

    private void solvePeriodsAlone(ModelPoint relaxed) {
        boolean ramped = IntStream.range(0, horizon.cells())
                .anyMatch(c -> horizon.boxes.tied(c) && horizon.unit(c).rampLimited());
        if (!ramped || horizon.cells() <= MOST_RELAXED_CELLS) {
            double work = effort.scale()
                    * (ramped ? RELAXED_WORK : horizon.hasTotalCap() ? SEPARATE_WORK / 5 : SEPARATE_WORK);
            new SeparatePeriods(horizon, incumbent, effort.gap(), work).solve(relaxed.multipliers().totalCap);
        }
    }
}
