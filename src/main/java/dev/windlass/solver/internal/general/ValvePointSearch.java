package dev.windlass.solver.internal.general;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.HorizonSolver;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.system.Conditions;
import dev.windlass.solver.internal.system.Operation;
import dev.windlass.solver.internal.system.UnitLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves a schedule among valve points and zones. The commitment and the stores are held, which leaves a problem for
 * the horizon solver; a redispatch then frees the stores and restores the reserve and the lines; and round again.
 */
final class ValvePointSearch {
    private static final int ROUNDS = 4;

    /** Each round's share of the effort of a whole solve. */
    private static final double ROUND_EFFORT = 0.5;

    private final Formulation whole;
    private final Problem problem;
    private final Incumbent incumbent;
    private final Effort effort;

    ValvePointSearch(Formulation whole, Incumbent incumbent, Effort effort) {
        this.whole = whole;
        this.incumbent = incumbent;
        this.effort = effort;
        problem = whole.problem();
    }

    /** @param relaxed where to begin while there is no schedule */
    void run(@Nullable Dispatch relaxed) {
        boolean keepHeadroom = false;
        for (int round = 0; round < ROUNDS && !incumbent.finished(); round++) {
            Dispatch start = incumbent.dispatch() == null ? relaxed : incumbent.dispatch();
            double before = incumbent.value();
            if (start != null) {
                searchFrom(start, keepHeadroom, round);
            }
            if (incumbent.value() >= before - incumbent.allowedGap()) {
                if (keepHeadroom || !problem.hasReserve()) {
                    return;
                }
                keepHeadroom = true;
            }
            incumbent.advance(0.2 + 0.8 * (round + 1) / ROUNDS);
        }
    }

    private void searchFrom(Dispatch start, boolean keepHeadroom, int round) {
        Formulation held = Formulation.of(problem, whole.aim(), start);
        if (held == null) {
            return;
        }
        Dispatch outputs = new Dispatch(
                IntStream.range(0, start.periods())
                        .mapToObj(t -> start.unitsMw(t).clone())
                        .toArray(double[][]::new),
                start.renewableMw().clone());
        Effort each = new Effort(effort.gap(), ROUND_EFFORT * effort.scale(), effort.seed() + round);
        Dispatch found = HorizonSolver.solve(
                        thermalPart(held, start, keepHeadroom),
                        whole.aim().goal(),
                        each,
                        List.of(outputs),
                        incumbent.control.silent())
                .dispatch();
        if (found == null) {
            return;
        }
        IntStream.range(0, start.periods())
                .forEach(t -> found.setOperation(t, Objects.requireNonNull(start.operation(t))));
        // The held parts still balance, so on one bus and without reserve this is a schedule, even if time is up.
        if (problem.grid() == null && !problem.hasReserve()) {
            incumbent.offer(found, problem.value(whole.aim().goal(), found));
        }
        new Redispatch(whole, incumbent).from(found, false, incumbent.control);
    }

    /** The units alone, within the ranges that the commitment leaves them, against what the stores leave of the demand. */
    private Problem thermalPart(Formulation held, Dispatch start, boolean keepHeadroom) {
        Map<Integer, List<Cell>> cells = held.cells().stream().collect(Collectors.groupingBy(Cell::period));
        List<Period> periods = new ArrayList<>();
        double runningEmission = 0;
        for (int t = 0; t < problem.periodCount(); t++) {
            Operation operation = Objects.requireNonNull(start.operation(t));
            Period period = problem.period(t);
            List<Cell> running = cells.getOrDefault(t, List.of());
            double[] mw = start.unitsMw(t);
            double restMw = period.demandMw()
                    - operation.unservedMw
                    - Arrays.stream(operation.storageMw).sum();
            double renewableMw = start.renewableMw()[t];
            double reserveMw = keepHeadroom ? period.conditions().requiredReserveMw(renewableMw) : 0;
            periods.add(holdingRenewables(period, renewableMw)
                    .withDemandMw(restMw)
                    .withConditions(Conditions.NONE.withLimits(limits(running, mw, reserveMw))));
            runningEmission += running.stream()
                    .mapToDouble(cell -> problem.unit(cell.unit()).emission().value(mw[cell.unit()]))
                    .sum();
        }
        double startEmission = problem.value(Goal.EMISSION, start) - problem.hours() * runningEmission;
        return new Problem(
                problem.units().stream()
                        .map(unit -> unit.withSwitching(null).withInitialMw(Double.NaN))
                        .toList(),
                periods,
                problem.hours(),
                problem.losses(),
                problem.emissionCapTotal() - startEmission);
    }

    /** The horizon solver takes renewables to be free, so they stay put if they have a cost, and may not add to the reserve. */
    private static Period holdingRenewables(Period period, double mw) {
        Conditions conditions = period.conditions();
        boolean priced = conditions.renewableCost() != null;
        return new Period(
                period.demandMw(),
                priced ? mw : period.renewableMinMw(),
                priced ? mw : period.allowedRenewableMw(Math.max(mw, conditions.firmMw())),
                period.pricePerMwh(),
                period.emissionCap());
    }

    /** Each unit keeps the same share of its present headroom, so that together they keep the reserve. */
    private UnitLimits limits(List<Cell> running, double[] mw, double reserveMw) {
        boolean[] out = new boolean[problem.unitCount()];
        double[] floorMw = new double[out.length];
        double[] ceilingMw = new double[out.length];
        Arrays.fill(out, true);
        ToDoubleFunction<Cell> headroomMw = cell -> Math.max(
                0,
                Math.min(
                        cell.ceilingMw() - mw[cell.unit()],
                        problem.unit(cell.unit()).maxReserveMw()));
        double share = reserveMw == 0
                ? 0
                : Math.min(
                        1, reserveMw / running.stream().mapToDouble(headroomMw).sum());
        for (Cell cell : running) {
            out[cell.unit()] = false;
            floorMw[cell.unit()] = cell.lowMw();
            ceilingMw[cell.unit()] = cell.clamp(cell.ceilingMw() - share * headroomMw.applyAsDouble(cell));
        }
        return new UnitLimits(out, floorMw, ceilingMw);
    }
}
