package dev.windlass.study.audit;

import dev.windlass.model.Vector;
import dev.windlass.model.Violation;
import dev.windlass.model.internal.CostParts;
import dev.windlass.study.internal.LineResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule costs, emits and risks, and the constraints that it breaks. Totals are over the horizon.
 *
 * @param highestShortfallProbability over the periods
 * @param violations the first of {@code violationCount}, period by period
 * @param costParts null only from the shorter constructor, as are the periods' headroom and uncovered probability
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
        List<String> warnings,
        @Nullable CostParts costParts) {

    public AuditReport(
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
        this(
                feasible,
                cost,
                emission,
                revenue,
                profit,
                lossMwh,
                highestShortfallProbability,
                violationCount,
                violations,
                periods,
                warnings,
                null);
    }

    /**
     * @param allowanceMw null when the study sets none
     * @param surplusMw supply less served demand and losses; 0 in a balanced period
     * @param requiredReserveMw null unless the case or the study asks for reserve
     * @param storedMwh as given or worked out; null without storage
     * @param flowsMw null without a network, as is {@code lines}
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
            @Nullable Double profit,
            @Nullable Double headroomMw,
            @Nullable Double uncoveredProbability,
            @Nullable Double requiredReserveMw,
            @Nullable Vector storedMwh,
            @Nullable Vector flowsMw,
            @Nullable List<LineResult> lines) {

        public Period(
                double renewableMw,
                @Nullable Double allowanceMw,
                double lossMw,
                double surplusMw,
                double shortfallProbability,
                double cost,
                double emission,
                @Nullable Double revenue,
                @Nullable Double profit) {
            this(
                    renewableMw,
                    allowanceMw,
                    lossMw,
                    surplusMw,
                    shortfallProbability,
                    cost,
                    emission,
                    revenue,
                    profit,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null);
        }
    }
}
