package dev.windlass.model.rules.internal.thermal;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.model.Losses;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Wording;
import dev.windlass.model.rules.internal.Magnitudes;
import java.util.Arrays;
import java.util.List;

/** The rules of the loss formula. The solvers rely on one: delivered power rises with every unit's output. */
public final class LossRules {
    private static final String PER_UNIT =
            " b is in 1/MW: divide a per-unit matrix by its base (often 100 MVA), and apply any factor such as 1e-4 that is printed beside it.";
    private static final double LARGEST_SHARE = 0.9;

    private LossRules() {}

    /** @param faults placed at the losses */
    public static void check(Losses losses, List<Unit> units, Faults faults) {
        Checks.megawatts("b00Mw", losses.b00Mw(), faults);
        List<Vector> b = losses.b();
        Vector b0 = losses.b0();
        boolean fits = b == null || Checks.square("b", b, units.size(), "unit", faults);
        if (b0 != null && b0.size() != units.size()) {
            faults.add(
                    "b0",
                    "b0 has " + Wording.count(b0.size(), "value") + ", but the case has "
                            + Wording.count(units.size(), "unit") + ". Give one for each, in the case's order.");
            fits = false;
        }
        boolean rangesAreSound = units.stream()
                .allMatch(unit -> -Checks.LARGEST_MW <= unit.minMw()
                        && unit.minMw() <= unit.maxMw()
                        && unit.maxMw() <= Checks.LARGEST_MW);
        if (fits && rangesAreSound && checkMagnitude(losses, units, faults) && checkIncrements(losses, units, faults)) {
            double share = shareAtFullOutput(losses, units);
            if (share >= LARGEST_SHARE) {
                faults.add(
                        b == null ? "b0" : "b",
                        "At full output the losses are " + plain(100 * share) + " % of the output." + PER_UNIT);
            }
        }
    }

    /** 0 where a share has no meaning, as when loads offset the generators. */
    public static double shareAtFullOutput(Losses losses, List<Unit> units) {
        double totalMw =
                units.stream().mapToDouble(unit -> Math.abs(unit.maxMw())).sum();
        return totalMw > 0
                ? losses.causedMw(Vector.of(
                                units.stream().mapToDouble(Unit::maxMw).toArray()))
                        / totalMw
                : 0;
    }

    private static boolean checkMagnitude(Losses losses, List<Unit> units, Faults faults) {
        double[] reachMw = units.stream()
                .mapToDouble(unit -> Math.max(1, Math.max(-unit.minMw(), unit.maxMw())))
                .toArray();
        List<Vector> b = losses.b();
        Vector b0 = losses.b0();
        double linearMw = 0;
        double quadraticMw = 0;
        for (int i = 0; i < reachMw.length; i++) {
            linearMw += b0 == null ? 0 : Math.abs(b0.get(i)) * reachMw[i];
            for (int j = 0; b != null && j < reachMw.length; j++) {
                quadraticMw += Math.abs(b.get(i).get(j)) * reachMw[i] * reachMw[j];
            }
        }
        if (linearMw + quadraticMw > Magnitudes.LARGEST_TOTAL_MW) {
            faults.add(
                    linearMw > quadraticMw ? "b0" : "b",
                    "Within the units' limits the loss terms reach " + plain(linearMw + quadraticMw) + " MW."
                            + PER_UNIT);
            return false;
        }
        return true;
    }

    private static boolean canBeOff(Unit unit) {
        Series available = unit.availableMw();
        return unit.commitment() != null
                || (available != null && Arrays.stream(available.toArray()).anyMatch(mw -> mw == 0));
    }

    private static boolean checkIncrements(Losses losses, List<Unit> units, Faults faults) {
        List<Vector> b = losses.b();
        Vector b0 = losses.b0();
        double[] leastMw = units.stream()
                .mapToDouble(unit -> canBeOff(unit) ? Math.min(0, unit.minMw()) : unit.minMw())
                .toArray();
        double[] mostMw = units.stream()
                .mapToDouble(unit -> canBeOff(unit) ? Math.max(0, unit.maxMw()) : unit.maxMw())
                .toArray();
        for (int i = 0; i < units.size(); i++) {
            double linear = b0 == null ? 0 : b0.get(i);
            // The increment b0ᵢ + ((b + bᵀ)·P)ᵢ is linear in P, so it peaks with each unit at an end of its range.
            double increment = linear;
            for (int j = 0; b != null && j < units.size(); j++) {
                double slope = b.get(i).get(j) + b.get(j).get(i);
                increment += Math.max(slope * leastMw[j], slope * mostMw[j]);
            }
            Unit unit = units.get(i);
            if (increment >= 1 && leastMw[i] < mostMw[i]) {
                String finding = "Within the limits, one more MW from " + quoted(unit.id()) + " can add "
                        + plain(increment) + " MW of losses, so more output would deliver less.";
                if (linear >= 1) {
                    faults.at("b0").at(i).add(finding + " b0 is a share: 1 % is 0.01.");
                } else {
                    faults.add("b", finding + PER_UNIT);
                }
                return false;
            }
        }
        return true;
    }
}
