package dev.windlass.model.internal.check;

import dev.windlass.model.internal.Storage;
import java.util.Objects;

/**
 * One store in one period of a schedule. One figure gives its output, so it cannot charge and discharge at once.
 *
 * @param mw discharge is positive
 * @param beforeMwh what it holds at the period's start, and {@code storedMwh} at its end
 */
public record StorePeriod(Storage store, int period, double hours, double mw, double beforeMwh, double storedMwh) {

    /** What it would hold at the period's end if all inflow were spilled. */
    public double withoutInflowMwh() {
        double gainMw = mw > 0 ? -mw / store.dischargeEfficiency() : -mw * store.chargeEfficiency();
        return beforeMwh * Math.pow(1 - store.lossPerHour(), hours) + hours * gainMw;
    }

    /** What it would hold if none were. */
    public double withInflowMwh() {
        return withoutInflowMwh() + hours * store.inflowMwAt(period);
    }

    /** The least of its spare power, what its energy sustains for one period, and the most reserve that it offers. */
    public double headroomMw() {
        double sustainedMw = (storedMwh - store.minMwh()) * store.dischargeEfficiency() / hours;
        double offeredMw = Objects.requireNonNullElse(store.maxReserveMw(), Double.POSITIVE_INFINITY);
        return Math.max(0, Math.min(Math.min(store.dischargeMw() - mw, sustainedMw), offeredMw));
    }

    double cost() {
        return hours * store.costPerMwh() * Math.max(0, mw);
    }
}
