package dev.windlass.solver.internal.commitment.fleet;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.commitment.plant.Offer;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.store.StorePlant;
import dev.windlass.solver.internal.commitment.unit.ThermalUnit;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.network.Overload;
import dev.windlass.solver.internal.system.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a mix in which every unit has one commitment into a schedule. A unit's rules are then convex, so the mean of its plans
 * keeps them, but for prohibited zones. The shared rows are checked again on the true curves.
 */
public final class Assembly {
    /** Well within what the checker allows. */
    private static final double TOLERANCE_MW = 3e-6;

    private final Fleet fleet;
    private final Problem problem;
    private final Mix mix;
    private final Dispatch dispatch;
    private final Operation[] operations;
    private final double[] headroomMw;

    private Assembly(Fleet fleet, Mix mix) {
        this.fleet = fleet;
        this.mix = mix;
        problem = fleet.problem;
        dispatch = new Dispatch(fleet.periods(), problem.unitCount());
        headroomMw = new double[fleet.periods()];
        operations =
                IntStream.range(0, fleet.periods()).mapToObj(this::newOperation).toArray(Operation[]::new);
    }

    /**
     * @param overloads the mix's
     * @return null if the schedule breaks a rule
     */
    public static @Nullable Dispatch of(Fleet fleet, Mix mix, List<Overload> overloads) {
        Assembly assembly = new Assembly(fleet, mix);
        IntStream.range(0, fleet.units().size()).forEach(assembly::writeUnit);
        IntStream.range(0, fleet.offers().size()).forEach(assembly::writeOffer);
        overloads.forEach(overload -> assembly.operations[overload.period()].overloadMw += overload.excessMw());
        boolean feasible = IntStream.range(0, fleet.stores().size()).allMatch(assembly::writeStore)
                && IntStream.range(0, fleet.periods()).allMatch(assembly::closePeriod)
                && (overloads.isEmpty()
                        || Double.isFinite(fleet.problem.penalties().overload()))
                && assembly.keepsTotalCap();
        return feasible ? assembly.dispatch : null;
    }

    /** The units' heaviest plans alone: a commitment for a redispatch, which keeps no shared row. */
    public static Dispatch commitment(Fleet fleet, Mix mix) {
        Assembly assembly = new Assembly(fleet, mix);
        IntStream.range(0, fleet.units().size()).forEach(assembly::writeUnit);
        return assembly.dispatch;
    }

    private Operation newOperation(int t) {
        Grid grid = problem.grid();
        Operation operation = grid == null
                ? new Operation(problem.unitCount(), fleet.stores().size(), 0, 0, 0)
                : new Operation(
                        problem.unitCount(),
                        fleet.stores().size(),
                        grid.sourceCount(),
                        grid.linkCount(),
                        grid.busCount());
        for (int i = 0; i < operation.on.length; i++) {
            operation.on[i] = !problem.period(t).limits().out(i);
        }
        dispatch.setOperation(t, operation);
        return operation;
    }

    private void writeUnit(int plant) {
        ThermalUnit unit = fleet.units().get(plant);
        int index = fleet.unitIndexes.get(plant);
        Plan plan = unit.withOutputs(mix.heaviest(plant), mix.outputsMw(plant));
        for (int t = 0; t < fleet.periods(); t++) {
            operations[t].on[index] = plan.on.get(t);
            dispatch.unitsMw(t)[index] = plan.mw[t];
            headroomMw[t] += plan.headroomMw[t];
        }
    }

    private void writeOffer(int k) {
        Offer offer = fleet.offers().get(k);
        double mw = Math.max(offer.leastMw(), Math.min(offer.mostMw(), mix.outputsMw(fleet.plannedCount() + k)[0]));
        fleet.offers.write(k, mw, dispatch, operations[offer.period]);
    }

    private boolean writeStore(int k) {
        StorePlant store = fleet.stores().get(k);
        double[] mw = mix.outputsMw(fleet.units().size() + k);
        double[] levels = store.levelsMwh(mw);
        for (int t = 0; levels != null && t < mw.length; t++) {
            operations[t].storageMw[k] = mw[t];
            operations[t].storedMwh[k] = levels[t];
            headroomMw[t] += store.headroomMw(mw[t], levels[t]);
        }
        return levels != null;
    }

    private boolean closePeriod(int t) {
        Period period = problem.period(t);
        Operation operation = operations[t];
        double supplyMw = Arrays.stream(dispatch.unitsMw(t)).sum()
                + Arrays.stream(operation.storageMw).sum()
                + dispatch.renewableMw()[t]
                + operation.unservedMw;
        double missingMw = period.conditions().requiredReserveMw(dispatch.renewableMw()[t]) - headroomMw[t];
        operation.reserveShortMw = missingMw > TOLERANCE_MW ? missingMw : 0;
        return Math.abs(supplyMw - period.demandMw()) <= TOLERANCE_MW
                && (operation.reserveShortMw == 0
                        || Double.isFinite(problem.penalties().reserve()))
                && (Double.isInfinite(period.emissionCap()) || within(emissionRate(t), period.emissionCap()));
    }

    private double emissionRate(int t) {
        return IntStream.range(0, problem.unitCount())
                .filter(i -> operations[t].on[i])
                .mapToDouble(i -> problem.unit(i).emission().value(dispatch.unitsMw(t)[i]))
                .sum();
    }

    private boolean keepsTotalCap() {
        double cap = problem.emissionCapTotal();
        return Double.isInfinite(cap) || within(problem.value(Goal.EMISSION, dispatch), cap);
    }

    private static boolean within(double emission, double cap) {
        return emission <= cap + Tolerances.CAP_SHARE / 2 * Math.abs(cap);
    }
}
