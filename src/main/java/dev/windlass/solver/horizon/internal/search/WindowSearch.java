package dev.windlass.solver.horizon.internal.search;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Incumbent;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.convex.Descent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Improves a schedule in rounds. Each round cuts the horizon into blocks, searches every block along a few chains at
 * once, splices the chains' best periods together and polishes the whole. The tasks and their random streams are fixed
 * beforehand, so the answer is the same on any number of cores.
 */
public final class WindowSearch {
    /** Budgets are in re-plannings of a pair over one period, of about a microsecond each. */
    private static final double WORK_PER_CELL = 6000;

    private static final double MOST_WORK = 1.2e7;
    private static final int LEAST_CELLS = 200;
    private static final int ROUNDS = 6;
    private static final int BLOCK_PERIODS = 24;
    private static final int CHAINS = 4;

    /** A round pays if it closes this fraction of the gap. */
    private static final double WORTHWHILE = 0.01;

    /** Each round moves the blocks' edges by up to this fraction of a block. */
    private static final double BLOCK_SHIFT = 0.25;

    /** The budget of a repair, in cells times attempts. */
    private static final double REPAIR_CELLS = 3e4;

    private static final int MOST_REPAIRS = 100;
    private static final int REPAIR_STEPS_PER_UNIT = 30;

    /** In typical prices. */
    private static final double HOTTEST_REPAIR = 300;

    private final Horizon horizon;
    private final Incumbent incumbent;
    private final Resource[] resources;
    private final SplittableRandom random;
    private final Multipliers prices;

    /** Periods {@code from} up to {@code to}, between neighbours that hold still. */
    private record Block(int from, Horizon horizon, Dispatch start, Multipliers prices) {}

    public WindowSearch(Horizon horizon, Multipliers prices, long seed, Incumbent incumbent) {
        this.horizon = horizon;
        this.prices = prices;
        this.incumbent = incumbent;
        random = new SplittableRandom(seed);
        resources = Stream.concat(
                        Arrays.stream(horizon.fleet.shapes)
                                .map(shape -> new Resource(shape, horizon.goal.costWeight())),
                        Stream.of(Resource.RENEWABLES))
                .toArray(Resource[]::new);
    }

    /** Looks for a first schedule from one that keeps the units' own constraints but not the balance or the caps. */
    public void repair(Dispatch start, double effort) {
        Dispatch present = start;
        long attempts = Math.max(2, (long) (effort * Math.min(MOST_REPAIRS, REPAIR_CELLS / horizon.cells())));
        for (int attempt = 0; attempt < attempts && incumbent.plan() == null && !incumbent.finished(); attempt++) {
            SearchState state = new SearchState(horizon, resources, present, prices);
            // Hot enough, now and then, to carry a unit across a zone against the price of imbalance.
            double temperature =
                    attempt == 0 ? 0 : horizon.typicalPrice() * Math.pow(HOTTEST_REPAIR, random.nextDouble());
            Annealing.run(
                    state,
                    IntStream.rangeClosed(0, horizon.units).toArray(),
                    REPAIR_STEPS_PER_UNIT * horizon.units,
                    temperature,
                    random,
                    incumbent.control);
            Descent descent = Descent.brief(horizon, state.toDispatch(), incumbent.control);
            incumbent.offer(descent.plan());
            present = descent.point().converged() ? descent.point().outputs() : present;
        }
    }

    /**
     * Does nothing without a schedule to start from.
     *
     * @param granted the fraction of the budget that is spent in any case. The rest is spent while the rounds pay
     */
    public void improve(double effort, double granted, double doneBefore) {
        double budget = effort * Math.min(MOST_WORK, WORK_PER_CELL * Math.max(LEAST_CELLS, horizon.cells()));
        // Early rounds are short, so that a loose gap is met early. More effort buys both longer and more rounds.
        double longest = budget / (ROUNDS * Math.sqrt(Math.max(1, effort)));
        double spent = 0;
        for (double work = longest / 8; spent < budget && !incumbent.finished(); work = Math.min(longest, 2 * work)) {
            Plan plan = incumbent.plan();
            if (plan == null) {
                return;
            }
            double gapBefore = plan.value() - incumbent.bound();
            Dispatch searched = round(plan.dispatch(), work);
            incumbent.offer(Plan.of(horizon, searched));
            if (!incumbent.finished()) {
                incumbent.offer(
                        Descent.from(horizon, searched, 1, 0, incumbent.control).plan());
            }
            spent += work;
            incumbent.advance(doneBefore + (1 - doneBefore) * Math.min(1, spent / budget));
            if (spent >= granted * budget && plan.value() - incumbent.value() < WORTHWHILE * gapBefore) {
                return;
            }
        }
    }

    private Dispatch round(Dispatch start, double work) {
        List<Block> blocks = blocks(start);
        int chains = Math.max(1, (horizon.units > Chain.MOST_MOVING ? 2 : CHAINS) / Math.max(1, blocks.size()));
        List<SplittableRandom> streams = Stream.generate(random::split)
                .limit((long) chains * blocks.size())
                .toList();
        List<Dispatch> ends = IntStream.range(0, streams.size())
                .parallel()
                .mapToObj(task -> {
                    Block block = blocks.get(task / chains);
                    long budget = (long) (work * block.horizon.periods / horizon.periods / chains);
                    return new Chain(
                                    block.horizon,
                                    resources,
                                    block.start,
                                    block.prices,
                                    streams.get(task),
                                    incumbent.control)
                            .run(budget);
                })
                .toList();
        Dispatch next = start.copy();
        for (int b = 0; b < blocks.size(); b++) {
            next.paste(
                    blocks.get(b).from, Splice.of(blocks.get(b).horizon, ends.subList(b * chains, (b + 1) * chains)));
        }
        return next;
    }

    /** Chains of a large fleet improve different units, which do not splice, so it is cut in time even when short. */
    private List<Block> blocks(Dispatch start) {
        int periods = horizon.periods;
        int count = Math.max(horizon.units > Chain.MOST_MOVING && periods >= 12 ? 2 : 1, periods / BLOCK_PERIODS);
        double shift = random.nextDouble(-BLOCK_SHIFT, BLOCK_SHIFT);
        double spare = horizon.hasTotalCap()
                ? horizon.problem.emissionCapTotal() - horizon.emission(start, 0, periods)
                : Double.POSITIVE_INFINITY;
        List<Block> blocks = new ArrayList<>();
        for (int b = 1, from = 0; b <= count; b++) {
            int to = b == count ? periods : (int) ((b + shift) * periods / count);
            Horizon slice = horizon.slice(from, to, start, horizon.emission(start, from, to) + spare / count);
            if (slice != null) {
                blocks.add(new Block(from, slice, start.periods(from, to), prices.periods(from, to)));
            }
            from = to + 1;
        }
        return blocks;
    }
}
