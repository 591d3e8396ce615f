package dev.windlass.study.audit;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Objective;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Unit;
import dev.windlass.model.rules.CaseRules;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.StudyRules;
import dev.windlass.model.rules.Wording;
import java.util.List;

/** The rules of an audit's request. The schedule may break any constraint, but must be one that can be evaluated. */
final class AuditRules {
    /** Sums of rates this large still cannot overflow. */
    private static final double LARGEST_RATE = 1e200;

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
            Faults outputs = listed.at(t).at("unitsMw");
            if (faults.known("case/units")
                    && period.unitsMw().size() != dispatchCase.units().size()) {
                outputs.add("unitsMw has " + Wording.count(period.unitsMw().size(), "value") + ", but the case has "
                        + Wording.count(dispatchCase.units().size(), "unit")
                        + ". Give one for each, in the case's order.");
            } else if (caseIsSound) {
                checkOutputs(dispatchCase.units(), period, outputs);
            }
        }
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
