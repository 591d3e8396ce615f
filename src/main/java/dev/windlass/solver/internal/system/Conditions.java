package dev.windlass.solver.internal.system;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.Network;

/**
 * What one period holds beyond the papers' model. The last three are empty without a network.
 *
 * @param reserveMw the least total headroom
 * @param inflowMw for each store
 * @param demandShares for each bus; they add up to 1
 */
public record Conditions(
        UnitLimits limits,
        double reserveMw,
        Vector inflowMw,
        Vector demandShares,
        Vector sourceMinMw,
        Vector sourceMaxMw) {

    private static final Vector EMPTY = Vector.of();

    public static final Conditions NONE = new Conditions(UnitLimits.NONE, 0, EMPTY, EMPTY, EMPTY, EMPTY);

    public static Conditions of(DispatchCase source, OperatingRules rules, int period) {
        Series reserveMw = source.reserveMw();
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
                sourceMaxMw);
    }

    public Conditions withLimits(UnitLimits other) {
        return new Conditions(other, reserveMw, inflowMw, demandShares, sourceMinMw, sourceMaxMw);
    }

    public Conditions withReserveMw(double other) {
        return new Conditions(limits, other, inflowMw, demandShares, sourceMinMw, sourceMaxMw);
    }
}
