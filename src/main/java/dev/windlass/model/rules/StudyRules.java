package dev.windlass.model.rules;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.RenewablePolicy;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Unit;
import dev.windlass.model.rules.internal.CaseLimits;
import dev.windlass.model.rules.internal.grid.GridRules;
import dev.windlass.model.rules.internal.grid.GridWarnings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of a study, and what it needs from its case. */
public final class StudyRules {
    private StudyRules() {}

    /** @param faults placed at the object that holds {@code case} and {@code study} */
    public static void check(DispatchCase dispatchCase, StudySettings study, Limits limits, Faults faults) {
        checkProbability(dispatchCase, study, faults);
        GridRules.checkStudy(dispatchCase, study, faults);
        String objective = "The objective " + study.objective().wireName();
        if (study.objective().seeksProfit() && dispatchCase.pricePerMwh() == null) {
            faults.add("case/pricePerMwh", objective + " needs prices. Add pricePerMwh to the case, or ask for cost.");
        }
        if (study.objective().needsEmissionCurves() && CaseRules.lacksEmissionCurves(dispatchCase, faults.at("case"))) {
            faults.add(
                    "study/objective",
                    objective
                            + " needs emission curves, but no unit has one. Add emission to the units, or ask for cost or profit.");
        }
        int points = study.frontPoints();
        if (points < 2) {
            faults.add("study/frontPoints", "frontPoints is " + points + ", but a front needs at least its 2 ends.");
        } else if (points > limits.frontPoints()) {
            faults.add(
                    "study/frontPoints",
                    "frontPoints is " + points + ". " + Limits.named("front-points", limits.frontPoints()));
        } else if (CaseLimits.check(dispatchCase, limits, new Faults())) {
            checkResultSize(dispatchCase, study, limits, faults);
        }
    }

    private static void checkProbability(DispatchCase dispatchCase, StudySettings study, Faults faults) {
        Double probability = study.shortfallProbability();
        // Where a shortfall has a price, the schedule finds its own probability.
        boolean priced = dispatchCase.renewableCosts() != null || !faults.known("case/renewableCosts");
        if (!(priced && study.acceptedShortfall() == 1)) {
            checkShare("shortfallProbability", probability, faults);
        }
        checkShare("uncoveredProbability", study.uncoveredProbability(), faults);
        if (probability == null
                && !priced
                && dispatchCase.hasRenewables()
                && study.renewables() == RenewablePolicy.CHANCE
                && faults.known("study/renewables")) {
            faults.add(
                    "study/shortfallProbability",
                    "The case has renewables, so shortfallProbability is required: the accepted chance that they give less than scheduled, such as 0.3. Or set renewables to \"expected\".");
        }
    }

    private static void checkShare(String field, @Nullable Double probability, Faults faults) {
        if (probability != null && (probability < 0 || probability >= 1)) {
            faults.add(
                    "study/" + field,
                    field + " is " + plain(probability)
                            + ", but must be at least 0 and below 1. It is a share: 5 % is 0.05.");
        }
    }

    private static void checkResultSize(DispatchCase dispatchCase, StudySettings study, Limits limits, Faults faults) {
        boolean front = study.objective().asksForFront();
        long perPoint = dispatchCase.periods() * CaseLimits.resultValuesPerPeriod(dispatchCase);
        long values = perPoint * (front ? study.frontPoints() : 1);
        if (values > limits.resultValues()) {
            long fit = limits.resultValues() / perPoint;
            faults.add(
                    front ? "study/frontPoints" : "case/demandMw",
                    "The result would hold " + Wording.count(values, "value") + ". "
                            + Limits.named("result-values", limits.resultValues())
                            + (fit >= 2
                                    ? " Ask for at most " + fit + " points, or shorten the horizon."
                                    : " Shorten the horizon."));
        }
    }

    static List<String> warnings(DispatchCase dispatchCase, StudySettings study) {
        List<String> warnings = new ArrayList<>();
        List<String> clean = dispatchCase.units().stream()
                .filter(unit -> unit.emission() == null)
                .map(Unit::id)
                .toList();
        if (!clean.isEmpty() && clean.size() < dispatchCase.units().size()) {
            warnings.add("Units without an emission curve count as emitting nothing: " + Wording.some(clean) + ".");
        }
        if (study.shortfallProbability() != null
                && dispatchCase.hasRenewables()
                && study.renewables() == RenewablePolicy.EXPECTED) {
            warnings.add("shortfallProbability has no effect, because renewables is \"expected\".");
        }
        warnings.addAll(GridWarnings.ofStudy(dispatchCase, study));
        return warnings;
    }
}
