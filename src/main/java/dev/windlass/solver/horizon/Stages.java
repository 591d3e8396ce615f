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
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.cells.ZoneRounding;
import dev.windlass.solver.horizon.internal.convex.Descent;
import dev.windlass.solver.horizon.internal.convex.ModelPoint;
import dev.windlass.solver.horizon.internal.front.Neighbours;
import dev.windlass.solver.horizon.internal.prices.Polish;
import dev.windlass.solver.horizon.internal.search.WindowSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The many-period methods in order of their cost. Each runs only while the gap is still open. */
final class Stages {
    /** Budgets of {@link SeparatePeriods}: when it is the whole answer, under a total cap, and when ramps make it a relaxation. */
    private static final double SEPARATE_WORK = 3e9;

    private static final double CAPPED_WORK = 6e8;
    private static final double RELAXED_WORK = 2e7;

    /** Beyond so many cells, solving each period alone as a relaxation takes longer than it is worth. */
    private static final int MOST_RELAXED_CELLS = 600;

    /** The tree's budget, in cells times nodes. */
    private static final double TREE_WORK = 2.5e5;

    private static final int NODE_OVERHEAD_CELLS = 10;

    /** With more cells off their curves than this, the tree cannot raise the bound in any sensible time. */
    private static final int MOST_DOUBTFUL_CELLS = 40;

    /** The grid bound's budget, in cells times iterations. */
    private static final double GRID_WORK = 4e6;

    private static final int LEAST_CLIMB = 30;
    private static final int MOST_CLIMB = 600;
    private static final int GRID_BINS = 96;

    /** A descent's budget, in cells times steps. */
    private static final int DESCENT_WORK = 300_000;

    private static final int LEAST_DESCENT = 3;
    private static final int MOST_DESCENT = 30;

    /** The progress that is reported. */
    private static final double DONE_AFTER_RELAXATION = 0.05;

    private static final double DONE_AFTER_TREE = 0.1;
    private static final double DONE_AFTER_GRID = 0.2;

    /** A change of value under this does not count, in typical prices times ranges. */
    private static final double NEGLIGIBLE = 1e-7;

    /** Another step of descent must gain this fraction of the gap asked for, or of the widest one. */
    private static final double GAIN_OF_GAP = 0.02;

    private static final double WIDEST_GAP = 0.01;

    private final Horizon horizon;
    private final Effort effort;
    private final Neighbours neighbours;
    private final Incumbent incumbent;
    private final Control control;

    private Stages(Horizon horizon, Effort effort, Neighbours neighbours, Incumbent incumbent) {
        this.neighbours = neighbours;
        this.horizon = horizon;
        this.effort = effort;
        this.incumbent = incumbent;
        control = incumbent.control;
    }

    /** @param starts schedules to begin from; descent tries to mend those that are not feasible */
    static Answer solve(
            @Nullable Horizon horizon,
            double hours,
            Effort effort,
            List<Dispatch> starts,
            Neighbours neighbours,
            Control control) {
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
            new Stages(horizon, effort, neighbours, incumbent).run(infeasible);
        }
        return Conclusion.of(horizon, incumbent);
    }

    private void run(List<Dispatch> infeasibleStarts) {
        Relaxation relaxation = relax();
        if (incumbent.finished()) {
            return;
        }
        ModelPoint relaxed = relaxation.point();
        incumbent.offer(neighbours.splice(horizon, relaxed.multipliers()));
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
        if (!incumbent.finished()) {
            branchAndSearch(relaxation, rounded);
        }
    }

    private Relaxation relax() {
        Relaxation relaxation = Relaxation.of(horizon, control);
        incumbent.offer(relaxation.plan());
        incumbent.raise(relaxation.bound());
        if (!incumbent.finished()) {
            incumbent.offer(Polish.of(horizon, relaxation.point().outputs()));
        }
        incumbent.advance(DONE_AFTER_RELAXATION);
        return relaxation;
    }

    private void branchAndSearch(Relaxation relaxation, Dispatch rounded) {
        ModelPoint relaxed = relaxation.point();
        WindowSearch search = new WindowSearch(horizon, relaxed.multipliers(), effort.seed(), incumbent);
        search.repair(rounded, effort.scale());
        Tree tree = new Tree(horizon, incumbent);
        long nodes = (long) (effort.scale() * TREE_WORK / (horizon.cells() + NODE_OVERHEAD_CELLS));
        boolean small = hasFewDoubtfulCells(relaxation);
        if (incumbent.plan() == null || small) {
            // A tenth of the budget closes most small cases, and spares them the search.
            tree.grow(nodes / 10 + 2, () -> true);
        }
        tree.grow(nodes, () -> incumbent.plan() == null);
        incumbent.advance(DONE_AFTER_TREE);
        if (incumbent.finished()) {
            return;
        }
        climbGrid(relaxed);
        incumbent.advance(DONE_AFTER_GRID);
        search.improve(effort.scale(), neighbours.workLeft(), DONE_AFTER_GRID);
        Plan best = incumbent.plan();
        if (best != null && !incumbent.finished()) {
            descend(best.dispatch());
        }
        if (small) {
            tree.growWhileItPays(nodes);
        }
    }

    private boolean hasFewDoubtfulCells(Relaxation relaxation) {
        double scale = horizon.typicalPrice() * horizon.fleet.sizeMw;
        return Arrays.stream(relaxation.dual().regret)
                        .filter(regret -> regret > NEGLIGIBLE * scale)
                        .count()
                <= MOST_DOUBTFUL_CELLS;
    }

    /** From its neighbours' multipliers a climb needs fewer steps, and can afford a finer grid. */
    private void climbGrid(ModelPoint relaxed) {
        double alone =
                Math.sqrt(effort.scale()) * Math.max(LEAST_CLIMB, Math.min(MOST_CLIMB, GRID_WORK / horizon.cells()));
        boolean warm = neighbours.haveClimbed();
        int steps =
                (int) (warm ? Math.max(Math.min(alone, LEAST_CLIMB), alone * Math.sqrt(neighbours.workLeft())) : alone);
        Multipliers start = neighbours.startOfClimb(horizon, relaxed.multipliers());
        Multipliers best =
                GridBound.raise(horizon, start, relaxed.outputs(), steps, warm ? 2 * GRID_BINS : GRID_BINS, incumbent);
        neighbours.addClimb(horizon, relaxed.multipliers(), best);
    }

    /** Where the goal is convex after all, as under a high price on emission, the local multipliers close the gap. */
    private void descend(Dispatch start) {
        int steps = Math.max(LEAST_DESCENT, Math.min(MOST_DESCENT, DESCENT_WORK / horizon.cells()));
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
            double work =
                    effort.scale() * (ramped ? RELAXED_WORK : horizon.hasTotalCap() ? CAPPED_WORK : SEPARATE_WORK);
            new SeparatePeriods(horizon, incumbent, effort.gap(), work).solve(relaxed.multipliers().totalCap);
        }
    }
}
