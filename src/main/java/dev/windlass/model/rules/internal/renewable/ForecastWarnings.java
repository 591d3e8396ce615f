package dev.windlass.model.rules.internal.renewable;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.RenewablePolicy;
import dev.windlass.model.StudySettings;
import dev.windlass.model.internal.RenewableCosts;
import java.util.ArrayList;
import java.util.List;

/** Oddities in how a valid study deals with the errors of its renewables. */
public final class ForecastWarnings {
    private ForecastWarnings() {}

    public static List<String> of(DispatchCase dispatchCase, StudySettings study) {
        List<String> warnings = new ArrayList<>();
        RenewableCosts prices = dispatchCase.renewableCosts();
        Double uncovered = study.uncoveredProbability();
        if (!dispatchCase.hasRenewables()) {
            if (prices != null) {
                warnings.add("renewableCosts has no effect, because the case has no renewables.");
            }
            if (uncovered != null) {
                warnings.add("uncoveredProbability has no effect, because the case has no renewables.");
            }
            return warnings;
        }
        if (study.renewables() != RenewablePolicy.CHANCE) {
            return warnings;
        }
        double shortfall = study.acceptedShortfall();
        if (uncovered != null && uncovered >= shortfall) {
            warnings.add("uncoveredProbability adds no reserve, because at " + plain(uncovered)
                    + " it is not below the shortfallProbability of " + plain(shortfall) + ".");
        }
        if (prices != null && shortfall == 1) {
            String advice = " Give a shortfallProbability below 1.";
            if (!study.mayCurtail()) {
                warnings.add(
                        "Without curtailment, the schedule counts on the renewables' whole capacity, whatever a shortfall costs."
                                + " Set curtailment to true, or give a shortfallProbability below 1.");
            } else if (study.objective().needsEmissionCurves()) {
                warnings.add(
                        "The cleanest schedule takes no account of renewableCosts, and may count on the renewables' whole capacity."
                                + advice);
            } else if (prices.shortfallPerMwh() == 0) {
                warnings.add(
                        "shortfallPerMwh is 0, so the schedule may count on the renewables' whole capacity. Give a shortfall its price.");
            }
        }
        return warnings;
    }
}
