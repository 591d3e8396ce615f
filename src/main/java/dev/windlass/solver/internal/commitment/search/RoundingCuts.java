package dev.windlass.solver.internal.commitment.search;

import dev.windlass.solver.internal.commitment.fleet.Fleet;
import dev.windlass.solver.internal.commitment.fleet.Mix;
import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Status;
import dev.windlass.solver.internal.commitment.row.CutRow;
import dev.windlass.solver.internal.commitment.store.StorePlant;
import dev.windlass.solver.internal.commitment.unit.ThermalUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Rounding cuts. In every schedule, the units that are on have the capacity for a period's demand and reserve, and the headroom
 * for its reserve:
 *
 * <pre>Σ a(unit, status) + shortage ≥ b</pre>
 *
 * A mix may meet this with 2.4 units where a schedule needs 3. For any step d, with f the fractional part of b/d, the function
 *
 * <pre>F(v) = d·(f·⌊v/d⌋ + min(f, v/d − ⌊v/d⌋))</pre>
 *
 * never falls, rises no faster than v, and has {@code F(u + v) ≤ F(u) + F(v)}. So {@code Σ F(a) + shortage ≥ F(b)} holds too
 * (mixed-integer rounding). Each unit's a is first measured from its likeliest status, and twins are treated alike.
 */
final class RoundingCuts {
    /** The distance by which a cut must remove the mix. */
    private static final double LEAST_DEPTH = 1e-3;

    /** With f nearer than this to 0 or 1, a cut is weak or hangs on rounding. */
    private static final double LEAST_FRACTION = 0.01;

    private static final double LEAST_SHARE = 1e-5;
    private static final double LEAST_STEP_MW = 1e-3;

    private final Fleet fleet;
    private final List<int[]> kinds;
    private final int period;

    /** By kind and status: how many of the kind's units the mix has in it. */
    private final double[] shares;

    private double shortageMw;

    private record Found(CutRow row, double depth) {}

    private RoundingCuts(Fleet fleet, Mix mix, int period) {
        this.fleet = fleet;
        this.period = period;
        kinds = fleet.twins().subList(0, fleet.twins().size() - fleet.stores().size());
        shares = new double[Math.max(1, kinds.size()) * Status.COUNT];
        for (int unit = 0; unit < fleet.units().size(); unit++) {
            mix.addStatusShares(unit, period, shares, fleet.plant(unit).kind() * Status.COUNT);
        }
    }

    /** The deepest cuts that the mix breaks. */
    static List<CutRow> separate(Fleet fleet, Mix mix, int most) {
        List<RoundingCuts> periods = IntStream.range(0, fleet.periods())
                .mapToObj(t -> new RoundingCuts(fleet, mix, t))
                .toList();
        for (int k = 0; k < fleet.offers().size(); k++) {
            Offer offer = fleet.offers().get(k);
            periods.get(offer.period).shortageMw += offer.isShortage() ? mix.outputsMw(fleet.plannedCount() + k)[0] : 0;
        }
        List<Found> found = new ArrayList<>();
        periods.forEach(cuts -> cuts.addTo(found));
        return found.stream()
                .sorted(Comparator.comparingDouble(Found::depth).reversed())
                .limit(most)
                .map(Found::row)
                .toList();
    }

    private void addTo(List<Found> found) {
        double reserveMw = fleet.reserveMw(period);
        double storesMw =
                fleet.stores().stream().mapToDouble(StorePlant::capacityMw).sum();
        round(ThermalUnit::capacityMw, fleet.capacityNeedMw(period) - storesMw, found);
        if (reserveMw > 0) {
            double storesHeadroomMw = fleet.stores().stream()
                    .mapToDouble(StorePlant::mostHeadroomMw)
                    .sum();
            round(ThermalUnit::mostHeadroomMw, reserveMw - storesHeadroomMw, found);
        }
    }

    private interface Amount {
        double mw(ThermalUnit unit, int period, int status);
    }

    private void round(Amount amount, double needMw, List<Found> found) {
        double[] a = new double[shares.length];
        double b = needMw;
        List<Integer> unusual = new ArrayList<>();
        TreeSet<Double> steps = new TreeSet<>();
        for (int kind = 0; kind < kinds.size(); kind++) {
            ThermalUnit unit = fleet.units().get(kinds.get(kind)[0]);
            int likeliest = likeliestStatus(kind);
            double usualMw = amount.mw(unit, period, likeliest);
            b -= kinds.get(kind).length * usualMw;
            for (int status = 0; status < Status.COUNT; status++) {
                int k = kind * Status.COUNT + status;
                a[k] = amount.mw(unit, period, status) - usualMw;
                if (shares[k] > LEAST_SHARE && Math.abs(a[k]) > LEAST_STEP_MW) {
                    unusual.add(k);
                    if (Math.abs(shares[k] - Math.rint(shares[k])) > LEAST_SHARE) {
                        steps.addAll(List.of(Math.abs(a[k]), Math.abs(a[k]) / 2));
                    }
                }
            }
        }
        Rounding best = null;
        double deepest = LEAST_DEPTH;
        for (double step : steps) {
            Rounding rounding = new Rounding(step, b / step - Math.floor(b / step));
            double depth = rounding.isSound() ? depth(rounding, a, b, unusual) : 0;
            if (depth > deepest) {
                deepest = depth;
                best = rounding;
            }
        }
        if (best != null) {
            found.add(new Found(cut(best, a, b), deepest));
        }
    }

    private int likeliestStatus(int kind) {
        int likeliest = Status.OFF;
        for (int status = 1; status < Status.COUNT; status++) {
            likeliest =
                    shares[kind * Status.COUNT + status] > shares[kind * Status.COUNT + likeliest] ? status : likeliest;
        }
        return likeliest;
    }

    private double depth(Rounding rounding, double[] a, double b, List<Integer> unusual) {
        double lack = rounding.of(b) - shortageMw;
        double squares = Double.MIN_NORMAL;
        for (int k : unusual) {
            double rounded = rounding.of(a[k]);
            lack -= shares[k] * rounded;
            squares += rounded * rounded;
        }
        return lack / Math.sqrt(squares + LEAST_STEP_MW * LEAST_STEP_MW);
    }

    /** What a unit gives while off moves to the need, so that plans are paid only while on. */
    private CutRow cut(Rounding rounding, double[] a, double b) {
        double[] amounts = Arrays.stream(a).map(rounding::of).toArray();
        double need = rounding.of(b);
        for (int kind = 0; kind < kinds.size(); kind++) {
            double off = amounts[kind * Status.COUNT + Status.OFF];
            need -= kinds.get(kind).length * off;
            for (int status = 0; status < Status.COUNT; status++) {
                amounts[kind * Status.COUNT + status] -= off;
            }
        }
        return new CutRow(period, need, amounts);
    }

    private record Rounding(double step, double fraction) {
        boolean isSound() {
            return fraction > LEAST_FRACTION && fraction < 1 - LEAST_FRACTION;
        }

        double of(double mw) {
            double whole = Math.floor(mw / step);
            return step * (fraction * whole + Math.min(fraction, mw / step - whole));
        }
    }
}
