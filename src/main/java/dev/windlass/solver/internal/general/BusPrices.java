package dev.windlass.solver.internal.general;

import dev.windlass.model.Vector;
import dev.windlass.solver.Control;
import dev.windlass.solver.internal.formulation.BalanceRows;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.LineRows;
import dev.windlass.solver.internal.linear.LinearSolver;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.sensitivity.Sensitivity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the next MW of demand costs at each bus, in typical prices. It raises its island's balance by 1, and each watched
 * limit by the bus's shift factor: {@code price = y(island) + Σ y(limit)·direction·shiftFactor}.
 */
final class BusPrices {
    /** A product with the multipliers' leeway below this is rounding. */
    private static final double NO_LEEWAY = 1e-9;

    /** Buses whose leeways point the same way to within this angle share one programme. */
    private static final double SAME_RADIANS = 1e-10;

    /** What a shift costs to work out, in the units of the sensitivity's budget. */
    private static final int WORK_PER_BUS = 5;

    private final Formulation formulation;
    private final BalanceRows balance;
    private final @Nullable Grid grid;
    private final double[] duals;
    private final Sensitivity sensitivity;
    private final Map<Integer, List<Map.Entry<LineRows.Watched, Integer>>> limits;

    /** By period and bus, and only for the periods in which some multiplier is open. */
    private final Map<Integer, double[]> surcharges = new HashMap<>();

    /** A bus whose price is one of a range, and how far it moves with the multipliers' leeway. */
    private record OpenBus(int period, int bus, double size) {}

    BusPrices(Formulation formulation, double[] duals, Sensitivity sensitivity, Control control) {
        this.formulation = formulation;
        this.duals = duals;
        this.sensitivity = sensitivity;
        balance = formulation.balance();
        grid = formulation.problem().grid();
        limits = formulation.lines().rows().entrySet().stream()
                .collect(Collectors.groupingBy(each -> each.getKey().period()));
        List<List<OpenBus>> groups = openBuses(control);
        List<OpenBus> leaders = groups.stream()
                .map(group -> Collections.max(group, Comparator.comparingDouble(OpenBus::size)))
                .toList();
        double work = leaders.stream()
                .mapToDouble(
                        leader -> balance.busCount() + limits(leader.period).size())
                .sum();
        if (sensitivity.affords(WORK_PER_BUS * work)) {
            double[] found =
                    sensitivity.surcharges(leaders.stream().map(this::shift).toList(), control::stopped);
            for (int k = 0; k < found.length; k++) {
                for (OpenBus open : groups.get(k)) {
                    surcharges.computeIfAbsent(open.period, t -> new double[balance.busCount()])[open.bus] =
                            found[k] * open.size / leaders.get(k).size;
                }
            }
        }
    }

    /** The period's watched limits, with their rows. */
    List<Map.Entry<LineRows.Watched, Integer>> limits(int t) {
        return limits.getOrDefault(t, List.of());
    }

    /** Positive infinity where no further MW can be served. Where demand may go unserved, that caps the price. */
    double[] of(int t) {
        double[] prices = byBus(t, duals);
        double[] more = surcharges.getOrDefault(t, new double[0]);
        double unserved = formulation.problem().penalties().unserved();
        for (int bus = 0; bus < prices.length; bus++) {
            prices[bus] += more.length == 0 ? 0 : more[bus];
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

    /** The product of the multipliers with each bus's shift. */
    private double[] byBus(int t, double[] multipliers) {
        double[] products = grid == null
                ? new double[1]
                : grid.weightedShiftFactors(
                        limits(t).stream().map(each -> each.getKey().limit()).toList(),
                        limits(t).stream()
                                .mapToDouble(each -> each.getKey().direction() * multipliers[each.getValue()])
                                .toArray());
        Arrays.setAll(products, bus -> products[bus] + multipliers[balance.row(t, bus)]);
        return products;
    }

    /** In groups whose surcharges are in proportion to their sizes. */
    private List<List<OpenBus>> openBuses(Control control) {
        int[] periods = IntStream.range(0, formulation.problem().periodCount())
                .filter(t -> !openLimits(t).isEmpty()
                        || IntStream.range(0, balance.busCount())
                                .anyMatch(bus -> sensitivity.isOpen(balance.row(t, bus))))
                .toArray();
        if (grid == null || periods.length == 0) {
            return Arrays.stream(periods)
                    .mapToObj(t -> List.of(new OpenBus(t, 0, 1)))
                    .toList();
        }
        Random random = new Random(1);
        double[] one = sensitivity.leeway(random, control::stopped);
        double[] other = sensitivity.leeway(random, control::stopped);
        return one.length == 0 || other.length == 0
                ? List.of()
                : Arrays.stream(periods)
                        .boxed()
                        .flatMap(t -> group(t, byBus(t, one), byBus(t, other)).stream())
                        .toList();
    }

    /**
     * Twin lines on their limits leave their own multipliers open, but no bus's price, and lines in series only those of
     * the buses between them. Two random directions of leeway tell which buses move, and which move together.
     */
    private static Collection<List<OpenBus>> group(int t, double[] one, double[] other) {
        Map<Long, List<OpenBus>> byDirection = new LinkedHashMap<>();
        for (int bus = 0; bus < one.length; bus++) {
            double size = Math.hypot(one[bus], other[bus]);
            if (size > NO_LEEWAY) {
                byDirection
                        .computeIfAbsent(
                                Math.round(Math.atan2(one[bus], other[bus]) / SAME_RADIANS), key -> new ArrayList<>())
                        .add(new OpenBus(t, bus, size));
            }
        }
        return byDirection.values();
    }

    private List<Map.Entry<LineRows.Watched, Integer>> openLimits(int t) {
        return limits(t).stream()
                .filter(each -> sensitivity.isOpen(each.getValue()))
                .toList();
    }

    /** What one more MW of demand at the bus does to the open rows. */
    private LinearSolver.Shift shift(OpenBus at) {
        List<Map.Entry<LineRows.Watched, Integer>> open = openLimits(at.period);
        double[] factors = grid == null
                ? new double[0]
                : grid.shiftFactorsAt(
                        at.bus, open.stream().map(each -> each.getKey().limit()).toList());
        int[] rows = new int[open.size() + 1];
        double[] amounts = new double[rows.length];
        for (int k = 0; k < open.size(); k++) {
            rows[k] = open.get(k).getValue();
            amounts[k] = open.get(k).getKey().direction() * factors[k];
        }
        rows[open.size()] = balance.row(at.period, at.bus);
        amounts[open.size()] = 1;
        return new LinearSolver.Shift(rows, amounts);
    }
}
