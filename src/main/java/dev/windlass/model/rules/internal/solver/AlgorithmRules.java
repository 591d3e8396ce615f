package dev.windlass.model.rules.internal.solver;

import dev.windlass.model.Algorithm;
import dev.windlass.model.AlgorithmSetting;
import dev.windlass.model.Objective;
import dev.windlass.model.Request;
import dev.windlass.model.SolverSettings;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import dev.windlass.model.rules.internal.grid.GridRules;
import java.util.Arrays;
import java.util.List;

/** What the chosen algorithm can serve, which settings it takes, and how large its population may be. */
public final class AlgorithmRules {
    /** A population's entries take up to about 100 bytes each, so two such jobs share a heap of 1 GB. */
    private static final long MOST_ENTRIES = 3_000_000;

    /** What an individual holds for each period beside its units' output, counted in entries. */
    private static final int OVERHEAD_ENTRIES = 8;

    private AlgorithmRules() {}

    /** @param faults placed at the request */
    public static void check(Request request, Limits limits, Faults faults) {
        if (!faults.known("solver/algorithm")) {
            return;
        }
        Algorithm algorithm = request.solver().algorithm();
        Objective objective = request.study().objective();
        List<String> beyondPapers = GridRules.fieldsInUse(request.dispatchCase(), request.study());
        if (algorithm != Algorithm.AUTO && !beyondPapers.isEmpty()) {
            faults.add(
                    "solver/algorithm",
                    algorithm.wireName() + " knows only the papers' model, and would pass over the request's "
                            + String.join(", ", beyondPapers) + ". Choose auto, or leave "
                            + (beyondPapers.size() == 1 ? "that field" : "those fields") + " out.");
        } else if (faults.known("study/objective") && !algorithm.serves(objective)) {
            faults.add(
                    "solver/algorithm",
                    algorithm.wireName() + " cannot serve the objective " + objective.wireName() + ": it "
                            + (objective.asksForFront() ? "has a single objective" : "only finds fronts") + ". Choose "
                            + either(Arrays.stream(Algorithm.values())
                                    .filter(other -> other.serves(objective))
                                    .toList())
                            + ".");
        }
        Faults solver = faults.at("solver");
        for (AlgorithmSetting setting : AlgorithmSetting.values()) {
            checkSetting(setting, request.solver(), solver);
        }
        Faults population = solver.at(AlgorithmSetting.POPULATION_SIZE.field());
        if (AlgorithmSetting.POPULATION_SIZE.algorithms().contains(algorithm) && population.sound()) {
            checkPopulation(request, limits, population);
        }
    }

    private static void checkSetting(AlgorithmSetting setting, SolverSettings settings, Faults faults) {
        Number given = setting.given(settings);
        if (given == null) {
            return;
        }
        if (setting.algorithms().contains(settings.algorithm())) {
            Checks.between(setting.field(), given.doubleValue(), setting.least(), setting.most(), faults);
        } else {
            faults.add(
                    setting.field(),
                    setting.field() + " is no setting of "
                            + settings.algorithm().wireName() + ". Leave it out, or set algorithm to "
                            + either(setting.algorithms()) + ".");
        }
    }

    private static void checkPopulation(Request request, Limits limits, Faults faults) {
        long size = (long) AlgorithmSetting.POPULATION_SIZE.value(request.solver());
        String said = "populationSize is " + size + (request.solver().populationSize() == null ? " by default" : "");
        int units = request.dispatchCase().units().size();
        int periods = request.dispatchCase().periods();
        long fitting = MOST_ENTRIES / Math.max(1, (long) periods * (units + OVERHEAD_ENTRIES));
        if (size > fitting && fitting < limits.population()) {
            faults.add(said + ", but over " + Wording.count(units, "unit") + " and " + Wording.count(periods, "period")
                    + " only " + fitting + " fit in a job's memory. Lower it, or choose auto or sqp.");
        } else if (size > limits.population()) {
            faults.add(said + ". " + Limits.named("population", limits.population()));
        }
    }

    private static String either(List<Algorithm> algorithms) {
        List<String> names = algorithms.stream().map(Algorithm::wireName).toList();
        String last = names.get(names.size() - 1);
        return names.size() == 1 ? last : String.join(", ", names.subList(0, names.size() - 1)) + " or " + last;
    }
}
