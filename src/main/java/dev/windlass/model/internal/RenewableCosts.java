package dev.windlass.model.internal;

import dev.windlass.model.WhenAbsent;

/** The prices of each MWh by which the renewables turn out below, and above, what a schedule counts on. */
public record RenewableCosts(
        @WhenAbsent("0") double shortfallPerMwh,
        @WhenAbsent("0") double surplusPerMwh) {}
