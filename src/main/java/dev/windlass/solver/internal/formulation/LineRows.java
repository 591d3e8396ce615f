package dev.windlass.solver.internal.formulation;

import dev.windlass.model.internal.Contingencies;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.network.BusAngles;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.network.LineLimit;
import dev.windlass.solver.internal.network.Overload;
import dev.windlass.solver.internal.network.ShiftFactors;
import dev.windlass.solver.internal.system.Injections;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The lines' limits, each added once a schedule has broken it. A hard one is {@code −limit ≤ flow ≤ limit}. A soft one is
 * {@code ±flow − overload ≤ limit} in the direction that broke it, with one overload for all of a line's states in a
 * period. A flow is {@code offset + Σ shiftFactor·injection} while its period has few limits, and is written on {@link
 * BusAngles} once it has many.
 */
public final class LineRows {
    /** A flow over its limit by more than this gets a row. */
    private static final double OVERLOAD_MW = 1e-7;

    /** How far rounding may leave a flow over a limit that has its row. */
    private static final double ROUNDING_MW = 5e-6;

    /** A flow this near its limit is likely to be held by it. */
    private static final double TIGHT_MW = 1e-2;

    /** The engine is about as quick on a period's angles as on so many shift factors for each bus and line. */
    private static final int FACTORS_PER_ELEMENT = 10;

    private final Draft draft;
    private final BalanceRows balance;
    private final Map<Watched, Integer> rows = new LinkedHashMap<>();
    private final Map<List<Integer>, Integer> overloadColumns = new HashMap<>();
    private final Map<Integer, Long> factorsByPeriod = new HashMap<>();
    private final Map<Integer, OnAngles> anglesByPeriod = new HashMap<>();

    private record OnAngles(BusAngles angles, List<Watched> limits) {}

    /** @param direction the sign that the row gives a flow from the line's {@code from} bus */
    public record Watched(int period, LineLimit limit, int direction) {}

    /**
     * What a point does to the network.
     *
     * @param added how many limits it broke that had no row yet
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
        watchAll(other.rows.keySet());
    }

    /** Adds the limits that a schedule is on or over. */
    public void watchTight(Dispatch dispatch, BooleanSupplier stopped) {
        Grid grid = draft.problem.grid();
        if (grid != null) {
            double[][] injectionsMw = IntStream.range(0, dispatch.periods())
                    .mapToObj(t -> Injections.of(draft.problem, dispatch, t))
                    .toArray(double[][]::new);
            watch(grid.overloads(injectionsMw, -TIGHT_MW, true, stopped));
        }
    }

    /** Puts the angles that a basis does not know yet into it. */
    public void enterAngles(Basis basis, int knownColumns) {
        anglesByPeriod.values().forEach(period -> period.angles.enter(basis, knownColumns));
    }

    /**
     * The model's reduced costs. Angles have no bounds, so theirs must be exactly 0. For that this replaces the
     * multipliers of the buses' balances by those that the limits' multipliers imply.
     */
    public double[] reducedCosts(double[] multipliers) {
        for (OnAngles period : anglesByPeriod.values()) {
            period.angles.price(
                    period.limits.stream().map(Watched::limit).toList(),
                    period.limits.stream()
                            .mapToDouble(each -> each.direction * multipliers[Objects.requireNonNull(rows.get(each))])
                            .toArray(),
                    multipliers);
        }
        double[] reduced = draft.model.reducedCosts(multipliers);
        anglesByPeriod.values().forEach(period -> period.angles.fillColumns(reduced, 0));
        return reduced;
    }

    /** Sets the entries of all the rows that a screening judges, in an array by row. */
    void fillRows(double[] byRow, double value) {
        rows.values().forEach(row -> byRow[row] = value);
        anglesByPeriod.values().forEach(period -> period.angles.fillRows(byRow, value));
    }

    /**
     * Adds the limits that a point breaks. Outages are dear to screen, so they wait until the intact network adds none.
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
        List<Overload> overloads = watch(grid.overloads(injectionsMw, OVERLOAD_MW, false, stopped));
        if (grid.contingencies() != Contingencies.NONE) {
            if (rows.size() > before) {
                return new Screening(rows.size() - before, List.of());
            }
            overloads = watch(grid.overloads(injectionsMw, OVERLOAD_MW, true, stopped));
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

    private List<Overload> watch(List<Overload> overloads) {
        watchAll(overloads.stream().map(this::watched).toList());
        return overloads;
    }

    private Watched watched(Overload overload) {
        int t = overload.period();
        return new Watched(t, overload.limit(), isHard(t) || overload.flowMw() > 0 ? 1 : -1);
    }

    private boolean isHard(int t) {
        return !Double.isFinite(draft.problem.penalties().overload()) && !draft.measures(Aim.Miss.OVERLOAD, t);
    }

    private void watchAll(Collection<Watched> limits) {
        Map<Integer, List<Watched>> newByPeriod = limits.stream()
                .filter(each -> !rows.containsKey(each))
                .collect(Collectors.groupingBy(Watched::period, TreeMap::new, Collectors.toList()));
        newByPeriod.forEach(this::watchIn);
    }

    private void watchIn(int t, List<Watched> limits) {
        Grid grid = Objects.requireNonNull(draft.problem.grid());
        long factors = factorsByPeriod.merge(
                t, (long) limits.size() * balance.injections(t).size(), Long::sum);
        OnAngles onAngles = factors > (long) FACTORS_PER_ELEMENT * (grid.busCount() + grid.lineCount())
                ? anglesByPeriod.computeIfAbsent(t, absent -> new OnAngles(addAngles(grid, t), new ArrayList<>()))
                : null;
        for (Watched watched : limits) {
            double limitMw = grid.limitMw(watched.limit);
            int row = draft.model.addRow(isHard(t) ? -limitMw : -Draft.UNLIMITED, limitMw);
            if (onAngles == null) {
                addShiftFactors(row, grid.shiftFactors(watched.limit), t, watched.direction);
            } else {
                onAngles.angles.addFlow(row, watched.limit, watched.direction);
                onAngles.limits.add(watched);
            }
            draft.add(row, overloadColumns.computeIfAbsent(List.of(t, watched.limit.line()), line -> overload(t)), -1);
            draft.soften(row, -1);
            if (isHard(t)) {
                draft.soften(row, 1);
            }
            rows.put(watched, row);
        }
    }

    private void addShiftFactors(int row, ShiftFactors factors, int t, int direction) {
        double unfedFlowMw = factors.offsetMw();
        for (int bus = 0; bus < balance.busCount(); bus++) {
            unfedFlowMw -= factors.at(bus) * balance.demandMw(t, bus);
        }
        draft.model.addConstant(row, direction * unfedFlowMw);
        for (BalanceRows.Injection injection : balance.injections(t)) {
            draft.add(row, injection.column(), direction * injection.coefficient() * factors.at(injection.bus()));
        }
    }

    private BusAngles addAngles(Grid grid, int t) {
        BusAngles angles = new BusAngles(grid, draft.model);
        for (int bus = 0; bus < grid.busCount(); bus++) {
            if (angles.row(bus) != BusAngles.NONE) {
                draft.model.addConstant(angles.row(bus), -balance.demandMw(t, bus));
            }
        }
        for (BalanceRows.Injection injection : balance.injections(t)) {
            if (angles.row(injection.bus()) != BusAngles.NONE) {
                draft.add(angles.row(injection.bus()), injection.column(), injection.coefficient());
            }
        }
        return angles;
    }

    private int overload(int t) {
        return draft.slack(Aim.Miss.OVERLOAD, t, draft.problem.penalties().overload(), Draft.UNLIMITED);
    }
}
