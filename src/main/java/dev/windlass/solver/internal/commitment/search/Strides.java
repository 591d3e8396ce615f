package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.fleet.Mix;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Settles many splits in one step of a dive, in two cases where taking them one by one would come to the same.
 *
 * <p>A period that is a MW off is met by a sliver of some unit, and fixing that unit only passes the sliver to the next. After a
 * few such passes, all units too large for the sliver are fixed in that period at once. And on a long horizon, splits that are
 * far apart hardly affect each other.
 */
final class Strides {
    private static final double SLIVER_SHARE = 0.12;
    private static final int PASSES = 2;
    private static final double WHOLE = 1e-7;
    private static final int FAR_PERIODS = 20;
    private static final int LONG_HORIZON = 64;

    /** Splits that are settled together have at least this share of the largest one's size. */
    private static final double LIKE_SIZE = 0.3;

    /** Units this much smaller than the last one stay free to come on, since the period may truly need one. */
    private static final double SMALLER = 0.25;

    private final Fleet fleet;

    /** By period, the slivers of on, and then those of off, so far. */
    private final int[] slivers;

    Strides(Fleet fleet) {
        this.fleet = fleet;
        slivers = new int[2 * fleet.periods()];
    }

    /**
     * @param ranked one split for each kind of plant, the most pressing first
     * @return null if only the first split is to be settled
     */
    Fixing @Nullable [] from(Fixing[] fixings, Mix mix, List<Split> ranked, Predicate<Split> leansToYes) {
        List<Split> taken = farApart(ranked);
        Fixing[] settled = fixings;
        for (Split split : taken) {
            settled = split.answer(settled, isSliver(split) ? split.share > 0.5 : leansToYes.test(split));
        }
        boolean swept = false;
        for (Split split : taken) {
            boolean on = split.share > 0.5;
            int tally = split.period + (on ? fleet.periods() : 0);
            if (isSliver(split) && ++slivers[tally] >= PASSES) {
                swept = true;
                sweep(settled, mix, split, on);
            }
        }
        return swept || taken.size() > 1 ? settled : null;
    }

    private List<Split> farApart(List<Split> ranked) {
        List<Split> taken = new ArrayList<>(List.of(ranked.get(0)));
        for (int k = 1; k < ranked.size() && fleet.periods() > LONG_HORIZON; k++) {
            Split split = ranked.get(k);
            if (sizeMw(split) >= LIKE_SIZE * sizeMw(ranked.get(0)) * ranked.get(0).share
                    && taken.stream().allMatch(other -> Math.abs(other.period - split.period) >= FAR_PERIODS)) {
                taken.add(split);
            }
        }
        return taken;
    }

    /** Whether the sliver has been passed on so often that, if a stride cannot do without it, this unit should give it. */
    boolean isStubborn(Split split) {
        return isSliver(split) && slivers[split.period + (split.share > 0.5 ? fleet.periods() : 0)] >= PASSES;
    }

    private boolean isSliver(Split split) {
        return Math.min(split.share, 1 - split.share) < SLIVER_SHARE;
    }

    private double sizeMw(Split split) {
        return fleet.plant(split.plant()).sizeMw();
    }

    private void sweep(Fixing[] fixings, Mix mix, Split split, boolean on) {
        double sliverMw = Math.min(split.share, 1 - split.share) * sizeMw(split);
        double leastMw = Math.max(sliverMw / SLIVER_SHARE, on ? 0 : SMALLER * sizeMw(split));
        for (int unit = 0; unit < fleet.units().size(); unit++) {
            if (fleet.plant(unit).sizeMw() > leastMw
                    && Math.abs(mix.onShare(unit, split.period) - (on ? 1 : 0)) < WHOLE
                    && !fixings[unit].on().get(split.period)
                    && !fixings[unit].off().get(split.period)) {
                fixings[unit] = fixings[unit].with(split.period, on);
            }
        }
    }
}
