package dev.windlass.solver.internal.formulation;

import dev.windlass.model.internal.Contingencies;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.network.LineLimit;
import dev.windlass.solver.internal.network.Overload;
import dev.windlass.solver.internal.network.ShiftFactors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The lines' limits, each added once a schedule has broken it, in the direction in which it did:
 * {@code ±(offset + Σ shiftFactor·injection) − overload ≤ limit}. A line has one overload in a period, for all its states.
 */
public final class LineRows {
    /** A flow over its limit by more than this gets a row. */
    private static final double OVERLOAD_MW = 1e-7;

    /** How far rounding may leave a flow over a limit that has its row. */
    private static final double ROUNDING_MW = 5e-6;

    private final Draft draft;
    private final BalanceRows balance;
    private final Map<Watched, Integer> rows = new LinkedHashMap<>();
    private final Map<List<Integer>, Integer> overloadColumns = new HashMap<>();

    /** @param direction 1 for a flow from the line's {@code from} bus, and −1 for one towards it */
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
        other.rows.keySet().forEach(this::watch);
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
        overloads.forEach(each -> watch(new Watched(each.period(), each.limit(), each.flowMw() > 0 ? 1 : -1)));
        return overloads;
    }

    private void watch(Watched watched) {
        if (rows.containsKey(watched)) {
            return;
        }
        Grid grid = Objects.requireNonNull(draft.problem.grid());
        int t = watched.period;
        ShiftFactors factors = grid.shiftFactors(watched.limit);
        double unfedFlowMw = factors.offsetMw();
        for (int bus = 0; bus < grid.busCount(); bus++) {
            unfedFlowMw -= factors.at(bus) * balance.demandMw(t, bus);
        }
        int row = draft.atMost(grid.limitMw(watched.limit) - watched.direction * unfedFlowMw);
        for (BalanceRows.Injection injection : balance.injections(t)) {
            draft.add(
                    row, injection.column(), watched.direction * injection.coefficient() * factors.at(injection.bus()));
        }
        draft.add(row, overloadColumns.computeIfAbsent(List.of(t, watched.limit.line()), line -> overload(t)), -1);
        draft.soften(row, -1);
        rows.put(watched, row);
    }

    private int overload(int t) {
        return draft.slack(Aim.Miss.OVERLOAD, t, draft.problem.penalties().overload(), Draft.UNLIMITED);
    }
}
