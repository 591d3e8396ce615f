package dev.windlass.solver.internal.commitment.fleet;

import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Status;
import java.util.Arrays;
import java.util.BitSet;

/** For each plant, some plans with weights that add up to 1. It is a schedule if no unit's plans differ in commitment. */
public final class Mix {
    private final int[] first;
    private Plan[] plans;
    private double[] weights;
    private int plants;
    private int size;

    /** Its maker adds each plant's plans in turn. */
    public Mix(int plantCount) {
        first = new int[plantCount + 1];
        plans = new Plan[2 * plantCount + 1];
        weights = new double[plans.length];
    }

    public void add(Plan plan, double weight) {
        if (size == plans.length) {
            plans = Arrays.copyOf(plans, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
        }
        plans[size] = plan;
        weights[size++] = weight;
    }

    public void endPlant() {
        first[++plants] = size;
    }

    /** The weighted mean of the plans' outputs. */
    public double[] outputsMw(int plant) {
        double[] mw = plans[first[plant]].mw.clone();
        double[] base = plans[first[plant]].mw;
        for (int k = first[plant] + 1; k < first[plant + 1]; k++) {
            for (int t = 0; t < mw.length; t++) {
                mw[t] += weights[k] * (plans[k].mw[t] - base[t]);
            }
        }
        return mw;
    }

    public double cost() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += weights[k] * plans[k].cost;
        }
        return sum;
    }

    public double onShare(int plant, int period) {
        double share = 0;
        for (int k = first[plant]; k < first[plant + 1]; k++) {
            share += plans[k].on.get(period) ? weights[k] : 0;
        }
        return share;
    }

    /** Adds a unit's weight in each {@link Status} to {@code shares}, from the offset on. */
    public void addStatusShares(int plant, int period, double[] shares, int offset) {
        for (int k = first[plant]; k < first[plant + 1]; k++) {
            shares[offset + plans[k].status[period]] += weights[k];
        }
    }

    public boolean isMixed(int plant) {
        return first[plant + 1] - first[plant] > 1;
    }

    /** The periods in which the plant is both on and off. */
    public BitSet undecided(int plant) {
        BitSet on = new BitSet();
        BitSet off = new BitSet();
        for (int k = first[plant]; k < first[plant + 1]; k++) {
            on.or(plans[k].on);
            off.or(plans[k].off);
        }
        on.and(off);
        return on;
    }

    public Plan heaviest(int plant) {
        int best = first[plant];
        for (int k = best + 1; k < first[plant + 1]; k++) {
            best = weights[k] > weights[best] ? k : best;
        }
        return plans[best];
    }
}
