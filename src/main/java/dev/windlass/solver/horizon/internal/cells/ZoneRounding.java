package dev.windlass.solver.horizon.internal.cells;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Zones;
import java.util.stream.DoubleStream;

/** Moves a relaxed schedule out of the prohibited zones, keeping every unit's boxes and ramps. The balance may break. */
public final class ZoneRounding {
    private ZoneRounding() {}

    public static Dispatch of(Horizon horizon, Dispatch relaxed) {
        Dispatch rounded = relaxed.copy();
        for (int i = 0; i < horizon.units; i++) {
            if (horizon.fleet.shapes[i].hasZones()) {
                round(horizon, i, rounded);
            }
        }
        return rounded;
    }

    /** For a schedule from elsewhere, which may break any unit's boxes and ramps too. */
    public static Dispatch ofEveryUnit(Horizon horizon, Dispatch foreign) {
        Dispatch rounded = foreign.copy();
        for (int i = 0; i < horizon.units; i++) {
            round(horizon, i, rounded);
        }
        return rounded;
    }

    private static void round(Horizon horizon, int i, Dispatch dispatch) {
        double[][] viable = viableOutputs(horizon, i);
        double before = 0;
        for (int t = 0; t < horizon.periods; t++) {
            int c = t * horizon.units + i;
            double wanted = dispatch.unitsMw(t)[i];
            double nearest = Double.POSITIVE_INFINITY;
            for (int k = 0; k < viable[t].length; k += 2) {
                double from = Math.max(viable[t][k], before - horizon.boxes.fallMw(c));
                double to = Math.min(viable[t][k + 1], before + horizon.boxes.riseMw(c));
                double mw = Math.max(viable[t][k], Math.min(to, Math.max(from, wanted)));
                if (from <= to + 4 * Boxes.ROUNDING_MW && Math.abs(mw - wanted) < Math.abs(nearest - wanted)) {
                    nearest = mw;
                }
            }
            before = horizon.boxes.clamp(c, nearest);
            dispatch.unitsMw(t)[i] = before;
        }
    }

    /** For each period, the ends of the intervals from which the unit can go on to the end of the horizon. */
    private static double[][] viableOutputs(Horizon horizon, int i) {
        double[][] viable = new double[horizon.periods][];
        double[] later = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (int t = horizon.periods - 1; t >= 0; t--) {
            int c = t * horizon.units + i;
            double riseMw = horizon.boxes.riseMw(c + horizon.units);
            double fallMw = horizon.boxes.fallMw(c + horizon.units);
            DoubleStream.Builder ends = DoubleStream.builder();
            int k = 0;
            while (k < later.length) {
                double from = later[k] - riseMw;
                double to = later[k + 1] + fallMw;
                for (k += 2; k < later.length && later[k] - riseMw <= to; k += 2) {
                    to = later[k + 1] + fallMw;
                }
                addOutsideZones(
                        Math.max(from, horizon.boxes.low[c]),
                        Math.min(to, horizon.boxes.high[c]),
                        horizon.unit(c).zones(),
                        ends);
            }
            later = ends.build().toArray();
            viable[t] = later;
        }
        return viable;
    }

    private static void addOutsideZones(double low, double high, Zones zones, DoubleStream.Builder ends) {
        for (int z = 0; z <= zones.count(); z++) {
            double from = z == 0 ? low : Math.max(low, zones.toMw(z - 1));
            double to = z == zones.count() ? high : Math.min(high, zones.fromMw(z));
            if (from <= to + 2 * Boxes.ROUNDING_MW) {
                ends.add(Math.min(from, to)).add(Math.max(from, to));
            }
        }
    }
}
