package dev.windlass.job;

import dev.windlass.model.Objective;
import dev.windlass.study.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result's totals without its schedules. */
public record Front(
        Outcome outcome, Objective objective, @Nullable Integer compromiseIndex, List<Point> points) {

    /** @param index of the whole solution in the result */
    public record Point(
            int index,
            double cost,
            double emission,
            @Nullable Double revenue,
            @Nullable Double profit,
            double bound,
            double gap,
            @Nullable Double totalIndex,
            @Nullable Double mcf) {}
}
