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
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.cells.Standing;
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

    private final Horizon horizon;
    private final Effort effort;
    private final Standing standing;
    private final Control control;

    private Stages(Horizon horizon, Effort effort, Standing standing) {
        this.horizon = horizon;
        this.effort = effort;
        this.standing = standing;
        control = standing.control;
    }

    /** @param starts schedules to begin from; descent tries to mend those that are not feasible */
    static Answer solve(
            @Nullable Horizon horizon, double hours, Effort effort, List<Dispatch> starts, Control control) {
        if (horizon == null || !horizon.canBalance()) {
            return Answer.INFEASIBLE;
        }
        Standing standing = new Standing(effort.gap(), hours, control);
        List<Dispatch> infeasible = new ArrayList<>();
        for (Dispatch start : starts) {
            Dispatch outputs = horizon.outputsAlone(start);
            Plan plan = Plan.of(horizon, outputs);
            standing.offer(plan);
            if (plan == null) {
                infeasible.add(outputs);
            }
        }
        standing.raise(DualBound.floor(horizon));
        if (!standing.finished()) {
            new Stages(horizon, effort, standing).run(infeasible);
        }
        return Conclusion.of(horizon, standing);
    }

    private void run(List<Dispatch> infeasibleStarts) {
        Relaxation relaxation = Relaxation.of(horizon, control);
        ModelPoint relaxed = relaxation.point();
        standing.offer(relaxation.plan());
        standing.raise(relaxation.bound());
        if (!standing.finished()) {
            standing.offer(Polish.of(horizon, relaxed.outputs()));
        }
        standing.advance(0.05);
        if (standing.finished()) {
            return;
        }
        Dispatch rounded = ZoneRounding.of(horizon, relaxed.outputs());
        descend(rounded);
        for (Dispatch start : infeasibleStarts) {
            if (!standing.finished()) {
                descend(ZoneRounding.ofEveryUnit(horizon, start));
            }
        }
        if (!standing.finished()) {
            solvePeriodsAlone(relaxed);
        }
        if (standing.finished()) {
            return;
        }
        WindowSearch search = new WindowSearch(horizon, relaxed.multipliers(), effort.seed(), standing);
        search.repair(rounded, effort.scale());
        Tree tree = new Tree(horizon, standing);
        long nodes = (long) (effort.scale() * TREE_WORK / (horizon.cells() + 10));
        double scale = horizon.typicalPrice() * horizon.fleet.sizeMw;
        boolean small = Arrays.stream(relaxation.dual().regret)
                        .filter(regret -> regret > 1e-7 * scale)
                        .count()
                <= MOST_DOUBTFUL_CELLS;
        if (standing.plan() == null || small) {
            tree.grow(nodes / 10 + 2, () -> true);
        }
        tree.grow(nodes, () -> standing.plan() == null);
        standing.advance(0.1);
        if (standing.finished()) {
            return;
        }
        int iterations = (int) (Math.sqrt(effort.scale()) * Math.max(30, Math.min(600, GRID_WORK / horizon.cells())));
        GridBound.raise(horizon, relaxed, iterations, standing);
        standing.advance(0.2);
        search.improve(effort.scale(), 0.2);
        Plan best = standing.plan();
        if (best != null && !standing.finished()) {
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
                1e-7 * horizon.typicalPrice() * horizon.fleet.sizeMw,
                0.02 * Math.min(effort.gap(), 0.01) * Math.abs(horizon.value(start)));
        Descent descent = Descent.from(horizon, start, steps, leastGain, control);
        standing.offer(descent.plan());
        standing.raise(DualBound.of(
                        horizon, descent.point().multipliers(), descent.point().outputs(), control)
                .value);
    }

    private void solvePeriodsAlone(ModelPoint relaxed) {
        boolean ramped = IntStream.range(0, horizon.cells())
                .anyMatch(c -> horizon.boxes.tied(c) && horizon.unit(c).rampLimited());
        if (!ramped || horizon.cells() <= MOST_RELAXED_CELLS) {
            double work = effort.scale()
                    * (ramped ? RELAXED_WORK : horizon.hasTotalCap() ? SEPARATE_WORK / 5 : SEPARATE_WORK);
            new SeparatePeriods(horizon, standing, effort.gap(), work).solve(relaxed.multipliers().totalCap);
        }
    }
}
