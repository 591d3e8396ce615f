package dev.windlass.uncertainty;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.Figures;
import dev.windlass.uncertainty.Distribution.Quantile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a user should know about chance-constrained allowances: one warning of each kind, for all its periods. */
final class AllowanceWarnings {
    private AllowanceWarnings() {}

    static List<String> of(Forecast forecast, Quantile[] allowances, double probability) {
        List<String> warnings = new ArrayList<>();
        // Nobody needs telling that solar plants give nothing at night.
        int[] becalmed = IntStream.range(0, allowances.length)
                .filter(t ->
                        allowances[t].mw() == 0 && probability < allowances[t].atMost() && forecast.capacityMw(t) > 0)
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
        int[] rough = IntStream.range(0, allowances.length)
                .filter(t -> !allowances[t].accurate())
                .toArray();
        if (rough.length > 0) {
            warnings.add("The allowance in " + Figures.periods(rough)
                    + " may be less accurate than documented: at a shortfallProbability of " + plain(probability)
                    + " it did not settle within the work allowed.");
        }
        return List.copyOf(warnings);
    }
}
