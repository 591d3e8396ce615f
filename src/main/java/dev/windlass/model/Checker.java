package dev.windlass.model;

import dev.windlass.model.internal.check.Review;
import java.util.List;
import java.util.function.Consumer;

/** Finds every constraint that a schedule breaks. It shares no code with the solvers. */
public final class Checker {
    private Checker() {}

    /** @throws IllegalArgumentException if the schedule does not have the case's periods, units and stores */
    public static List<Violation> violations(DispatchCase dispatchCase, OperatingRules rules, Schedule schedule) {
        return Review.of(dispatchCase, rules, schedule).violations();
    }

    /** Hands over each violation as it is found, for schedules that may break very many constraints. */
    public static void check(
            DispatchCase dispatchCase, OperatingRules rules, Schedule schedule, Consumer<Violation> found) {
        Review.of(dispatchCase, rules, schedule).check(found);
    }
}
