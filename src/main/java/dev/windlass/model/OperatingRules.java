package dev.windlass.model;

import dev.windlass.model.internal.Contingencies;
import java.util.List;

/**
 * What a study adds to its case's constraints.
 *
 * @param allowanceMw the most renewable output that a schedule may count on
 * @param curtailment whether it may count on less
 * @param sourceAllowancesMw on a network, by period: each source's part of the allowance. Otherwise empty
 */
public record OperatingRules(
        Series allowanceMw,
        boolean curtailment,
        boolean ramps,
        Contingencies contingencies,
        List<Vector> sourceAllowancesMw) {

    public OperatingRules(Series allowanceMw, boolean curtailment, boolean ramps) {
        this(allowanceMw, curtailment, ramps, Contingencies.NONE, List.of());
    }

    public static OperatingRules of(StudySettings study, Series allowanceMw) {
        return new OperatingRules(allowanceMw, study.mayCurtail(), study.ramps(), study.securedAgainst(), List.of());
    }

    public OperatingRules withCurtailment(boolean other) {
        return new OperatingRules(allowanceMw, other, ramps, contingencies, sourceAllowancesMw);
    }

    public OperatingRules withSourceAllowancesMw(List<Vector> other) {
        return new OperatingRules(allowanceMw, curtailment, ramps, contingencies, other);
    }

    public double leastRenewableMw(int period) {
        return curtailment ? 0 : allowanceMw.at(period);
    }
}
