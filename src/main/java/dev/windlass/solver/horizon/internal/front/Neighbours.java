package dev.windlass.solver.horizon.internal.front;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.horizon.internal.algebra.Vectors;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.horizon.internal.cells.Plan;
import dev.windlass.solver.horizon.internal.search.Splice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the earlier solves of a front have found. The next lies between two of them, so it starts from a splice of their
 * schedules, and climbs to its bound from their multipliers. A single solve has no neighbours.
 */
public final class Neighbours {
    private static final int MOST_SPLICED = 8;

    private final List<Schedule> schedules = new ArrayList<>();

    /** By the price on emission: how far the grid bound's best multipliers lay from the relaxation's. */
    private final NavigableMap<Double, Multipliers> shifts = new TreeMap<>();

    /** @param value without any price on emission */
    private record Schedule(Dispatch dispatch, double value, double emission) {}

    /** @param horizon with the front's own goal */
    public void add(Horizon horizon, Dispatch dispatch) {
        schedules.add(new Schedule(dispatch, horizon.value(dispatch), horizon.emission(dispatch, 0, horizon.periods)));
    }

    /** The fraction of a lone solve's work that is left to do. It falls as the front fills. */
    public double workLeft() {
        return 1.0 / Math.max(1, schedules.size());
    }

    /** The best periods of the schedules that suit this solve best; null if none keeps its cap. */
    public @Nullable Plan splice(Horizon horizon, Multipliers relaxed) {
        double price = emissionPrice(horizon, relaxed);
        List<Dispatch> parents = schedules.stream()
                .filter(schedule -> schedule.emission <= horizon.problem.emissionCapTotal())
                .sorted(Comparator.comparingDouble(schedule -> schedule.value + price * schedule.emission))
                .limit(MOST_SPLICED)
                .map(Schedule::dispatch)
                .toList();
        return parents.isEmpty() ? null : Plan.of(horizon, Splice.of(horizon, parents));
    }

    public boolean haveClimbed() {
        return !shifts.isEmpty();
    }

    public void addClimb(Horizon horizon, Multipliers relaxed, Multipliers climbed) {
        Multipliers shift = new Multipliers(horizon.periods, 0);
        Arrays.setAll(shift.balance, t -> climbed.balance[t] - relaxed.balance[t]);
        Arrays.setAll(shift.hourlyCap, t -> climbed.hourlyCap[t] - relaxed.hourlyCap[t]);
        shifts.put(emissionPrice(horizon, relaxed), shift);
    }

    /** The relaxation's multipliers, plus the shifts at the nearest prices on either side, interpolated. */
    public Multipliers startOfClimb(Horizon horizon, Multipliers relaxed) {
        double price = emissionPrice(horizon, relaxed);
        Map.Entry<Double, Multipliers> below = shifts.floorEntry(price);
        Map.Entry<Double, Multipliers> above = shifts.higherEntry(price);
        double along =
                below == null ? 1 : above == null ? 0 : (price - below.getKey()) / (above.getKey() - below.getKey());
        Multipliers start = relaxed.copy();
        if (below != null) {
            addShift(start, 1 - along, below.getValue());
        }
        if (above != null) {
            addShift(start, along, above.getValue());
        }
        // Only a cap's multiplier that is not negative gives a bound.
        Arrays.setAll(start.hourlyCap, t -> Math.max(0, start.hourlyCap[t]));
        return start;
    }

    private static void addShift(Multipliers multipliers, double fraction, Multipliers shift) {
        Vectors.addTo(multipliers.balance, fraction, shift.balance);
        Vectors.addTo(multipliers.hourlyCap, fraction, shift.hourlyCap);
    }

    /** A total cap acts as a price on emission, which places its solve among the others. */
    private static double emissionPrice(Horizon horizon, Multipliers relaxed) {
        return horizon.goal.emissionWeight() + relaxed.totalCap;
    }
}
