package dev.windlass.solver.internal.formulation;

import dev.windlass.model.internal.Contingencies;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.formulation.terms.Aim;
import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.network.LineLimit;
import dev.windlass.solver.internal.network.Overload;
import dev.windlass.solver.internal.system.Injections;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lines' limits, each added once a schedule has broken it. A hard one is {@code −limit ≤ flow ≤ limit}. A soft one is
 * {@code ±flow − overload ≤ limit} in the direction that broke it, with one overload for all of a line's states in a
 * period.
 */
public final class LineRows {
    /** A flow over its limit by more than this gets a row. */
    private static final double OVERLOAD_MW = 1e-7;

    /** How far rounding may leave a flow over a limit that has its row. */
    private static final double ROUNDING_MW = 5e-6;

    /** A flow this near its limit is likely to be held by it. */
    private static final double TIGHT_MW = 1e-2;

    private final Draft draft;
    private final BalanceRows balance;
    private final Map<Watched, Integer> rows = new LinkedHashMap<>();
    private final Map<List<Integer>, Integer> overloadColumns = new HashMap<>();
    private final Map<Integer, PeriodFlows> flows = new TreeMap<>();

    /** @param direction the sign that the row gives a flow from the line's {@code from} bus */
    public record Watched(int period, LineLimit limit, int direction) {}

    /**
     * What a point does to the network.
     *
     * @param added how many rows it led to; 0 only if every limit that it breaks had one
     * @param overloadMw by period; empty if that is not known, or if the point breaks a limit that is hard
     */
    public record Screening(int added, List<Double> overloadMw) {}

    LineRows(Draft draft, BalanceRows balance) {
        this.draft = draft;
        this.balance = balance;
    }

    /** The limits that have rows, in the order in which they got them. */
    public Map<Watched, Integer> rows() {
        return Collections.unmodifiableMap(rows);
    }

    /** Takes over the limits that another formulation of the same problem has found to matter. */
    public void watchAll(LineRows other) {
        watch(other.rows.keySet().stream(), false);
    }

    /** Adds the limits that a schedule is on or over. */
    public void watchTight(Dispatch dispatch, BooleanSupplier stopped) {
        Grid grid = draft.problem.grid();
        if (grid != null) {
            double[][] injectionsMw = IntStream.range(0, dispatch.periods())
                    .mapToObj(t -> Injections.of(draft.problem, dispatch, t))
                    .toArray(double[][]::new);
            watch(
                    grid.overloads(injectionsMw, -TIGHT_MW, true, stopped).stream()
                            .map(this::watched),
                    false);
        }
    }

    /** Puts the angles into a basis, but for those among the columns that it already knows. */
    public void enterAngles(Basis basis, int knownColumns) {
        flows.values().forEach(period -> period.enterAngles(basis, knownColumns));
    }

    /**
     * The model's reduced costs. Angles have no bounds, so theirs must be exactly 0. For that this replaces the
     * multipliers of the buses' balances by those that the limits' multipliers imply.
     */
    public double[] reducedCosts(double[] multipliers) {
        flows.values().forEach(period -> period.priceBalances(multipliers));
        double[] reduced = draft.model.reducedCosts(multipliers);
        flows.values().forEach(period -> period.fillAngles(reduced, 0));
        return reduced;
    }

    /** Sets how far a point may break these rows. The buses' balances only define the angles. */
    void setTolerances(double[] byRow) {
        rows.values().forEach(row -> byRow[row] = ROUNDING_MW);
        flows.values().forEach(period -> period.fillBalances(byRow, Double.POSITIVE_INFINITY));
    }

    /**
     * Adds limits that a point breaks, the worst first. Outages are dear to screen, so they wait until the intact network adds none.
     *
     * @throws java.util.concurrent.CancellationException soon after being stopped
     */
    public Screening screen(double[] x, BooleanSupplier stopped) {
        Grid grid = draft.problem.grid();
        int periods = draft.problem.periodCount();
        if (grid == null) {
            return new Screening(0, Collections.nCopies(periods, 0.0));
        }
        double[][] injectionsMw = IntStream.range(0, periods)
                .mapToObj(t -> balance.netInjectionsMw(t, x))
                .toArray(double[][]::new);
        int before = rows.size();
        List<Overload> overloads = watchWorst(grid.overloads(injectionsMw, OVERLOAD_MW, false, stopped));
        if (grid.contingencies() != Contingencies.NONE) {
            if (rows.size() > before) {
                return new Screening(rows.size() - before, List.of());
            }
            overloads = watchWorst(grid.overloads(injectionsMw, OVERLOAD_MW, true, stopped));
        }
        return new Screening(rows.size() - before, totals(overloads, rows.size() == before));
    }

    private List<Double> totals(List<Overload> overloads, boolean allHadRows) {
        List<Double> totalMw = new ArrayList<>(Collections.nCopies(draft.problem.periodCount(), 0.0));
        for (Overload overload : overloads) {
            int t = overload.period();
            boolean soft = Double.isFinite(draft.problem.penalties().overload())
                    || (draft.measures(Aim.Miss.OVERLOAD, t) && allHadRows);
            if (!soft && overload.excessMw() > ROUNDING_MW) {
                return List.of();
            }
            totalMw.set(t, totalMw.get(t) + overload.excessMw());
        }
        return totalMw;
    }

    private List<Overload> watchWorst(List<Overload> overloads) {
        watch(
                overloads.stream()
                        .sorted(Comparator.comparingDouble(each -> -each.excessMw() / Math.abs(each.flowMw())))
                        .map(this::watched),
                true);
        return overloads;
    }

    private Watched watched(Overload overload) {
        int t = overload.period();
        return new Watched(t, overload.limit(), isHard(t) || overload.flowMw() > 0 ? 1 : -1);
    }

    private boolean isHard(int t) {
        return !Double.isFinite(draft.problem.penalties().overload()) && !draft.measures(Aim.Miss.OVERLOAD, t);
    }

    private void watch(Stream<Watched> limits, boolean rationed) {
        Map<Integer, List<Watched>> newByPeriod = limits.filter(each -> !rows.containsKey(each))
                .collect(Collectors.groupingBy(Watched::period, TreeMap::new, Collectors.toList()));
        newByPeriod.forEach((t, added) -> {
            Grid grid = Objects.requireNonNull(draft.problem.grid());
            PeriodFlows period = flows.computeIfAbsent(t, absent -> new PeriodFlows(draft, balance, grid, t));
            period.expect(added.size());
            int count = rationed ? Math.min(added.size(), period.mostInARound()) : added.size();
            for (Watched watched : added.subList(0, count)) {
                period.add(addRow(watched, grid.limitMw(watched.limit)), watched.limit, watched.direction);
            }
        });
    }

    private int addRow(Watched watched, double limitMw) {
        int t = watched.period;
        int row = draft.model.addRow(isHard(t) ? -limitMw : -Draft.UNLIMITED, limitMw);
        draft.soften(row, -1);
        if (isHard(t)) {
            draft.soften(row, 1);
        } else {
            draft.add(row, overloadColumns.computeIfAbsent(List.of(t, watched.limit.line()), line -> overload(t)), -1);
        }
        rows.put(watched, row);
        return row;
    }

    private int overload(int t) {
        return draft.slack(Aim.Miss.OVERLOAD, t, draft.problem.penalties().overload(), Draft.UNLIMITED);
    }
}
