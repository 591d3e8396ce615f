package dev.windlass.study;

import dev.windlass.solver.internal.system.Prices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says why a result lacks prices, in one warning for each cause. */
final class PriceWarnings {
    private static final int MOST_NAMED = 5;

    private final int solutions;
    private final Set<String> fromSolvers = new LinkedHashSet<>();
    private final Set<Integer> stopped = new TreeSet<>();
    private final Set<Integer> unpriced = new TreeSet<>();
    private final Set<Integer> atLeastEmission = new TreeSet<>();
    private final Set<Integer> withoutEnergy = new TreeSet<>();
    private final Set<Integer> withoutReserve = new TreeSet<>();
    private final Set<Integer> underSlackCap = new TreeSet<>();

    PriceWarnings(int solutions) {
        this.solutions = solutions;
    }

    /** @param wasStopped whether the time for prices had run out */
    void note(int index, Solution solution, @Nullable Prices prices, boolean wasStopped) {
        if (prices == null) {
            (wasStopped ? stopped : unpriced).add(index);
            return;
        }
        if (prices.unbounded()) {
            atLeastEmission.add(index);
            return;
        }
        fromSolvers.addAll(prices.warnings());
        if (prices.warnings().contains(Prices.LEFT_OPEN)) {
            return;
        }
        if (Objects.equals(solution.emissionCapTotalBinds(), false) && solution.emissionCapTotalPrice() == null) {
            underSlackCap.add(index);
        }
        for (int t = 0; t < prices.periods().size(); t++) {
            Prices.OfPeriod given = prices.periods().get(t);
            PeriodResult period = solution.periods().get(t);
            if (Double.isNaN(given.energy())
                    || Arrays.stream(given.buses().toArray()).anyMatch(Double::isNaN)) {
                withoutEnergy.add(t);
            }
            if (period.requiredReserveMw() != null && period.requiredReserveMw() > 0 && Double.isNaN(given.reserve())) {
                withoutReserve.add(t);
            }
            if (given.hourlyCap() > 0 && period.emissionCapPrice() == null) {
                underSlackCap.add(index);
            }
        }
    }

    List<String> all() {
        List<String> warnings = new ArrayList<>(fromSolvers);
        if (!stopped.isEmpty()) {
            warnings.add("Prices are missing%s, because the job was cancelled or reached solver.timeLimitSeconds first."
                    .formatted(ofPoints(stopped)));
        }
        if (!unpriced.isEmpty()) {
            warnings.add(
                    ("Prices are missing%s, because only a local optimum has them, and this could not be shown to be"
                                    + " one. The papers' algorithms and solves cut short seldom end on one.")
                            .formatted(ofPoints(unpriced)));
        }
        if (!atLeastEmission.isEmpty()) {
            warnings.add(("Prices are missing%s, because the emission is capped at about the least that can be emitted,"
                            + " where a cap's price grows without limit.%s")
                    .formatted(
                            ofPoints(atLeastEmission),
                            solutions == 1 ? "" : " A front's point is priced with its own emission as a cap."));
        }
        if (!withoutEnergy.isEmpty()) {
            warnings.add(("An energy price is null in %s, because no further MW can be served there without starting a"
                            + " unit, crossing a zone or breaking a limit.")
                    .formatted(named("period", withoutEnergy)));
        }
        if (!withoutReserve.isEmpty()) {
            warnings.add("The reserve price is null in %s, because the plants that run there can hold no further MW."
                    .formatted(named("period", withoutReserve)));
        }
        if (!underSlackCap.isEmpty()) {
            warnings.add(
                    ("An emission cap's price is null%s, because the schedule stays under the cap, while a slightly"
                                    + " better one lies on it. Lower solver.gap.")
                            .formatted(ofPoints(underSlackCap)));
        }
        return warnings;
    }

    private String ofPoints(Set<Integer> indexes) {
        return solutions == 1 ? "" : " for the front's " + named("point", indexes);
    }

    /** Counted from 1. */
    private static String named(String noun, Set<Integer> indexes) {
        String first = indexes.stream()
                .limit(MOST_NAMED)
                .map(index -> String.valueOf(index + 1))
                .collect(Collectors.joining(", "));
        int more = indexes.size() - MOST_NAMED;
        return noun + (indexes.size() == 1 ? " " : "s ") + first + (more > 0 ? " and " + more + " more" : "");
    }
}
