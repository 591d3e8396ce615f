package dev.windlass.solver.internal.commitment.plant;

import java.util.BitSet;

/**
 * The periods in which a unit must be on, and those in which it must be off. For a store, on forbids charging and off
 * forbids discharging. Nobody changes the sets.
 */
public record Fixing(BitSet on, BitSet off) {
    public static final Fixing FREE = new Fixing(new BitSet(), new BitSet());

    public boolean allows(Plan plan) {
        return !plan.on.intersects(off) && !plan.off.intersects(on);
    }

    public Fixing with(int period, boolean isOn) {
        BitSet more = (BitSet) (isOn ? on : off).clone();
        more.set(period);
        return isOn ? new Fixing(more, off) : new Fixing(on, more);
    }

    /** This fixing, and a unit's commitment as given in every period that is not free. */
    public Fixing holding(BitSet commitment, BitSet free, int periods) {
        BitSet heldOn = (BitSet) commitment.clone();
        BitSet heldOff = (BitSet) commitment.clone();
        heldOff.flip(0, periods);
        heldOn.andNot(free);
        heldOff.andNot(free);
        heldOn.or(on);
        heldOff.or(off);
        return new Fixing(heldOn, heldOff);
    }
}
