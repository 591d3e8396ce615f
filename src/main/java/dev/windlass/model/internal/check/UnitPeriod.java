package dev.windlass.model.internal.check;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.windlass.model.Unit;
import dev.windlass.model.internal.Commitment;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One unit in one period of a schedule: its state, what that costs, and the room that it leaves. */
public final class UnitPeriod {
    /** Times that differ by less than this are the same. */
    private static final double ROUNDING_HOURS = 1e-9;

    /** A unit without commitment has long been on, and returns from an outage at no cost. */
    private static final Commitment NO_RULES = new Commitment(true, null, 0, 0, List.of(), 0, 0, null, null);

    private final Plants plants;
    private final int period;
    private final int index;
    private final Unit unit;
    private final Commitment rules;
    private final double hours;
    private final boolean on;
    private final boolean wasOn;

    UnitPeriod(Plants plants, int period, int index) {
        this.plants = plants;
        this.period = period;
        this.index = index;
        unit = plants.dispatchCase().units().get(index);
        rules = Objects.requireNonNullElse(unit.commitment(), NO_RULES);
        hours = plants.dispatchCase().periodHours();
        on = plants.on(period, index);
        wasOn = period == 0 ? rules.initiallyOn() : plants.on(period - 1, index);
    }

    public Unit unit() {
        return unit;
    }

    public int period() {
        return period;
    }

    public double mw() {
        return plants.outputMw(period, index);
    }

    public boolean on() {
        return on;
    }

    public boolean wasOn() {
        return wasOn;
    }

    /** The return from an outage is a start too. */
    public boolean starts() {
        return on && !wasOn;
    }

    /** An outage is no stop: it is free of the ramp, the up time, the stop limit and the stop cost. */
    public boolean stops() {
        return wasOn && !on && !unit.outAt(period);
    }

    /** The output before this period; null where the first period is free. */
    @Nullable
    Double beforeMw() {
        if (!wasOn) {
            return 0.0;
        }
        if (period > 0) {
            return plants.outputMw(period - 1, index);
        }
        return plants.ramps() ? unit.initialMw() : null;
    }

    /** Whether a ramp limits the change into this period. */
    public boolean ramped() {
        return plants.ramps() && (on || wasOn) && !unit.outAt(period) && beforeMw() != null;
    }

    /** The change in output above the minimum, which counts as 0 while off. It is 0 where no ramp applies. */
    public double riseMw() {
        if (!ramped()) {
            return 0;
        }
        double minimumGained = starts() ? unit.minMw() : stops() ? -unit.minMw() : 0;
        return mw() - Objects.requireNonNull(beforeMw()) - minimumGained;
    }

    public double largestRiseMw() {
        return plants.ramps() ? unit.largestRiseMw(hours) : POSITIVE_INFINITY;
    }

    public double largestFallMw() {
        return plants.ramps() ? unit.largestFallMw(hours) : POSITIVE_INFINITY;
    }

    /** Infinite except in the first period of a run. */
    public double startLimitMw() {
        return starts() ? orNoLimit(rules.startLimitMw()) : POSITIVE_INFINITY;
    }

    /** Infinite except in the last period before a stop. */
    public double stopLimitMw() {
        boolean stopsNext = rules.stopLimitMw() != null
                && period + 1 < plants.dispatchCase().periods()
                && plants.unit(period + 1, index).stops();
        return stopsNext ? orNoLimit(rules.stopLimitMw()) : POSITIVE_INFINITY;
    }

    /** The least of the room under its ceilings, what is left of its ramp, and the most reserve that it offers. */
    public double headroomMw() {
        if (!on) {
            return 0;
        }
        double ceilingMw =
                Math.min(Math.min(unit.maxMw(), unit.availableMwAt(period)), Math.min(startLimitMw(), stopLimitMw()));
        double offeredMw = Objects.requireNonNullElse(unit.maxReserveMw(), largestRiseMw());
        return Math.max(0, Math.min(Math.min(ceilingMw - mw(), largestRiseMw() - riseMw()), offeredMw));
    }

    /** For how much longer, from this period's start, its up or down time holds the unit as it was; 0 once it is free. */
    public double heldHours() {
        double least = wasOn ? rules.minUpHours() : rules.minDownHours();
        double left = least - hoursUnchanged(least);
        return left > ROUNDING_HOURS ? left : 0;
    }

    public double fuelPerHour() {
        return on ? unit.costPerHour(mw()) : 0;
    }

    public double emissionPerHour() {
        return on ? unit.emissionPerHour(mw()) : 0;
    }

    /** That of the last entry whose time off has passed, or else of the first. */
    public double startCost() {
        if (!starts() || rules.startCosts().isEmpty()) {
            return 0;
        }
        double hoursOff = hoursUnchanged();
        double cost = rules.startCosts().get(0).cost();
        for (Commitment.StartCost entry : rules.startCosts()) {
            cost = entry.afterHoursOff() <= hoursOff + ROUNDING_HOURS ? entry.cost() : cost;
        }
        return cost;
    }

    public double stopCost() {
        return stops() ? rules.stopCost() : 0;
    }

    double startEmission() {
        return starts() ? rules.startEmission() : 0;
    }

    /** How long the unit had been on, or off, when this period began; infinite if it always has. */
    public double hoursUnchanged() {
        return hoursUnchanged(POSITIVE_INFINITY);
    }

    /** The same, looking back no further than is enough. */
    private double hoursUnchanged(double enough) {
        int periods = 0;
        while (periods < period && periods * hours < enough && plants.on(period - 1 - periods, index) == wasOn) {
            periods++;
        }
        boolean sinceBefore = periods == period && rules.initiallyOn() == wasOn;
        return periods * hours + (sinceBefore ? orNoLimit(rules.initialHours()) : 0);
    }

    private static double orNoLimit(@Nullable Double limit) {
        return limit == null ? POSITIVE_INFINITY : limit;
    }
}
