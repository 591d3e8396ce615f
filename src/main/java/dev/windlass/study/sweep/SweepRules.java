package dev.windlass.study.sweep;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.RenewablePolicy;
import dev.windlass.model.Request;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Vector;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.RequestRules;
import java.util.HashSet;
import java.util.Set;

/** The rules of a sweep: those of a job, and a list of probabilities that can make a difference. */
final class SweepRules {
    private static final int MOST_ROWS = 100;

    private SweepRules() {}

    static void check(SweepRequest sweep, Limits limits, Faults faults) {
        // The rows differ only in their probability, so one of them stands for all.
        StudySettings study = sweep.study().shortfallProbability() == null
                ? sweep.study().withShortfallProbability(0)
                : sweep.study();
        RequestRules.check(
                new Request(sweep.name(), sweep.dispatchCase(), study, sweep.solver(), sweep.labels()), limits, faults);
        if (study.renewables() != RenewablePolicy.CHANCE) {
            faults.add(
                    "study/renewables",
                    "renewables is \"" + study.renewables().wireName()
                            + "\", so every row would be the same. Set it to \"chance\".");
        }
        if (!sweep.dispatchCase().hasRenewables()
                && faults.known("case/windFarms")
                && faults.known("case/solarPlants")
                && faults.known("case/forecasts")) {
            faults.add(
                    "case/windFarms",
                    "The case has no wind farm, solar plant or forecast, so every row would be the same. Add one, or post a job.");
        }
        checkProbabilities(sweep.shortfallProbabilities(), faults.at("shortfallProbabilities"));
    }

    private static void checkProbabilities(Vector probabilities, Faults faults) {
        if (probabilities.size() == 0 || probabilities.size() > MOST_ROWS) {
            faults.add("shortfallProbabilities has " + probabilities.size() + " values. Give from 1 to " + MOST_ROWS
                    + ", such as [0.1, 0.2, 0.3].");
            return;
        }
        Set<Double> seen = new HashSet<>();
        for (int i = 0; i < probabilities.size(); i++) {
            double probability = probabilities.get(i);
            if (probability < 0 || probability >= 1) {
                faults.at(i)
                        .add("The probability is " + plain(probability)
                                + ", but must be at least 0 and below 1. It is a share: 5 % is 0.05.");
            } else if (!seen.add(Math.abs(probability))) {
                faults.at(i).add("The probability " + plain(probability) + " is already in the list. Give each once.");
            }
        }
    }
}
