package dev.windlass.solver.internal.network;

import dev.windlass.model.internal.flow.PowerFlow;
import dev.windlass.model.internal.flow.Topology;
import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.linear.LinearModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One period's angles as columns of a model, each with its bus's balance: {@code Σ injections − Σ flows out = demand}. A limit
 * then takes two or four entries, where shift factors take one for every plant. An island's first bus has neither, so
 * these rows only define the angles, and the model means what it does on shift factors.
 */
public final class BusAngles {
    private static final int NONE = -1;

    private final Grid grid;
    private final PowerFlow flow;
    private final Topology topology;
    private final LinearModel model;
    private final int firstColumn;
    private final int firstRow;
    private final int count;

    /** By bus, among the columns and among the rows. */
    private final int[] place;

    /** The columns' unit, in which a typical line carries about 1 MW. */
    private final double radians;

    /** Adds the columns and the rows, as yet with no plant. What the phase shifters drive is left out of the angles. */
    public BusAngles(Grid grid, LinearModel model, IntToDoubleFunction demandMw) {
        this.grid = grid;
        this.model = model;
        flow = grid.flow();
        topology = flow.topology();
        firstColumn = model.columns();
        firstRow = model.rows();
        radians = Math.scalb(1.0, -Math.getExponent(grid.typicalSusceptance()));
        place = new int[grid.busCount()];
        for (int bus = 0; bus < place.length; bus++) {
            place[bus] = topology.isReference(bus) ? NONE : model.rows() - firstRow;
            if (place[bus] != NONE) {
                model.addRow(demandMw.applyAsDouble(bus), demandMw.applyAsDouble(bus));
                model.addColumn(0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
        }
        count = model.rows() - firstRow;
        for (int line = 0; line < grid.lineCount(); line++) {
            addAcross(row(topology.from(line)), line, -1);
            addAcross(row(topology.to(line)), line, 1);
        }
    }

    /** Lets a column feed a bus. */
    public void inject(int bus, int column, double coefficient) {
        if (place[bus] != NONE) {
            model.add(row(bus), column, coefficient);
        }
    }

    /** Adds a multiple of the limited flow to a row. */
    public void addFlow(int row, LineLimit limit, double weight) {
        addAcross(row, limit.line(), weight);
        if (!limit.isIntact()) {
            addAcross(row, limit.outage(), weight * grid.outageFactor(limit));
        }
        model.addConstant(row, weight * grid.circulatingMw(limit));
    }

    /** Puts the angles into a basis in their rows' place, unless they are among the columns that it already knows. */
    public void enter(Basis basis, int knownColumns) {
        if (firstColumn >= knownColumns) {
            Arrays.fill(basis.columns, firstColumn, firstColumn + count, Basis.BASIC);
            Arrays.fill(basis.rows, firstRow, firstRow + count, Basis.AT_LOW);
        }
    }

    /** Gives the balances the multipliers under which no angle has a reduced cost, given those of the flows. */
    public void price(List<LineLimit> limits, double[] weights, double[] multipliers) {
        double[] byBus = grid.weightedShiftFactors(limits, weights);
        for (int bus = 0; bus < byBus.length; bus++) {
            if (place[bus] != NONE) {
                multipliers[row(bus)] = byBus[bus];
            }
        }
    }

    /** Sets the angles' entries in an array by column. */
    public void fillColumns(double[] byColumn, double value) {
        Arrays.fill(byColumn, firstColumn, firstColumn + count, value);
    }

    /** Sets the balances' entries in an array by row. */
    public void fillRows(double[] byRow, double value) {
        Arrays.fill(byRow, firstRow, firstRow + count, value);
    }

    private int row(int bus) {
        return place[bus] == NONE ? NONE : firstRow + place[bus];
    }

    private void addAcross(int row, int line, double weight) {
        double coefficient = weight * radians * flow.susceptance(line);
        addAngle(row, topology.from(line), coefficient);
        addAngle(row, topology.to(line), -coefficient);
    }

    private void addAngle(int row, int bus, double coefficient) {
        if (row != NONE && place[bus] != NONE) {
            model.add(row, firstColumn + place[bus], coefficient);
        }
    }
}
