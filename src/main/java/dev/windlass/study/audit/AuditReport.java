package dev.windlass.study.audit;

import dev.windlass.model.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule costs, emits and risks, and the constraints that it breaks. Totals are over the horizon.
 *
 * @param highestShortfallProbability over the periods
 * @param violations the first of {@code violationCount}, period by period
 */
public record AuditReport(
        boolean feasible,
        double cost,
        double emission,
        @Nullable Double revenue,
        @Nullable Double profit,
        double lossMwh,
        double highestShortfallProbability,
        long violationCount,
        List<Violation> violations,
        List<Period> periods,
        List<String> warnings) {

    /**
     * @param allowanceMw null when the study sets none
     * @param surplusMw supply less demand and losses; 0 in a balanced period
     */
    public record Period(
            double renewableMw,
            @Nullable Double allowanceMw,
            double lossMw,
            double surplusMw,
            double shortfallProbability,
            double cost,
            double emission,
            @Nullable Double revenue,
            @Nullable Double profit) {}
}
