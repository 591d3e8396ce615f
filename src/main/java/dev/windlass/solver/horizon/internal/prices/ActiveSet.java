package dev.windlass.solver.horizon.internal.prices;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.internal.linear.LinearModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The limits, nodes, ramps and caps that a schedule lies on, and the moves that keep it on them all.
 *
 * <p>Balances and caps are its rows. A cap's row counts emission over the fleet's typical slope, so that it too is in MW.
 */
final class ActiveSet {
    /** The interior-point method leaves an output up to about so far from the limit that holds it. */
    private static final double NEAR_MW = 2e-5;

    /** The same for very large units, as a fraction of a typical range. */
    private static final double NEAR_OF_SIZE = 1e-7;

    /** A tiny unit is near a limit only within this fraction of its own range. */
    private static final double NEAR_OF_RANGE = 1e-4;

    final Horizon horizon;
    final Dispatch dispatch;

    /** Every cell is in one. */
    final List<Run> runs = new ArrayList<>();

    /** By cell: the node or the end of its box that it lies on, or NaN. */
    private final double[] nodeMw;

    private final double[] nearMw;
    private final double rowNearMw;
    private final BitSet bindingRows = new BitSet();

    /**
     * One unit's cells from period {@code from} up to {@code to}, joined by binding ramps, so that they move as one.
     *
     * @param free whether none of them lies on a node
     */
    record Run(int unit, int from, int to, boolean free) {}

    ActiveSet(Horizon horizon, Dispatch dispatch) {
        this.horizon = horizon;
        this.dispatch = dispatch;
        double near = Math.max(NEAR_MW, NEAR_OF_SIZE * horizon.fleet.sizeMw);
        rowNearMw = Math.min(near, NEAR_OF_RANGE * horizon.fleet.sizeMw);
        nearMw = horizon.problem.units().stream()
                .mapToDouble(unit -> Math.min(near, NEAR_OF_RANGE * (unit.maxMw() - unit.minMw())))
                .toArray();
        nodeMw = IntStream.range(0, horizon.cells())
                .mapToDouble(this::nearestNode)
                .toArray();
        for (int i = 0; i < horizon.units; i++) {
            addRuns(i);
        }
        bindingRows.set(0, horizon.periods);
        for (int row = horizon.periods; row < rows(); row++) {
            bindingRows.set(row, Double.isFinite(cap(row)) && roomMw(row, dispatch) <= rowNearMw);
        }
    }

    /** Period t's balance is row t. The hourly caps follow, and then the total cap. */
    int rows() {
        return totalCapRow() + 1;
    }

    int hourlyCapRow(int t) {
        return horizon.periods + t;
    }

    int totalCapRow() {
        return 2 * horizon.periods;
    }

    boolean binds(int row) {
        return bindingRows.get(row);
    }

    /** How far a cap's row is under its cap in a schedule. */
    double roomMw(int capRow, Dispatch schedule) {
        int t = capRow - horizon.periods;
        double emission = capRow == totalCapRow()
                ? horizon.emission(schedule, 0, horizon.periods)
                : horizon.emission(schedule, t, t + 1);
        return (cap(capRow) - emission) / horizon.fleet.emissionSlope;
    }

    private double cap(int row) {
        return row == totalCapRow()
                ? horizon.problem.emissionCapTotal()
                : horizon.period(row - horizon.periods).emissionCap();
    }

    boolean onNode(int cell) {
        return !Double.isNaN(nodeMw[cell]);
    }

    /** The cell's output, put on its node if it has one. */
    double restingMw(int cell) {
        return onNode(cell) ? nodeMw[cell] : mw(cell);
    }

    boolean atRampUp(int cell) {
        return horizon.boxes.tied(cell) && rise(cell) >= horizon.boxes.riseMw(cell) - nearMw[cell % horizon.units];
    }

    boolean atRampDown(int cell) {
        return horizon.boxes.tied(cell) && -rise(cell) >= horizon.boxes.fallMw(cell) - nearMw[cell % horizon.units];
    }

    boolean renewablesCanRise(int t) {
        return dispatch.renewableMw()[t] < horizon.period(t).renewableMaxMw() - rowNearMw;
    }

    boolean renewablesCanFall(int t) {
        return dispatch.renewableMw()[t] > horizon.period(t).renewableMinMw() + rowNearMw;
    }

    /** What each free move does to the rows that bind. Its columns are the free runs, then each period's renewables. */
    LinearModel freeMoves() {
        LinearModel moves = emptyRows();
        for (Run run : runs) {
            if (run.free) {
                int column = moves.addColumn(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
                for (int t = run.from; t < run.to; t++) {
                    addOutput(moves, column, t, run.unit, 1, bindingRows);
                }
            }
        }
        for (int t = 0; t < horizon.periods; t++) {
            int column = moves.addColumn(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            moves.add(t, column, renewablesCanRise(t) && renewablesCanFall(t) ? 1 : 0);
        }
        return moves;
    }

    LinearModel emptyRows() {
        LinearModel model = new LinearModel();
        IntStream.range(0, rows()).forEach(row -> model.addRow(0, 0));
        return model;
    }

    /** Enters, in the wanted rows, what a column does that moves one output by {@code sign} MW. */
    void addOutput(LinearModel model, int column, int t, int i, double sign, BitSet wanted) {
        if (wanted.get(t)) {
            model.add(t, column, sign * horizon.losses().deliveredShare(i, dispatch.unitsMw(t)));
        }
        for (int row : new int[] {hourlyCapRow(t), totalCapRow()}) {
            if (wanted.get(row)) {
                model.add(row, column, sign * incrementalEmission(t * horizon.units + i) / horizon.fleet.emissionSlope);
            }
        }
    }

    double incrementalEmission(int cell) {
        return horizon.unit(cell).emission().smoothSlope(mw(cell));
    }

    private double mw(int cell) {
        return dispatch.unitsMw(cell / horizon.units)[cell % horizon.units];
    }

    private double rise(int cell) {
        return mw(cell) - mw(cell - horizon.units);
    }

    private double nearestNode(int cell) {
        double near = nearMw[cell % horizon.units];
        double mw = mw(cell);
        if (mw <= horizon.boxes.low[cell] + near) {
            return horizon.boxes.low[cell];
        }
        if (mw >= horizon.boxes.high[cell] - near) {
            return horizon.boxes.high[cell];
        }
        double snapped = horizon.shape(cell).snap(mw, near);
        return Arrays.binarySearch(horizon.shape(cell).nodeMw, snapped) >= 0 ? snapped : Double.NaN;
    }

    private void addRuns(int i) {
        int from = 0;
        boolean free = true;
        for (int t = 0; t < horizon.periods; t++) {
            int next = (t + 1) * horizon.units + i;
            free &= !onNode(next - horizon.units);
            if (!atRampUp(next) && !atRampDown(next)) {
                runs.add(new Run(i, from, t + 1, free));
                from = t + 1;
                free = true;
            }
        }
    }
}
