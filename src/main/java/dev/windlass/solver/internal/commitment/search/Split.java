package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.fleet.Mix;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A question that a mix leaves open: are at least so many of these plants on in this period? The plants are twins with the same
 * fixing, so it does not matter which: "yes" fixes the first ones on, and "no" fixes the last of those and all later ones off
 * (orbital branching). For a plant alone, it is simply on or off.
 */
final class Split {
    private static final double WHOLE = 1e-7;

    final int period;

    /** How far the mix leans to yes, from 0 to 1. */
    final double share;

    /** Those that the mix has most on come first. */
    private final int[] plants;

    private final int count;

    private Split(Mix mix, int[] twins, int period) {
        this.period = period;
        plants = twins.length == 1
                ? twins
                : IntStream.of(twins)
                        .boxed()
                        .sorted(Comparator.comparingDouble(plant -> -mix.onShare(plant, period)))
                        .mapToInt(plant -> plant)
                        .toArray();
        double on = 0;
        for (int plant : plants) {
            on += mix.onShare(plant, period);
        }
        count = Math.max(1, (int) Math.ceil(on - WHOLE));
        share = Math.min(1, on - count + 1);
    }

    /** Empty if the mix is a schedule. A store's direction is asked for last, and only if the store would overfill. */
    static List<Split> open(Fleet fleet, Mix mix, Fixing[] fixings) {
        List<Split> splits = new ArrayList<>();
        for (int[] group : fleet.twins()) {
            if (group[0] < fleet.units().size()) {
                addGroup(mix, fixings, group, splits);
            }
        }
        for (int k = 0; k < fleet.stores().size() && splits.isEmpty(); k++) {
            int plant = fleet.units().size() + k;
            if (fleet.stores().get(k).levelsMwh(mix.outputsMw(plant)) == null) {
                mix.undecided(plant).stream().forEach(t -> splits.add(new Split(mix, new int[] {plant}, t)));
            }
        }
        return splits;
    }

    private static void addGroup(Mix mix, Fixing[] fixings, int[] group, List<Split> splits) {
        BitSet seen = new BitSet();
        for (int first : group) {
            if (mix.isMixed(first) && !seen.get(first)) {
                int[] twins = group.length == 1
                        ? group
                        : Arrays.stream(group)
                                .filter(plant -> fixings[plant].equals(fixings[first]))
                                .toArray();
                BitSet undecided = new BitSet();
                for (int plant : twins) {
                    seen.set(plant);
                    undecided.or(mix.undecided(plant));
                }
                for (int t = undecided.nextSetBit(0); t >= 0; t = undecided.nextSetBit(t + 1)) {
                    splits.add(new Split(mix, twins, t));
                }
            }
        }
    }

    /** The plant that the answer turns on. */
    int plant() {
        return plants[count - 1];
    }

    Fixing[] answer(Fixing[] fixings, boolean yes) {
        Fixing[] answered = fixings.clone();
        Fixing fixing = fixings[plants[0]].with(period, yes);
        for (int k = yes ? 0 : count - 1; k < (yes ? count : plants.length); k++) {
            answered[plants[k]] = fixing;
        }
        return answered;
    }
}
