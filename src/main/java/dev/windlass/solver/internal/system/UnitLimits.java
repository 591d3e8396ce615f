package dev.windlass.solver.internal.system;

import dev.windlass.model.Unit;
import java.util.List;

/** What one period adds to the units' own limits: outages, ceilings and floors. */
public final class UnitLimits {
    public static final UnitLimits NONE = new UnitLimits(new boolean[0], new double[0], new double[0]);

    private final boolean[] out;
    private final double[] floorMw;
    private final double[] ceilingMw;

    /** Takes the arrays as they are, with an entry for each unit. An absent floor or ceiling is infinite. */
    public UnitLimits(boolean[] out, double[] floorMw, double[] ceilingMw) {
        this.out = out;
        this.floorMw = floorMw;
        this.ceilingMw = ceilingMw;
    }

    public static UnitLimits of(List<Unit> units, int period) {
        if (units.stream().allMatch(unit -> unit.availableMw() == null && unit.requiredMw() == null)) {
            return NONE;
        }
        UnitLimits limits =
                new UnitLimits(new boolean[units.size()], new double[units.size()], new double[units.size()]);
        for (int i = 0; i < units.size(); i++) {
            limits.out[i] = units.get(i).outAt(period);
            limits.floorMw[i] = units.get(i).requiredMwAt(period);
            limits.ceilingMw[i] = units.get(i).availableMwAt(period);
        }
        return limits;
    }

    public boolean isEmpty() {
        return out.length == 0;
    }

    /** Whether the unit is off, at once and whatever its ramp. */
    public boolean out(int unit) {
        return !isEmpty() && out[unit];
    }

    /** Negative infinity without one. A floor keeps a unit with commitment on. */
    public double floorMw(int unit) {
        return isEmpty() ? Double.NEGATIVE_INFINITY : floorMw[unit];
    }

    public double ceilingMw(int unit) {
        return isEmpty() ? Double.POSITIVE_INFINITY : ceilingMw[unit];
    }
}
