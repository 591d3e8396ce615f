package dev.windlass.solver.horizon.internal.convex;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Period;
import dev.windlass.solver.horizon.internal.cells.Boxes;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.internal.curves.UnitShape;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A convex stand-in for a horizon. A cell's cost is a parabola plus its row's segments, and its emission is the true
 * curve plus a parabola that makes it convex. The balance and the caps may be broken at a price, so the model always
 * has a solution. Rows are in the order: cells, ramps, each period's balance and hourly cap, the total cap.
 */
public final class ConvexModel {
    /** Aiming this fraction under a cap leaves room for the last rounding. */
    private static final double CAP_MARGIN = 1e-11;

    /** The first breach price is so many times the steepest price, and each further one so many times the last. */
    public static final double BREACH_PRICE_STEP = 1e3;

    /** Where {@link #emission} writes. */
    static final int VALUE = 0;

    static final int SLOPE = 1;
    static final int CURVATURE = 2;

    /** A shorter segment has no interior. In typical ranges. */
    private static final double SHORTEST_SEGMENT = 1e-11;

    final Horizon horizon;
    final Rows rows;
    final double breachPrice;
    final double[] costCurvature;

    /** Coupling rows for each period: the balance, and the hourly cap if there is one. */
    final int rowsPerPeriod;

    final int couplingRows;
    private final double[] bend;
    private final double[] bendFromMw;
    private final double[] bendToMw;

    /** Opens the row of one cell, and sets its curvature and bend. */
    interface CellShaper {
        void shape(ConvexModel model, int cell);
    }

    ConvexModel(Horizon horizon, double breachPrice, CellShaper shaper) {
        this.horizon = horizon;
        this.breachPrice = breachPrice;
        int cells = horizon.cells();
        rowsPerPeriod = horizon.hasHourlyCaps() ? 2 : 1;
        couplingRows = rowsPerPeriod * horizon.periods + (horizon.hasTotalCap() ? 1 : 0);
        rows = new Rows(2 * cells + couplingRows, SHORTEST_SEGMENT * horizon.fleet.sizeMw);
        costCurvature = new double[cells];
        bend = new double[cells];
        bendFromMw = new double[cells];
        bendToMw = new double[cells];
        for (int c = 0; c < cells; c++) {
            shaper.shape(this, c);
        }
        for (int c = 0; c < cells; c++) {
            addRamp(c);
        }
        addCouplingRows();
    }

    public static double firstBreachPrice(Horizon horizon) {
        return BREACH_PRICE_STEP * horizon.steepestPrice();
    }

    /** Adds to a cell's emission the least multiple of {@code (P − from)·(P − to)} that makes it convex in its row. */
    void bendEmission(int cell, double fromMw, double toMw) {
        UnitShape shape = horizon.shape(cell);
        Curve emission = shape.unit.emission();
        if (emission.quadratic() < 0 || emission.expAmplitude() < 0) {
            bend[cell] = Math.max(0, -shape.leastEmissionCurvature(rows.low[cell], rows.high(cell)) / 2);
            bendFromMw[cell] = fromMw;
            bendToMw[cell] = toMw;
        }
    }

    /** Writes a cell's emission, its slope and its curvature into {@code out}. */
    void emission(int cell, Curve curve, double mw, double[] out) {
        double exponential = curve.expAmplitude() == 0 ? 0 : curve.expAmplitude() * Math.exp(curve.expRate() * mw);
        double left = mw - bendFromMw[cell];
        double right = mw - bendToMw[cell];
        out[VALUE] = curve.constant()
                + (curve.linear() + curve.quadratic() * mw) * mw
                + exponential
                + bend[cell] * left * right;
        out[SLOPE] = curve.linear()
                + 2 * curve.quadratic() * mw
                + curve.expRate() * exponential
                + bend[cell] * (left + right);
        out[CURVATURE] =
                Math.max(0, 2 * (curve.quadratic() + bend[cell]) + curve.expRate() * curve.expRate() * exponential);
    }

    boolean hasHourlyCaps() {
        return rowsPerPeriod == 2;
    }

    int rampRow(int cell) {
        return horizon.cells() + cell;
    }

    int firstCouplingRow() {
        return 2 * horizon.cells();
    }

    /** A coupling row's place among its own kind, as the Newton matrix counts them. */
    int couplingIndex(int row) {
        return row - firstCouplingRow();
    }

    int balanceRow(int t) {
        return firstCouplingRow() + rowsPerPeriod * t;
    }

    int hourlyCapRow(int t) {
        return balanceRow(t) + 1;
    }

    int totalCapRow() {
        return rows.count() - 1;
    }

    private void addRamp(int c) {
        int before = c - horizon.units;
        if (!horizon.boxes.tied(c)) {
            rows.skip();
            return;
        }
        Generator unit = horizon.unit(c);
        double least = rows.low[c] - rows.high(before);
        double most = rows.high(c) - rows.low[before];
        if (least >= -unit.fallMw() - Boxes.ROUNDING_MW && most <= unit.riseMw() + Boxes.ROUNDING_MW) {
            rows.skip();
            return;
        }
        // A side that cannot bind is set well clear of the boxes, where it shares no multiplier with them.
        double from = Math.max(-unit.fallMw(), least - horizon.fleet.sizeMw);
        rows.open(from);
        rows.add(Math.min(unit.riseMw(), most + horizon.fleet.sizeMw) - from, 0);
    }

    private void addCouplingRows() {
        double leastTotal = 0;
        double mostTotal = 0;
        boolean capped = hasHourlyCaps() || horizon.hasTotalCap();
        for (int t = 0; t < horizon.periods; t++) {
            addBalance(t);
            double[] range = capped ? emissionRange(t) : new double[2];
            if (hasHourlyCaps()) {
                addCap(horizon.period(t).emissionCap(), range[0], range[1]);
            }
            leastTotal += range[0];
            mostTotal += range[1];
        }
        if (horizon.hasTotalCap()) {
            addCap(horizon.problem.emissionCapTotal(), leastTotal, mostTotal);
        }
    }

    /** The expression is the delivered power; as it rises, a shortage ends, renewables give way, a surplus begins. */
    private void addBalance(int t) {
        int n = horizon.units;
        double[] low = Arrays.copyOfRange(rows.low, t * n, (t + 1) * n);
        double[] high =
                IntStream.range(t * n, (t + 1) * n).mapToDouble(rows::high).toArray();
        Period period = horizon.period(t);
        double from = period.demandMw() - period.renewableMaxMw();
        double to = period.demandMw() - period.renewableMinMw();
        double shortage = Math.max(0, from - horizon.losses().deliveredMw(low)) + horizon.fleet.sizeMw;
        rows.open(from - shortage);
        rows.add(shortage, -breachPrice);
        rows.add(to - from, -horizon.goal.renewablePrice(period));
        rows.add(Math.max(0, horizon.losses().deliveredMw(high) - to) + horizon.fleet.sizeMw, breachPrice);
    }

    /** The expression is emission over the fleet's typical slope, so that it too is in MW. */
    private void addCap(double cap, double least, double most) {
        double slope = horizon.fleet.emissionSlope;
        double room = horizon.fleet.sizeMw;
        double limit = Double.isInfinite(cap) ? Double.POSITIVE_INFINITY : cap - CAP_MARGIN * Math.abs(cap);
        double to = Math.min(limit / slope, most / slope + room);
        double from = Math.min(to, least / slope) - room;
        rows.open(from);
        rows.add(to - from, 0);
        rows.add(Math.max(0, most / slope - to) + room, breachPrice);
    }

    /** A convex curve lies above its tangent in the middle, and below the higher of its ends. */
    private double[] emissionRange(int t) {
        double[] range = new double[2];
        double[] at = new double[3];
        for (int i = 0; i < horizon.units; i++) {
            int c = t * horizon.units + i;
            Curve curve = horizon.unit(c).emission();
            double low = rows.low[c];
            double high = rows.high(c);
            emission(c, curve, (low + high) / 2, at);
            range[0] += at[VALUE] - Math.abs(at[SLOPE]) * (high - low) / 2;
            emission(c, curve, low, at);
            double atLow = at[VALUE];
            emission(c, curve, high, at);
            range[1] += Math.max(atLow, at[VALUE]);
        }
        return range;
    }
}
