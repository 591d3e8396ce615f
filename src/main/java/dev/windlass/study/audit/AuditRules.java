package dev.windlass.study.audit;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Objective;
import dev.windlass.model.Series;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.Network;
import dev.windlass.model.rules.CaseRules;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.StudyRules;
import dev.windlass.model.rules.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of an audit's request. The schedule may break any constraint, but must be one that can be evaluated. */
final class AuditRules {
    /** Sums of rates this large still cannot overflow. */
    private static final double LARGEST_RATE = 1e200;

    /** A year at the largest power. */
    private static final double LARGEST_MWH = 1e4 * Checks.LARGEST_MW;

    private AuditRules() {}

    static void check(AuditRequest request, Limits limits, Faults faults) {
        DispatchCase dispatchCase = request.dispatchCase();
        CaseRules.check(dispatchCase, limits, faults.at("case"));
        // Nothing is optimised, and without a probability the allowance goes unchecked.
        StudySettings study = request.study().withObjective(Objective.COST);
        StudyRules.check(
                dispatchCase,
                study.shortfallProbability() == null ? study.withShortfallProbability(0) : study,
                limits,
                faults);
        Checks.between("toleranceMw", request.toleranceMw(), Tolerances.MW, Checks.LARGEST_MW, faults);
        List<AuditRequest.Period> periods = request.schedule().periods();
        Faults listed = faults.at("schedule/periods");
        if (faults.known("case/demandMw") && periods.size() != dispatchCase.periods()) {
            listed.add("The schedule has " + Wording.count(periods.size(), "period") + ", but demandMw sets "
                    + dispatchCase.periods() + ". Give one entry for each.");
        }
        boolean caseIsSound = faults.at("case").sound();
        for (int t = 0; t < periods.size() && !faults.full(); t++) {
            AuditRequest.Period period = periods.get(t);
            if (period.renewableMw() != null) {
                Checks.megawatts("renewableMw", period.renewableMw(), listed.at(t));
            }
            boolean fits = !faults.known("case/units")
                    || hasOneForEach(
                            "unitsMw",
                            period.unitsMw().size(),
                            dispatchCase.units().size(),
                            "unit",
                            listed.at(t));
            if (caseIsSound) {
                if (fits) {
                    checkOutputs(dispatchCase.units(), period, listed.at(t).at("unitsMw"));
                }
                checkDecisions(dispatchCase, period, listed.at(t));
            }
        }
    }

    private static void checkDecisions(DispatchCase dispatchCase, AuditRequest.Period period, Faults faults) {
        if (period.unitsOn() != null) {
            hasOneForEach(
                    "unitsOn", period.unitsOn().size(), dispatchCase.units().size(), "unit", faults);
        }
        if (period.unservedMw() != null) {
            Checks.megawatts("unservedMw", period.unservedMw(), faults);
        }
        checkList("storageMw", period.storageMw(), dispatchCase.storage().size(), "store", Checks.LARGEST_MW, faults);
        checkList("storedMwh", period.storedMwh(), dispatchCase.storage().size(), "store", LARGEST_MWH, faults);
        if (period.storedMwh() != null
                && period.storageMw() == null
                && !dispatchCase.storage().isEmpty()) {
            faults.add(
                    "storageMw",
                    "storedMwh is given without storageMw. Add each store's output, with discharge positive.");
        }
        Network network = dispatchCase.network();
        int sources = dispatchCase.sourceCount();
        checkList(
                "sourcesMw",
                period.sourcesMw(),
                network == null ? 0 : sources,
                "networked source",
                Checks.LARGEST_MW,
                faults);
        checkList(
                "linksMw",
                period.linksMw(),
                network == null ? 0 : network.links().size(),
                "link",
                Checks.LARGEST_MW,
                faults);
        checkList(
                "busUnservedMw",
                period.busUnservedMw(),
                network == null ? 0 : network.buses().size(),
                "network node",
                Checks.LARGEST_MW,
                faults);
    }

    private static void checkList(
            String field, @Nullable Vector values, int count, String noun, double largest, Faults faults) {
        if (values != null && hasOneForEach(field, values.size(), count, noun, faults)) {
            Checks.each(
                    field,
                    Series.of(values.toArray()),
                    value -> Math.abs(value) > largest,
                    "must lie within ±" + plain(largest) + ". Give it in MW or MWh, not in kW or kWh.",
                    faults);
        }
    }

    private static boolean hasOneForEach(String field, int given, int count, String noun, Faults faults) {
        if (given != count) {
            faults.add(
                    field,
                    field + " has " + Wording.count(given, "value") + ", but the case has " + Wording.count(count, noun)
                            + (count == 0 ? ". Leave it out." : ". Give one for each, in the case's order."));
        }
        return given == count;
    }

    private static void checkOutputs(List<Unit> units, AuditRequest.Period period, Faults faults) {
        for (int i = 0; i < units.size(); i++) {
            double mw = period.unitsMw().get(i);
            Unit unit = units.get(i);
            if (Math.abs(mw) > Checks.LARGEST_MW
                    || Math.abs(unit.emissionPerHour(mw)) > LARGEST_RATE
                    || Math.abs(unit.costPerHour(mw)) > LARGEST_RATE) {
                faults.at(i)
                        .add("The output is " + plain(mw) + " MW, too far beyond the limits of "
                                + Wording.quoted(unit.id()) + " to evaluate. Give it in MW, not in kW.");
            }
        }
    }
}
