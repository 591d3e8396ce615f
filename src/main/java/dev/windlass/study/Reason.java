package dev.windlass.study;

import dev.windlass.model.WireNamed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a case is infeasible.
 *
 * @param periodIndex from 0; for the cap over the horizon, the period in which it runs out
 * @param amount the MW that cannot be met or absorbed; for a cap, the least reachable emission less the cap; for
 *     reserve, the MW of it that are missing; for storage, the MWh that are missing at the end
 * @param units the ids of the units involved
 * @param feasibleAtShortfallProbability a larger probability at which the whole case has a schedule, if one was found
 * @param feasibleAtUncoveredProbability failing that, a larger uncovered probability at which it has one
 * @param unservedLoadProbability the risk of either cure: the largest uncovered probability of the schedule that shows it
 */
public record Reason(
        Kind kind,
        int periodIndex,
        double amount,
        List<String> units,
        String message,
        @Nullable Double feasibleAtShortfallProbability,
        @Nullable Double feasibleAtUncoveredProbability,
        @Nullable Double unservedLoadProbability) {

    public Reason(
            Kind kind,
            int periodIndex,
            double amount,
            List<String> units,
            String message,
            @Nullable Double feasibleAtShortfallProbability) {
        this(kind, periodIndex, amount, units, message, feasibleAtShortfallProbability, null, null);
    }

    public enum Kind implements WireNamed {
        CAPACITY,
        MINIMUM_GENERATION,
        RAMP,
        EMISSION_CAP,
        PROHIBITED_ZONES,
        RESERVE,
        STORAGE,
        NETWORK,
        COMMITMENT
    }
}
