package dev.windlass.exchange.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds out each block of the history in turn, fits on the rest, and counts how often the actuals fall short of the
 * quantiles. Blocks are runs of rows, because neighbouring hours share their errors.
 */
final class Calibration {
    private static final double[] STATED = {0.01, 0.05, 0.1, 0.3, 0.5, 0.7, 0.9, 0.95, 0.99};
    private static final int BLOCKS = 5;

    /** The sum is judged on at most this many rows × sites, since each costs a whole simulation. */
    private static final double MOST_SIMULATED = 100_000;

    private final List<Predictors> predictors;
    private final List<Tally> ofSites;
    private final Tally ofSum = new Tally(null);
    private final double simulatedShare;

    private Calibration(List<Predictors> predictors, int rows) {
        this.predictors = predictors;
        ofSites = predictors.stream().map(each -> new Tally(each.site().id())).toList();
        simulatedShare = MOST_SIMULATED / rows / predictors.size();
    }

    /** Each site's frequencies, and then the sum's. Those for which no period could be judged are left out. */
    static List<ForecastFit.Frequency> of(List<Predictors> predictors, int[] rows) {
        Calibration calibration = new Calibration(predictors, rows.length);
        for (int block = 0; block < BLOCKS; block++) {
            int from = block * rows.length / BLOCKS;
            int to = (block + 1) * rows.length / BLOCKS;
            int[] others = IntStream.concat(Arrays.stream(rows, 0, from), Arrays.stream(rows, to, rows.length))
                    .toArray();
            calibration.judge(block, Arrays.copyOfRange(rows, from, to), others);
        }
        return Stream.concat(calibration.ofSites.stream(), Stream.of(calibration.ofSum))
                .flatMap(Tally::frequencies)
                .toList();
    }

    private void judge(int block, int[] heldOut, int[] others) {
        List<SiteLaw> laws = new ArrayList<>();
        for (int k = 0; k < predictors.size(); k++) {
            Tally tally = ofSites.get(k);
            SiteLaw.fit(predictors.get(k), others).ifPresent(law -> {
                laws.add(law);
                judgeSite(block, heldOut, law, tally);
            });
        }
        if (laws.size() == predictors.size()) {
            judgeSum(block, heldOut, laws, new SumLaw(laws, SumLaw.correlation(laws, others, warning -> {})));
        }
    }

    private static void judgeSite(int block, int[] heldOut, SiteLaw law, Tally tally) {
        for (int row : heldOut) {
            if (law.site().hasPair(row) && !law.isIdle(row)) {
                double[] mw = law.quantilesMw(row);
                tally.add(block, stated -> law.site().actualMw(row) < SiteLaw.at(mw, law.position(stated)));
            }
        }
    }

    private void judgeSum(int block, int[] heldOut, List<SiteLaw> laws, SumLaw sum) {
        SplittableRandom thinning = new SplittableRandom(block);
        for (int row : heldOut) {
            if (thinning.nextDouble() < simulatedShare
                    && laws.stream().allMatch(law -> law.site().hasPair(row))
                    && !laws.stream().allMatch(law -> law.isIdle(row))) {
                double rank = sum.rank(row);
                ofSum.add(block, stated -> rank < stated);
            }
        }
    }

    private static final class Tally {
        private final @Nullable String site;
        private final int[] periods = new int[BLOCKS];
        private final int[][] shortfalls = new int[STATED.length][BLOCKS];

        Tally(@Nullable String site) {
            this.site = site;
        }

        void add(int block, DoublePredicate fallsShortAt) {
            periods[block]++;
            for (int i = 0; i < STATED.length; i++) {
                shortfalls[i][block] += fallsShortAt.test(STATED[i]) ? 1 : 0;
            }
        }

        Stream<ForecastFit.Frequency> frequencies() {
            int all = Arrays.stream(periods).sum();
            return IntStream.range(0, all == 0 ? 0 : STATED.length)
                    .mapToObj(i -> new ForecastFit.Frequency(
                            site,
                            STATED[i],
                            share(Arrays.stream(shortfalls[i]).sum(), all),
                            IntStream.range(0, BLOCKS)
                                    .mapToDouble(block -> share(shortfalls[i][block], Math.max(1, periods[block])))
                                    .max()
                                    .orElseThrow(),
                            all));
        }

        private static double share(int count, int of) {
            return Math.round(1e4 * count / of) / 1e4;
        }
    }
}
