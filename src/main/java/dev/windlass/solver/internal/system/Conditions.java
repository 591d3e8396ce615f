package dev.windlass.solver.internal.system;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.RenewableCostCurve;
import org.jspecify.annotations.Nullable;

/**
 * What one period holds beyond the papers' model. The shares and the sources' limits are empty without a network.
 *
 * @param reserveMw the least total headroom, whatever the renewable output
 * @param inflowMw for each store
 * @param demandShares for each bus; they add up to 1
 * @param firmMw each MW of renewable output above this needs one more of reserve; infinite if none does
 * @param renewableCost per hour, of the total renewable output from 0 to its allowance; null if that is free
 */
public record Conditions(
        UnitLimits limits,
        double reserveMw,
        Vector inflowMw,
        Vector demandShares,
        Vector sourceMinMw,
        Vector sourceMaxMw,
        double firmMw,
        @Nullable RenewableCostCurve renewableCost) {

    private static final Vector EMPTY = Vector.of();

    public static final Conditions NONE =
            new Conditions(UnitLimits.NONE, 0, EMPTY, EMPTY, EMPTY, EMPTY, Double.POSITIVE_INFINITY, null);

    public static Conditions of(DispatchCase source, OperatingRules rules, int period) {
        Series reserveMw = source.reserveMw();
        Series firmMw = rules.firmMw();
        double allowanceMw = rules.allowanceMw().at(period);
        Network network = source.network();
        Vector sourceMaxMw = rules.sourceAllowancesMw().isEmpty()
                ? EMPTY
                : rules.sourceAllowancesMw().get(period);
        return new Conditions(
                UnitLimits.of(source.units(), period),
                reserveMw == null ? 0 : reserveMw.at(period),
                Vector.of(source.storage().stream()
                        .mapToDouble(store -> store.inflowMwAt(period))
                        .toArray()),
                network == null ? EMPTY : Vector.of(network.demandShares(period)),
                rules.curtailment() ? Vector.of(new double[sourceMaxMw.size()]) : sourceMaxMw,
                sourceMaxMw,
                firmMw == null || firmMw.at(period) >= allowanceMw ? Double.POSITIVE_INFINITY : firmMw.at(period),
                rules.renewableCosts().isEmpty()
                        ? null
                        : rules.renewableCosts().get(period).upTo(allowanceMw));
    }

    public Conditions withLimits(UnitLimits other) {
        return new Conditions(
                other, reserveMw, inflowMw, demandShares, sourceMinMw, sourceMaxMw, firmMw, renewableCost);
    }

    public Conditions withReserveMw(double other) {
        return new Conditions(limits, other, inflowMw, demandShares, sourceMinMw, sourceMaxMw, firmMw, renewableCost);
    }

    /** Neither the fixed reserve nor the part that is sized by risk. */
    public Conditions withoutReserve() {
        return new Conditions(
                limits, 0, inflowMw, demandShares, sourceMinMw, sourceMaxMw, Double.POSITIVE_INFINITY, renewableCost);
    }

    public boolean sizesReserveByRisk() {
        return Double.isFinite(firmMw);
    }

    public boolean hasReserve() {
        return reserveMw > 0 || sizesReserveByRisk();
    }

    /** The least total headroom of a schedule that counts on this much renewable output. */
    public double requiredReserveMw(double renewableMw) {
        return reserveMw + Math.max(0, renewableMw - firmMw);
    }

    public double renewableCostRate(double renewableMw) {
        return renewableCost == null ? 0 : renewableCost.value(renewableMw);
    }
}
