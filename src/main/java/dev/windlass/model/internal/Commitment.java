package dev.windlass.model.internal;

import dev.windlass.model.WhenAbsent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules under which the solver may switch a unit.
 *
 * @param initialHours how long the unit has been on, or off; null is long enough for anything
 * @param startLimitMw caps output plus reserve in the first period of a run, as {@code stopLimitMw} does in the last
 */
public record Commitment(
        boolean initiallyOn,
        @Nullable Double initialHours,
        @WhenAbsent("0") double minUpHours,
        @WhenAbsent("0") double minDownHours,
        @WhenAbsent("[]") List<StartCost> startCosts,
        @WhenAbsent("0") double stopCost,
        @WhenAbsent("0") double startEmission,
        @Nullable Double startLimitMw,
        @Nullable Double stopLimitMw) {

    public record StartCost(double afterHoursOff, double cost) {}

    public Commitment {
        startCosts = List.copyOf(startCosts);
    }
}
