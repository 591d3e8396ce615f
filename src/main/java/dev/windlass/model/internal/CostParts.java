package dev.windlass.model.internal;

import dev.windlass.model.WhenAbsent;

/**
 * What a cost is made of. The last three are the penalties paid.
 *
 * @param storage paid on discharge
 * @param renewables the expected cost of their shortfall and surplus
 */
public record CostParts(
        double fuel,
        double starts,
        double stops,
        double storage,
        @WhenAbsent("0") double renewables,
        double unserved,
        double reserveShort,
        double overload) {
    public static final CostParts NONE = new CostParts(0, 0, 0, 0, 0, 0, 0, 0);

    public double total() {
        return fuel + starts + stops + storage + renewables + unserved + reserveShort + overload;
    }

    public CostParts plus(CostParts other) {
        return new CostParts(
                fuel + other.fuel,
                starts + other.starts,
                stops + other.stops,
                storage + other.storage,
                renewables + other.renewables,
                unserved + other.unserved,
                reserveShort + other.reserveShort,
                overload + other.overload);
    }
}
