package dev.windlass.model;

import dev.windlass.model.internal.Contingencies;
import dev.windlass.model.internal.RenewableCostCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a study adds to its case's constraints.
 *
 * @param allowanceMw the most renewable output that a schedule may count on
 * @param curtailment whether it may count on less
 * @param sourceAllowancesMw on a network, by period: each source's part of the allowance. Otherwise empty
 * @param firmMw the renewable output that needs no reserve: the allowance at the study's uncovered probability, if any
 * @param renewableCosts by period, in a case that has them. Otherwise empty
 */
public record OperatingRules(
        Series allowanceMw,
        boolean curtailment,
        boolean ramps,
        Contingencies contingencies,
        List<Vector> sourceAllowancesMw,
        @Nullable Series firmMw,
        List<RenewableCostCurve> renewableCosts) {

    public OperatingRules(Series allowanceMw, boolean curtailment, boolean ramps) {
        this(allowanceMw, curtailment, ramps, Contingencies.NONE, List.of(), null, List.of());
    }

    public static OperatingRules of(StudySettings study, Series allowanceMw) {
        return new OperatingRules(
                allowanceMw, study.mayCurtail(), study.ramps(), study.securedAgainst(), List.of(), null, List.of());
    }

    public OperatingRules withCurtailment(boolean other) {
        return new OperatingRules(allowanceMw, other, ramps, contingencies, sourceAllowancesMw, firmMw, renewableCosts);
    }

    public OperatingRules withSourceAllowancesMw(List<Vector> other) {
        return new OperatingRules(allowanceMw, curtailment, ramps, contingencies, other, firmMw, renewableCosts);
    }

    public double leastRenewableMw(int period) {
        return curtailment ? 0 : allowanceMw.at(period);
    }

    public OperatingRules withRisks(@Nullable Series firm, List<RenewableCostCurve> costs) {
        return new OperatingRules(allowanceMw, curtailment, ramps, contingencies, sourceAllowancesMw, firm, costs);
    }

    /** The reserve that counting on this much renewable output adds to the case's own. */
    public double riskReserveMw(int period, double renewableMw) {
        return firmMw == null ? 0 : Math.max(0, renewableMw - firmMw.at(period));
    }
}
