package dev.windlass.model.internal.flow;

/**
 * The outages that move one line most, and a ceiling on all the others. An outage's reach is its factor's size times
 * its weight, a typical flow of the lost line. It is filled once, and only read afterwards.
 */
final class Shortlist implements OutageFactors.Reader {
    private static final int CAPACITY = 48;

    private final double[] weights;

    /** A heap, with the least reach at its root. */
    private final int[] outages;

    private final double[] factors;
    private int size;
    private double greatestReach;

    Shortlist(double[] weights) {
        this.weights = weights;
        outages = new int[Math.min(CAPACITY, weights.length)];
        factors = new double[outages.length];
    }

    /** No outage that is left off the list reaches further. */
    @Override
    public double cutoff() {
        return size < outages.length ? 0 : reach(0);
    }

    @Override
    public void read(int outage, double factor) {
        double reach = Math.abs(factor) * weights[outage];
        greatestReach = Math.max(greatestReach, reach);
        int place = size < outages.length ? rise(size++, reach) : sink(reach);
        outages[place] = outage;
        factors[place] = factor;
    }

    double greatestReach() {
        return greatestReach;
    }

    boolean isComplete() {
        return size < outages.length;
    }

    int size() {
        return size;
    }

    int outage(int place) {
        return outages[place];
    }

    double factor(int place) {
        return factors[place];
    }

    private int rise(int from, double reach) {
        int place = from;
        while (place > 0 && reach((place - 1) / 2) > reach) {
            place = fill(place, (place - 1) / 2);
        }
        return place;
    }

    private int sink(double reach) {
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            int least = child + 1 < size && reach(child + 1) < reach(child) ? child + 1 : child;
            if (reach(least) >= reach) {
                break;
            }
            place = fill(place, least);
        }
        return place;
    }

    /** Moves an entry into the gap, and returns the gap that it leaves. */
    private int fill(int gap, int from) {
        outages[gap] = outages[from];
        factors[gap] = factors[from];
        return from;
    }

    private double reach(int place) {
        return Math.abs(factors[place]) * weights[outages[place]];
    }
}
