package dev.windlass.model;

import dev.windlass.model.internal.check.Review;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a schedule. Cost, emission and revenue are totals. Cost has fuel, starts, stops, storage,
 * renewable costs and penalties.
 *
 * @param revenue what the thermal output earns, less the losses that it causes; null without prices
 */
public record Evaluation(
        double cost, double emission, @Nullable Double revenue, List<Period> periods) {

    public record Period(
            double cost, double emission, @Nullable Double revenue, double lossMw) {
        public @Nullable Double profit() {
            return revenue == null ? null : revenue - cost;
        }
    }

    public @Nullable Double profit() {
        return revenue == null ? null : revenue - cost;
    }

    /**
     * With ramps, without contingencies and with the case's own reserve, which matter only to the penalties.
     *
     * @throws IllegalArgumentException if the case has renewable costs, whose curves come with the rules
     */
    public static Evaluation of(DispatchCase dispatchCase, Schedule schedule) {
        return of(dispatchCase, new OperatingRules(Series.of(0), true, true), schedule);
    }

    /** @throws IllegalArgumentException if the schedule does not have the case's periods, units and stores */
    public static Evaluation of(DispatchCase dispatchCase, OperatingRules rules, Schedule schedule) {
        return Review.of(dispatchCase, rules, schedule).evaluation();
    }
}
