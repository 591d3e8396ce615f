package dev.windlass.model;

/**
 * What a study adds to its case's constraints.
 *
 * @param allowanceMw the most renewable output that a schedule may count on
 * @param curtailment whether it may count on less
 */
public record OperatingRules(Series allowanceMw, boolean curtailment, boolean ramps) {

    public static OperatingRules of(StudySettings study, Series allowanceMw) {
        return new OperatingRules(allowanceMw, study.mayCurtail(), study.ramps());
    }

    public double leastRenewableMw(int period) {
        return curtailment ? 0 : allowanceMw.at(period);
    }
}
