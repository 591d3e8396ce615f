package dev.windlass.model.rules.internal;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;
import static dev.windlass.model.rules.internal.Warnings.name;

import dev.windlass.model.CostCurve;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Losses;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.rules.internal.grid.GridWarnings;
import dev.windlass.model.rules.internal.renewable.RenewableRules;
import dev.windlass.model.rules.internal.thermal.LossRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** What is allowed in a case, but may be a slip. */
public final class CaseWarnings {
    private static final double HIGH_LOSS_SHARE = 0.25;

    private CaseWarnings() {}

    public static List<String> of(DispatchCase dispatchCase) {
        List<String> warnings = new ArrayList<>();
        List<Unit> units = dispatchCase.units();
        Losses losses = dispatchCase.losses();
        if (losses != null) {
            if (losses.b() != null) {
                asymmetry(losses.b(), units).ifPresent(warnings::add);
            }
            double share = LossRules.shareAtFullOutput(losses, units);
            if (share > HIGH_LOSS_SHARE) {
                warnings.add("At full output the losses are " + Math.round(100 * share)
                        + " % of the output. Check that b is in 1/MW and not per unit.");
            }
        }
        name(
                units,
                Unit::id,
                CaseWarnings::hasEmptyCost,
                "These units have a cost with no points and no coefficient but 0, so their output counts as free",
                warnings);
        name(
                units,
                Unit::id,
                unit -> (unit.cost().valveAmplitude() == 0) != (unit.cost().valveFrequency() == 0),
                "A valve-point ripple needs both valveAmplitude and valveFrequency, so these units have none",
                warnings);
        name(
                units,
                Unit::id,
                unit -> unit.prohibitedZones().stream()
                        .anyMatch(zone -> zone.toMw() <= unit.minMw() || zone.fromMw() >= unit.maxMw()),
                "A prohibited zone outside a unit's limits has no effect",
                warnings);
        warnings.addAll(RenewableRules.warnings(dispatchCase));
        warnings.addAll(GridWarnings.ofCase(dispatchCase));
        return List.copyOf(warnings);
    }

    /** An absent coefficient reads as 0. Points are never absent by a slip, so they can state that output is free. */
    private static boolean hasEmptyCost(Unit unit) {
        CostCurve cost = unit.cost();
        return unit.maxMw() > 0
                && cost.points() == null
                && DoubleStream.of(cost.constant(), cost.linear(), cost.quadratic(), cost.valveAmplitude())
                        .allMatch(coefficient -> coefficient == 0);
    }

    private static Optional<String> asymmetry(List<Vector> b, List<Unit> units) {
        for (int i = 0; i < b.size(); i++) {
            for (int j = i + 1; j < b.size(); j++) {
                double upper = b.get(i).get(j);
                double lower = b.get(j).get(i);
                if (Math.abs(upper - lower) > 1e-9 * Math.max(Math.abs(upper), Math.abs(lower))) {
                    return Optional.of(
                            "The loss matrix b is not symmetric: between "
                                    + quoted(units.get(i).id()) + " and "
                                    + quoted(units.get(j).id()) + " it has " + plain(upper) + " and " + plain(lower)
                                    + ". It is used as given, which is the same as using the mean of the two. Check it for a misprint.");
                }
            }
        }
        return Optional.empty();
    }
}
