package dev.windlass.solver.internal.system;

import dev.windlass.model.internal.Penalties;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The price per MWh of breaking each constraint; infinite for one that is hard. */
public record ShortagePrices(double unserved, double reserve, double overload) {
    private static final double HARD = Double.POSITIVE_INFINITY;

    public static final ShortagePrices NONE = new ShortagePrices(HARD, HARD, HARD);

    public static ShortagePrices of(@Nullable Penalties penalties) {
        return penalties == null
                ? NONE
                : new ShortagePrices(
                        Objects.requireNonNullElse(penalties.unservedPerMwh(), HARD),
                        Objects.requireNonNullElse(penalties.reservePerMwh(), HARD),
                        Objects.requireNonNullElse(penalties.overloadPerMwh(), HARD));
    }
}
