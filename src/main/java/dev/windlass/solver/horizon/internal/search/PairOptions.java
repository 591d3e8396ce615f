package dev.windlass.solver.horizon.internal.search;

import dev.windlass.model.Sorted;
import java.util.SplittableRandom;

/** The ways in which two resources can share their part of one period's balance, by rising output of the first. */
final class PairOptions {
    /** A unit with a dense ripple or many knots offers only the anchors nearest its present output. */
    private static final int MOST_ANCHORS = 24;

    static final int CAPACITY = 2 * MOST_ANCHORS + 24;

    /** The longest random step, as a fraction of the narrower box. */
    private static final double RANDOM_STEP = 0.25;

    final double[] firstMw = new double[CAPACITY];
    final double[] secondMw = new double[CAPACITY];
    int count;

    private final Side first = new Side();
    private final Side second = new Side();
    private double cross;

    private static final class Side {
        Resource resource = Resource.RENEWABLES;
        double mw;
        double low;
        double high;
        double deliveryFactor;
        double ownLoss;

        void load(SearchState state, int t, int i) {
            resource = state.resource(t, i);
            mw = state.mw[t][i];
            low = state.low(t, i);
            high = state.high(t, i);
            deliveryFactor = state.deliveryFactor(t, i);
            ownLoss = state.b(i, i);
        }
    }

    /** The present outputs are always among the options, so the pair always has a path. */
    void gather(SearchState state, int t, int i, int j, SplittableRandom random) {
        first.load(state, t, i);
        second.load(state, t, j);
        cross = state.b(i, j);
        count = 0;
        addAnchors(first, 1);
        addAnchors(second, -1);
        insert(first.mw, second.mw);
        addOwn(state, t, i, first);
        addOwn(state, t, j, second);
        double reach = Math.min(first.high - first.low, second.high - second.low);
        double u = random.nextDouble(-1, 1);
        offer(first, first.mw + RANDOM_STEP * reach * u * u * u);
    }

    private void addAnchors(Side side, int direction) {
        double[] anchors = side.resource.anchorMw;
        int from = anchors.length <= MOST_ANCHORS
                ? 0
                : Math.max(0, Sorted.firstAbove(anchors, side.mw) - MOST_ANCHORS / 2);
        int to = Math.min(anchors.length, from + MOST_ANCHORS);
        for (int k = direction > 0 ? from : to - 1; k >= from && k < to; k += direction) {
            offer(side, anchors[k]);
        }
    }

    /** A resource's box, and the farthest that it can be from where it now is in the neighbouring periods. */
    private void addOwn(SearchState state, int t, int i, Side side) {
        Resource resource = side.resource;
        if (resource.anchorMw[0] != side.low) {
            offer(side, side.low);
        }
        if (resource.anchorMw[resource.anchorMw.length - 1] != side.high) {
            offer(side, side.high);
        }
        if (resource == Resource.RENEWABLES) {
            offer(side, state.horizon.period(t).renewableMinMw());
            offer(side, state.horizon.period(t).renewableMaxMw());
            return;
        }
        if (t > 0) {
            Resource ramps = state.rampsInto(t, i);
            offer(side, state.mw[t - 1][i] + ramps.riseMw);
            offer(side, state.mw[t - 1][i] - ramps.fallMw);
        }
        if (t + 1 < state.mw.length) {
            Resource ramps = state.rampsInto(t + 1, i);
            offer(side, state.mw[t + 1][i] - ramps.riseMw);
            offer(side, state.mw[t + 1][i] + ramps.fallMw);
        }
    }

    /** Sets one resource, and solves the balance {@code gained + factor·e − ownLoss·e² = 0} for the other's step e. */
    private void offer(Side set, double mw) {
        if (mw < set.low || mw > set.high || mw == set.mw) {
            return;
        }
        Side other = set == first ? second : first;
        double d = mw - set.mw;
        double gained = (set.deliveryFactor - set.ownLoss * d) * d;
        double factor = other.deliveryFactor - 2 * cross * d;
        double otherMw = other.mw - 2 * gained / (factor + Math.sqrt(factor * factor + 4 * other.ownLoss * gained));
        if (otherMw >= other.low
                && otherMw <= other.high
                && set.resource.allows(mw)
                && other.resource.allows(otherMw)) {
            insert(set == first ? mw : otherMw, set == first ? otherMw : mw);
        }
    }

    private void insert(double one, double other) {
        int k = count++;
        for (; k > 0 && firstMw[k - 1] > one; k--) {
            firstMw[k] = firstMw[k - 1];
            secondMw[k] = secondMw[k - 1];
        }
        firstMw[k] = one;
        secondMw[k] = other;
    }
}
