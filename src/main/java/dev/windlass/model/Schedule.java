package dev.windlass.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every unit and store does, and how much renewable output is counted on, in each period. */
public record Schedule(List<Period> periods) {

    /**
     * A part that the case does not have is null.
     *
     * @param unitsOn null when each is on whenever it is available
     * @param storageMw discharge is positive
     * @param storedMwh at the period's end
     * @param sourcesMw on a network: each source's part of {@code renewableMw}
     */
    public record Period(
            Vector unitsMw,
            double renewableMw,
            @Nullable List<Boolean> unitsOn,
            @Nullable Vector storageMw,
            @Nullable Vector storedMwh,
            @Nullable Double unservedMw,
            @Nullable Vector sourcesMw,
            @Nullable Vector linksMw,
            @Nullable Vector busUnservedMw) {

        public Period(Vector unitsMw, double renewableMw) {
            this(unitsMw, renewableMw, null, null, null, null, null, null, null);
        }

        public boolean on(int unit) {
            return unitsOn == null || unitsOn.get(unit);
        }
    }

    public Schedule {
        periods = List.copyOf(periods);
    }
}
