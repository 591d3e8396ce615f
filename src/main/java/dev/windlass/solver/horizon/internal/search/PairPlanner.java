package dev.windlass.solver.horizon.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Re-plans two resources over a whole window by dynamic programming, with all others held. */
final class PairPlanner {
    private static final double RAMP_ROUNDING_MW = 1e-8;

    private final PairOptions[] options;
    private final int[][] previous;
    private final int[] queue = new int[PairOptions.CAPACITY];
    private double[] total = new double[PairOptions.CAPACITY];
    private double[] totalBefore = new double[PairOptions.CAPACITY];

    PairPlanner(int periods) {
        options = Stream.generate(PairOptions::new).limit(periods).toArray(PairOptions[]::new);
        previous = new int[periods][PairOptions.CAPACITY];
    }

    /**
     * @param j may be the renewables
     * @param temperature the spread of a random price that each period adds to the first resource's output
     */
    void replan(SearchState state, int i, int j, double temperature, SplittableRandom random) {
        int periods = state.mw.length;
        for (int t = 0; t < periods; t++) {
            double[] spare = totalBefore;
            totalBefore = total;
            total = spare;
            options[t].gather(state, t, i, j, random);
            if (t == 0) {
                Arrays.fill(total, 0);
            } else {
                link(t, state.rampsInto(t, i), state.rampsInto(t, j));
            }
            charge(state, t, i, j, temperature == 0 ? 0 : temperature * random.nextGaussian());
        }
        int best = 0;
        for (int k = 1; k < options[periods - 1].count; k++) {
            best = total[k] < total[best] ? k : best;
        }
        if (total[best] == Double.POSITIVE_INFINITY) {
            return;
        }
        for (int t = periods - 1; t >= 0; t--) {
            state.move(t, i, options[t].firstMw[best]);
            state.move(t, j, options[t].secondMw[best]);
            best = previous[t][best];
        }
    }

    /**
     * Finds each option's best predecessor. As the first resource rises the second falls, so the predecessors within both
     * ramps form a run that only moves forwards, and a sliding-window minimum keeps the pass linear.
     */
    private void link(int t, Resource first, Resource second) {
        PairOptions now = options[t];
        PairOptions before = options[t - 1];
        int head = 0;
        int tail = 0;
        int next = 0;
        for (int k = 0; k < now.count; k++) {
            double firstMost = now.firstMw[k] + first.fallMw + RAMP_ROUNDING_MW;
            double secondLeast = now.secondMw[k] - second.riseMw - RAMP_ROUNDING_MW;
            for (;
                    next < before.count && before.firstMw[next] <= firstMost && before.secondMw[next] >= secondLeast;
                    next++) {
                while (tail > head && totalBefore[queue[tail - 1]] >= totalBefore[next]) {
                    tail--;
                }
                queue[tail++] = next;
            }
            double firstLeast = now.firstMw[k] - first.riseMw - RAMP_ROUNDING_MW;
            double secondMost = now.secondMw[k] + second.fallMw + RAMP_ROUNDING_MW;
            while (tail > head
                    && (before.firstMw[queue[head]] < firstLeast || before.secondMw[queue[head]] > secondMost)) {
                head++;
            }
            previous[t][k] = tail > head ? queue[head] : 0;
            total[k] = tail > head ? totalBefore[queue[head]] : Double.POSITIVE_INFINITY;
        }
    }

    private void charge(SearchState state, int t, int i, int j, double price) {
        Resource first = state.resource(t, i);
        Resource second = state.resource(t, j);
        PairOptions now = options[t];
        double others = state.emissionMatters
                ? state.emission[t] - first.emission(state.mw[t][i]) - second.emission(state.mw[t][j])
                : 0;
        for (int k = 0; k < now.count; k++) {
            if (total[k] == Double.POSITIVE_INFINITY) {
                continue;
            }
            double one = now.firstMw[k];
            double other = now.secondMw[k];
            total[k] += price * one
                    + first.cost(one)
                    + (second == Resource.RENEWABLES ? state.renewableCost(t, other) : second.cost(other));
            if (state.emissionMatters) {
                total[k] += state.emissionCost(t, others + first.emission(one) + second.emission(other));
            }
        }
    }
}
