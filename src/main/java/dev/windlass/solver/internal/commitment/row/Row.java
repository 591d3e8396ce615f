package dev.windlass.solver.internal.commitment.row;

import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Tariff;

/** A constraint that plants share: their plans' activities add up to at least a need, or to exactly that. It is immutable. */
public abstract class Row {
    /** The period of a row that spans them all. */
    public static final int HORIZON = -1;

    public final int period;

    /** In MW, or scaled to be of that size. */
    public final double need;

    Row(int period, double need) {
        this.period = period;
        this.need = need;
    }

    /** Only an equality's price may be negative. */
    public boolean isEquality() {
        return false;
    }

    /** The part of the need that is only a precaution. A bound must not count on it. */
    public double margin() {
        return 0;
    }

    /** The plan must cover the row's period. */
    public abstract double activity(Plant plant, Plan plan);

    /** Pays units and stores this price for their activity. */
    public abstract void pay(double price, Tariff tariff);
}
