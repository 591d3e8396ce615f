package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.fleet.Fleet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What splitting on each plant and period has added to the bound so far (pseudo-costs), and so which splits are worth a try. */
final class Gains {
    /** A gain is counted per unit of share moved, but a tiny share says little. */
    private static final double LEAST_SHARE = 0.05;

    private final Fleet fleet;
    private final Map<Long, Tally> tallies = new HashMap<>();

    private final List<Trial> untold = new ArrayList<>();

    private static final class Tally {
        double no;
        double yes;
        int trials;
    }

    private record Trial(Split split, double noGain, double yesGain) {}

    Gains(Fleet fleet) {
        this.fleet = fleet;
    }

    /** Twins count as one. */
    private long key(Split split) {
        int plant = split.plant();
        long group = plant < fleet.units().size() ? fleet.plant(plant).kind() : plant;
        return group * fleet.periods() + split.period;
    }

    void record(Split split, double noGain, double yesGain) {
        untold.add(new Trial(split, noGain, yesGain));
        count(split, noGain, yesGain);
    }

    /** Passes on what it has recorded since it last did. */
    void tell(Gains other) {
        untold.forEach(trial -> other.count(trial.split, trial.noGain, trial.yesGain));
        untold.clear();
    }

    private void count(Split split, double noGain, double yesGain) {
        Tally tally = tallies.computeIfAbsent(key(split), key -> new Tally());
        tally.no += noGain / Math.max(split.share, LEAST_SHARE);
        tally.yes += yesGain / Math.max(1 - split.share, LEAST_SHARE);
        tally.trials++;
    }

    /** A split is good if both answers raise the bound. {@code least} keeps a gain of 0 from hiding the other. */
    static double score(double noGain, double yesGain, double least) {
        return (least + noGain) * (least + yesGain);
    }

    /** The best that have been tried before, then the largest and most evenly mixed that have not; at least one. */
    List<Split> promising(List<Split> splits, int tried, int untried, double least) {
        List<Split> chosen = new ArrayList<>(splits.stream()
                .filter(split -> tallies.containsKey(key(split)))
                .sorted(Comparator.comparingDouble(split -> -expectedScore(split, least)))
                .limit(tried)
                .toList());
        chosen.addAll(splits.stream()
                .filter(split -> !tallies.containsKey(key(split)))
                .sorted(Comparator.comparingDouble(split -> -split.share
                        * (1 - split.share)
                        * fleet.plant(split.plant()).sizeMw()))
                .limit(Math.max(untried, chosen.isEmpty() ? 1 : 0))
                .toList());
        return chosen;
    }

    private double expectedScore(Split split, double least) {
        Tally tally = tallies.getOrDefault(key(split), new Tally());
        return score(split.share * tally.no / tally.trials, (1 - split.share) * tally.yes / tally.trials, least);
    }
}
