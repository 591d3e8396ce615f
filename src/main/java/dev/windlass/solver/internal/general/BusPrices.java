package dev.windlass.solver.internal.general;

import dev.windlass.model.Vector;
import dev.windlass.solver.Control;
import dev.windlass.solver.internal.formulation.BalanceRows;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.LineRows;
import dev.windlass.solver.internal.linear.LinearSolver;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.network.ShiftFactors;
import dev.windlass.solver.internal.sensitivity.Sensitivity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the next MW of demand costs at each bus, in typical prices. It raises its island's balance by 1, and each watched
 * limit by the bus's shift factor: {@code price = y(island) + Σ y(limit)·direction·shiftFactor}.
 */
final class BusPrices {
    private final Formulation formulation;
    private final BalanceRows balance;
    private final double[] duals;
    private final Sensitivity sensitivity;
    private final Map<Integer, List<Map.Entry<LineRows.Watched, Integer>>> limits;

    /** By period and bus, and only for the periods in which some multiplier is open. */
    private final Map<Integer, double[]> surcharges = new HashMap<>();

    BusPrices(Formulation formulation, double[] duals, Sensitivity sensitivity, Control control) {
        this.formulation = formulation;
        this.duals = duals;
        this.sensitivity = sensitivity;
        balance = formulation.balance();
        limits = formulation.lines().rows().entrySet().stream()
                .collect(Collectors.groupingBy(each -> each.getKey().period()));
        Map<List<Double>, Integer> known = new HashMap<>();
        List<LinearSolver.Shift> shifts = new ArrayList<>();
        Map<Integer, int[]> shiftOfBus = new HashMap<>();
        for (int t = 0; t < formulation.problem().periodCount(); t++) {
            List<LinearSolver.Shift> ofBuses = openShifts(t);
            shiftOfBus.put(
                    t,
                    ofBuses.stream()
                            .mapToInt(shift -> known.computeIfAbsent(key(shift), absent -> {
                                shifts.add(shift);
                                return shifts.size() - 1;
                            }))
                            .toArray());
        }
        double[] found = sensitivity.surcharges(shifts, control::stopped);
        shiftOfBus.forEach((t, indexes) -> surcharges.put(
                t, Arrays.stream(indexes).mapToDouble(s -> found[s]).toArray()));
    }

    /** The period's watched limits, with their rows. */
    List<Map.Entry<LineRows.Watched, Integer>> limits(int t) {
        return limits.getOrDefault(t, List.of());
    }

    /** Positive infinity where no further MW can be served. Where demand may go unserved, that caps the price. */
    double[] of(int t) {
        Grid grid = formulation.problem().grid();
        double[] prices = grid == null
                ? new double[1]
                : grid.weightedShiftFactors(
                        limits(t).stream().map(each -> each.getKey().limit()).toList(),
                        limits(t).stream()
                                .mapToDouble(each -> each.getKey().direction() * duals[each.getValue()])
                                .toArray());
        double[] more = surcharges.getOrDefault(t, new double[0]);
        double unserved = formulation.problem().penalties().unserved();
        for (int bus = 0; bus < prices.length; bus++) {
            prices[bus] += duals[balance.row(t, bus)] + (more.length == 0 ? 0 : more[bus]);
            if (Double.isFinite(unserved) && balance.demandMw(t, bus) >= 0) {
                prices[bus] = Math.min(prices[bus], formulation.goal().costWeight() * unserved);
            }
        }
        return prices;
    }

    /** By demand. */
    double mean(int t, double[] prices) {
        Vector shares = formulation.problem().period(t).conditions().demandShares();
        if (shares.size() == 0) {
            return prices[0];
        }
        int[] loaded = IntStream.range(0, prices.length)
                .filter(bus -> shares.get(bus) != 0)
                .toArray();
        return loaded.length == 0
                ? Double.NaN
                : Arrays.stream(loaded)
                        .mapToDouble(bus -> shares.get(bus) * prices[bus])
                        .sum();
    }

    /** Each bus's shift of the open rows; none if the period has no such row. */
    private List<LinearSolver.Shift> openShifts(int t) {
        Grid grid = formulation.problem().grid();
        List<Map.Entry<LineRows.Watched, Integer>> open = limits(t).stream()
                .filter(each -> sensitivity.isOpen(each.getValue()))
                .toList();
        int buses = balance.busCount();
        if ((open.isEmpty() && IntStream.range(0, buses).noneMatch(bus -> sensitivity.isOpen(balance.row(t, bus))))
                || !sensitivity.affords((double) buses * open.size() * open.size())) {
            return List.of();
        }
        List<ShiftFactors> factors = open.stream()
                .map(each ->
                        Objects.requireNonNull(grid).shiftFactors(each.getKey().limit()))
                .toList();
        return IntStream.range(0, buses)
                .mapToObj(bus -> new LinearSolver.Shift(
                        IntStream.concat(open.stream().mapToInt(Map.Entry::getValue), IntStream.of(balance.row(t, bus)))
                                .toArray(),
                        DoubleStream.concat(
                                        IntStream.range(0, open.size())
                                                .mapToDouble(k ->
                                                        open.get(k).getKey().direction()
                                                                * significant(factors.get(k)
                                                                        .at(bus))),
                                        DoubleStream.of(1))
                                .toArray()))
                .toList();
    }

    /** Buses whose factors differ only by rounding share one programme. */
    private static double significant(double factor) {
        return Math.rint(factor * 1e10) / 1e10 + 0.0;
    }

    private static List<Double> key(LinearSolver.Shift shift) {
        return DoubleStream.concat(Arrays.stream(shift.rows).asDoubleStream(), Arrays.stream(shift.amounts))
                .boxed()
                .toList();
    }
}
