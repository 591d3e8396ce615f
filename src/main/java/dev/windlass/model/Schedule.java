package dev.windlass.model;

import java.util.List;

/** What every unit produces, and how much renewable output is counted on, in each period. */
public record Schedule(List<Period> periods) {

    public record Period(Vector unitsMw, double renewableMw) {}

    public Schedule {
        periods = List.copyOf(periods);
    }
}
