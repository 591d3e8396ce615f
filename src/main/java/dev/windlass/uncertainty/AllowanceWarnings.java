package dev.windlass.uncertainty;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.Figures;
import dev.windlass.uncertainty.Distribution.Quantile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a user should know about chance-constrained allowances: one warning of each kind, for all its periods. */
final class AllowanceWarnings {
    private AllowanceWarnings() {}

    static List<String> of(Forecast forecast, Quantile[] allowances, double probability) {
        List<String> warnings = new ArrayList<>();
        // Nobody needs telling that solar plants give nothing at night.
        int[] becalmed = IntStream.range(0, allowances.length)
                .filter(t -> allowances[t].mw() == 0 && probability < allowances[t].atMost() && forecast.uncertain(t))
                .toArray();
        if (becalmed.length > 0) {
            double highest = Arrays.stream(becalmed)
                    .mapToDouble(t -> allowances[t].atMost())
                    .max()
                    .orElseThrow();
            warnings.add("The allowance is 0 MW in " + Figures.periods(becalmed) + ": the shortfallProbability of "
                    + plain(probability)
                    + " is below the probability of no renewable output at all, which is "
                    + (becalmed.length > 1 ? "up to " : "")
                    + plain(highest) + ". Raise it above that to count on renewables there.");
        }
        rough(allowances, "The allowance", "a shortfallProbability", probability)
                .ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    static Optional<String> ofReserve(Quantile[] firm, double probability) {
        return rough(firm, "The reserve", "an uncoveredProbability", probability);
    }

    private static Optional<String> rough(Quantile[] found, String subject, String setting, double probability) {
        int[] rough = IntStream.range(0, found.length)
                .filter(t -> !found[t].accurate())
                .toArray();
        return rough.length == 0
                ? Optional.empty()
                : Optional.of(subject + " in " + Figures.periods(rough) + " may be less accurate than documented: at "
                        + setting + " of " + plain(probability) + " it did not settle within the work allowed.");
    }
}
