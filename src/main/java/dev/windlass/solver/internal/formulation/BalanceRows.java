package dev.windlass.solver.internal.formulation;

import dev.windlass.model.internal.Network;
import dev.windlass.solver.Period;
import dev.windlass.solver.internal.formulation.terms.Aim;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.system.Conditions;
import dev.windlass.solver.internal.system.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * In each period and island, {@code Σ injections = demand + b00}. A unit injects {@code (1 − b0)·P}; the losses'
 * quadratic part is left out. Without a network there is one bus.
 */
public final class BalanceRows {
    private final Draft draft;
    private final @Nullable Grid grid;
    private final List<OfPeriod> periods = new ArrayList<>();

    /** A column that feeds a bus. */
    record Injection(int column, int bus, double coefficient) {}

    private static final class OfPeriod {
        final List<Injection> injections = new ArrayList<>();
        final List<Injection> unserved = new ArrayList<>();
        int firstRow;
        int firstSource;
        int firstLink;
    }

    BalanceRows(Draft draft) {
        this.draft = draft;
        grid = draft.problem.grid();
        for (int t = 0; t < draft.problem.periodCount(); t++) {
            periods.add(new OfPeriod());
            addIslands(t);
            addSources(t);
            addLinks(t);
            addShedding(t);
        }
    }

    /** The balance of the bus's island. */
    public int row(int period, int bus) {
        return periods.get(period).firstRow + (grid == null ? 0 : grid.island(bus));
    }

    public int busCount() {
        return grid == null ? 1 : grid.busCount();
    }

    public double demandMw(int t, int bus) {
        Period period = draft.problem.period(t);
        return period.demandMw()
                * (grid == null ? 1 : period.conditions().demandShares().get(bus));
    }

    /** The columns that add up to the period's renewable output. */
    int[] sourceColumns(int t) {
        int first = periods.get(t).firstSource;
        return IntStream.range(first, first + (grid == null ? 1 : grid.sourceCount()))
                .toArray();
    }

    List<Injection> injections(int t) {
        return periods.get(t).injections;
    }

    /** By bus: what it is given, less its demand. */
    double[] netInjectionsMw(int t, double[] x) {
        double[] netMw = new double[busCount()];
        Arrays.setAll(netMw, bus -> -demandMw(t, bus));
        injections(t).forEach(each -> netMw[each.bus] += each.coefficient * x[each.column]);
        return netMw;
    }

    void addUnit(Cell cell) {
        int bus = grid == null ? 0 : grid.unitBus(cell.unit());
        inject(cell.period(), cell.output(), bus, 1 - draft.problem.losses().b0(cell.unit()));
    }

    void addStore(StorageRows.Step step) {
        int bus = grid == null ? 0 : grid.storeBus(step.index());
        inject(step.period(), step.discharge(), bus, 1);
        inject(step.period(), step.charge(), bus, -1);
    }

    /** Fills in the period's links and unserved demand, and returns its renewable output. */
    double read(int t, double[] x, Operation operation) {
        OfPeriod columns = periods.get(t);
        for (Injection shed : columns.unserved) {
            operation.unservedMw += shed.coefficient * x[shed.column];
            if (grid != null) {
                operation.busUnservedMw[shed.bus] += shed.coefficient * x[shed.column];
            }
        }
        if (grid == null) {
            return x[columns.firstSource];
        }
        System.arraycopy(x, columns.firstSource, operation.sourcesMw, 0, grid.sourceCount());
        System.arraycopy(x, columns.firstLink, operation.linksMw, 0, grid.linkCount());
        return draft.problem
                .period(t)
                .allowedRenewableMw(Arrays.stream(operation.sourcesMw).sum());
    }

    private void addIslands(int t) {
        LinearModel model = draft.model;
        periods.get(t).firstRow = model.rows();
        for (int island = 0; island < (grid == null ? 1 : grid.islandCount()); island++) {
            double fixedMw = draft.problem.losses().fixedMw();
            int row = model.addRow(fixedMw, fixedMw);
            draft.soften(row, 1);
            draft.soften(row, -1);
        }
        for (int bus = 0; bus < busCount(); bus++) {
            model.addConstant(row(t, bus), -demandMw(t, bus));
        }
        model.addOffset(draft.goal.offset(draft.problem.period(t), draft.problem.losses()));
    }

    private void addSources(int t) {
        Period period = draft.problem.period(t);
        double price = draft.goal.renewablePrice(period);
        periods.get(t).firstSource = draft.model.columns();
        if (grid == null) {
            inject(t, draft.model.addColumn(price, period.renewableMinMw(), period.renewableMaxMw()), 0, 1);
            return;
        }
        Conditions conditions = period.conditions();
        for (int s = 0; s < grid.sourceCount(); s++) {
            int column = draft.model.addColumn(
                    price,
                    conditions.sourceMinMw().get(s),
                    conditions.sourceMaxMw().get(s));
            inject(t, column, grid.sourceBus(s), 1);
        }
    }

    private void addLinks(int t) {
        periods.get(t).firstLink = draft.model.columns();
        for (int k = 0; grid != null && k < grid.linkCount(); k++) {
            Network.Link link = grid.network().links().get(k);
            int column = draft.model.addColumn(0, link.minMw(), link.maxMw());
            inject(t, column, grid.linkFrom(k), -1);
            inject(t, column, grid.linkTo(k), 1);
        }
    }

    /** A bus sheds at most its demand. A surplus is only ever dumped to measure it, and then reads as negative. */
    private void addShedding(int t) {
        double price = draft.problem.penalties().unserved();
        for (int bus = 0; bus < busCount(); bus++) {
            boolean unlimited = grid == null && draft.measures(Aim.Miss.SHORTAGE, t);
            double mostMw = unlimited ? draft.scale.totalMw() : demandMw(t, bus);
            int shed = mostMw > 0 ? draft.slack(Aim.Miss.SHORTAGE, t, price, mostMw) : Draft.NONE;
            if (shed != Draft.NONE) {
                periods.get(t).unserved.add(inject(t, shed, bus, 1));
            }
            int dumped = draft.slack(Aim.Miss.SURPLUS, t, Draft.UNLIMITED, draft.scale.totalMw());
            if (dumped != Draft.NONE) {
                periods.get(t).unserved.add(inject(t, dumped, bus, -1));
            }
        }
    }

    private Injection inject(int t, int column, int bus, double coefficient) {
        Injection injection = new Injection(column, bus, coefficient);
        periods.get(t).injections.add(injection);
        draft.add(row(t, bus), column, coefficient);
        return injection;
    }
}
