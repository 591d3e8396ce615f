package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.Problem;
import dev.windlass.solver.Zones;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.network.Grid;
import dev.windlass.solver.internal.system.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Values for a formulation's columns, with the solver's rounding taken off, judged on the true curves. */
public final class Point {
    /** A value this near a limit or a node is put on it. */
    private static final double SNAP = 2e-9;

    /** A tenth of what the checker allows. */
    private static final double SLACK_MW = 1e-6;

    private final Formulation formulation;
    private final double[] x;
    private final int knownRows;

    /** @param values of a model that begins with the formulation's columns */
    public Point(Formulation formulation, double[] values) {
        this.formulation = formulation;
        LinearModel model = formulation.model();
        x = Arrays.copyOf(values, model.columns());
        knownRows = model.rows();
        for (int j = 0; j < x.length; j++) {
            double value = model.isInteger(j) ? Math.rint(x[j]) : x[j];
            x[j] = snap(value, model.columnLow(j), model.columnHigh(j));
        }
        for (Cell cell : formulation.cells()) {
            double mw = formulation.curves(cell).shape.snap(x[cell.output()], SNAP);
            x[cell.output()] = cell.runs(x) ? snap(mw, cell.lowMw(), cell.highMw()) : 0;
        }
    }

    private static double snap(double value, double low, double high) {
        return value <= low + SNAP ? low : value >= high - SNAP ? high : value;
    }

    /** Columns that joined the formulation later are 0. */
    public double[] values() {
        return x.length == formulation.model().columns()
                ? x
                : Arrays.copyOf(x, formulation.model().columns());
    }

    /** Whether it keeps every constraint but the line limits that had no row yet, which take a screening. */
    public boolean feasible() {
        return keepsRows()
                && formulation.storage().burning(values()).length == 0
                && formulation.cells().stream().noneMatch(this::inZone);
    }

    /** Whether it keeps the rows that the model had when it was found, with the true losses and emission in them. */
    public boolean keepsRows() {
        LinearModel model = formulation.model();
        double[] sums = model.rowSums(values());
        double[] tolerance = new double[sums.length];
        Arrays.fill(tolerance, SLACK_MW);
        formulation.lines().setTolerances(tolerance);
        CapRows caps = formulation.caps();
        Arrays.stream(caps.allRows()).forEach(row -> tolerance[row] = caps.tolerance(row));
        addLosses(sums);
        for (Cell cell : formulation.cells()) {
            for (int row : caps.rows(cell.period())) {
                sums[row] += cell.runs(x)
                        ? caps.perEmission() * formulation.curves(cell).capped.value(x[cell.output()])
                        : 0;
            }
        }
        return IntStream.range(0, knownRows)
                .allMatch(row -> sums[row] >= model.rowLow(row) - tolerance[row]
                        && sums[row] <= model.rowHigh(row) + tolerance[row]);
    }

    private void addLosses(double[] sums) {
        LossModel losses = formulation.problem().losses();
        if (losses.isQuadratic()) {
            double[][] mw = formulation.outputsMw(x);
            for (int t = 0; t < mw.length; t++) {
                sums[formulation.balance().row(t, 0)] -= losses.quadraticMw(mw[t]);
            }
        }
    }

    private boolean inZone(Cell cell) {
        Zones zones = formulation.problem().unit(cell.unit()).zones();
        double mw = x[cell.output()];
        return cell.runs(x) && Math.min(zones.roundUp(mw) - mw, mw - zones.roundDown(mw)) > SLACK_MW;
    }

    /** @param overloadMw by period, or empty for none */
    public Dispatch toDispatch(List<Double> overloadMw) {
        Problem problem = formulation.problem();
        Grid grid = problem.grid();
        Dispatch dispatch = new Dispatch(formulation.outputsMw(x), new double[problem.periodCount()]);
        Operation[] operations = new Operation[problem.periodCount()];
        for (int t = 0; t < operations.length; t++) {
            Operation operation = grid == null
                    ? new Operation(problem.unitCount(), problem.stores().size(), 0, 0, 0)
                    : new Operation(
                            problem.unitCount(),
                            problem.stores().size(),
                            grid.sourceCount(),
                            grid.linkCount(),
                            grid.busCount());
            dispatch.renewableMw()[t] = formulation.balance().read(t, x, operation);
            operation.reserveShortMw = formulation.reserve().shortageMw(t, x);
            operation.overloadMw = overloadMw.isEmpty() ? 0 : overloadMw.get(t);
            operations[t] = operation;
            dispatch.setOperation(t, operation);
        }
        formulation.cells().forEach(cell -> operations[cell.period()].on[cell.unit()] = cell.runs(x));
        for (StorageRows.Step step : formulation.storage().steps()) {
            operations[step.period()].storageMw[step.index()] = step.netMw(x);
            operations[step.period()].storedMwh[step.index()] = x[step.stored()];
        }
        return dispatch;
    }

    /** The aim's true total at this point's schedule. */
    public double total(Dispatch dispatch) {
        Problem problem = formulation.problem();
        return problem.value(formulation.aim().goal(), dispatch) + problem.hours() * formulation.measured(values());
    }
}
