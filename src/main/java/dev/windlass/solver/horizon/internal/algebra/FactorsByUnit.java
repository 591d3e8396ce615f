package dev.windlass.solver.horizon.internal.algebra;

import dev.windlass.solver.Control;
import java.util.Arrays;

/**
 * Eliminates each unit's chain first, which leaves {@code E + A·H⁻¹·Aᵀ} over the periods. The work is linear in the
 * units, and in the periods too unless ramps tie long runs of them together.
 */
final class FactorsByUnit implements NewtonMatrix.Factors {
    /** The logarithm of the correlation below which two periods of a chain count as apart. */
    private static final double NEGLIGIBLE = Math.log(1e-15);

    /** Up to so many periods, the matrix over them is taken as full. */
    static final int SHORT_HORIZON = 48;

    /** Stops a column well before subnormal numbers, which are slow. */
    private static final double VANISHED = 1e-60;

    private static final int PERIODS_PER_POLL = 16;

    private final NewtonMatrix matrix;
    private final int units;
    private final double[] pivotInverse;
    private final double[] carry;
    private final double[] inverseDiagonal;
    private final double[] scratch;

    /** For each cell, the earliest period that it is tied to. */
    private final int[] reach;

    private final int[] firstColumns;
    private final Skyline schur = new Skyline();

    FactorsByUnit(NewtonMatrix matrix) {
        this.matrix = matrix;
        units = matrix.units;
        int cells = matrix.ground.length;
        pivotInverse = new double[cells];
        carry = new double[cells];
        inverseDiagonal = new double[cells];
        scratch = new double[cells];
        reach = new int[cells];
        firstColumns = new int[matrix.softness.length];
    }

    /** Factorises the chains, which {@link #factorise} relies on, and returns the multiplications that it will take. */
    double prepare() {
        int cells = carry.length;
        // Springs in series: no term is subtracted, so stiff links lose no digits.
        double[] stiffness = scratch;
        for (int c = 0; c < cells; c++) {
            stiffness[c] = matrix.ground[c] + (c < units ? 0 : carry[c - units] * stiffness[c - units]);
            double next = c + units < cells ? matrix.link[c + units] : 0;
            pivotInverse[c] = 1 / (stiffness[c] + next);
            carry[c] = next * pivotInverse[c];
        }
        for (int c = cells - 1; c >= 0; c--) {
            inverseDiagonal[c] =
                    pivotInverse[c] + (c + units < cells ? carry[c] * carry[c] * inverseDiagonal[c + units] : 0);
        }
        if (matrix.periods > SHORT_HORIZON) {
            findReach();
        }
        int rows = matrix.rowsPerPeriod;
        double work = 0;
        for (int t = 0; t < matrix.periods; t++) {
            int earliest = t;
            for (int c = t * units; c < (t + 1) * units; c++) {
                earliest = Math.min(earliest, reach[c]);
                work += 2.0 * rows * rows * (t - reach[c] + 1);
            }
            Arrays.fill(firstColumns, t * rows, (t + 1) * rows, earliest * rows);
            work += rows * Math.pow(rows * (t - earliest + 1.0), 2) / 2;
        }
        return work;
    }

    private void findReach() {
        double[] decay = scratch;
        for (int c = 0; c < carry.length; c++) {
            if (c < units) {
                decay[c] = 0;
                continue;
            }
            int before = c - units;
            double correlation = carry[before] * Math.sqrt(inverseDiagonal[c] / inverseDiagonal[before]);
            decay[c] = decay[before] + Math.max(2 * NEGLIGIBLE, Math.min(0, Math.log(correlation)));
            reach[c] = reach[before];
            while (decay[c] - decay[reach[c] * units + c % units] < NEGLIGIBLE) {
                reach[c]++;
            }
        }
    }

    @Override
    public boolean factorise(Control control) {
        schur.reset(firstColumns);
        for (int row = 0; row < firstColumns.length; row++) {
            schur.add(row, row, matrix.softness[row]);
        }
        for (int t = 0; t < matrix.periods; t++) {
            if ((t + 1) % PERIODS_PER_POLL == 0 && control.stopped()) {
                return false;
            }
            for (int row = 0; row < matrix.rowsPerPeriod; row++) {
                for (int column = 0; column < matrix.rowsPerPeriod; column++) {
                    addChains(t, row, column);
                }
            }
        }
        if (matrix.hasTotalCap) {
            addTotalCap();
        }
        return schur.factorise(control);
    }

    /** Above its diagonal, a column of H⁻¹ shrinks by each cell's carry. */
    private void addChains(int t, int rowKind, int columnKind) {
        int rows = matrix.rowsPerPeriod;
        int row = t * rows + rowKind;
        double[] columnGradient = matrix.gradient[columnKind];
        for (int cell = t * units; cell < (t + 1) * units; cell++) {
            double entry = matrix.gradient[rowKind][cell] * inverseDiagonal[cell];
            if (columnKind <= rowKind) {
                schur.add(row, t * rows + columnKind, entry * columnGradient[cell]);
            }
            for (int s = t - 1, c = cell - units; s >= reach[cell] && Math.abs(entry) > VANISHED; s--, c -= units) {
                entry *= carry[c];
                schur.add(row, s * rows + columnKind, entry * columnGradient[c]);
            }
        }
    }

    private void addTotalCap() {
        System.arraycopy(matrix.gradient[NewtonMatrix.EMISSION], 0, scratch, 0, scratch.length);
        solveChains(scratch);
        double[] products = new double[firstColumns.length];
        matrix.addRowProducts(1, scratch, products);
        for (int column = 0; column < products.length; column++) {
            schur.add(products.length - 1, column, products[column]);
        }
    }

    @Override
    public void solve(double[] cells, double[] rows) {
        System.arraycopy(cells, 0, scratch, 0, cells.length);
        solveChains(scratch);
        for (int row = 0; row < rows.length; row++) {
            rows[row] = -rows[row];
        }
        matrix.addRowProducts(1, scratch, rows);
        schur.solve(rows);
        matrix.addCellProducts(-1, rows, cells);
        solveChains(cells);
    }

    private void solveChains(double[] b) {
        for (int c = units; c < b.length; c++) {
            b[c] += carry[c - units] * b[c - units];
        }
        for (int c = b.length - 1; c >= 0; c--) {
            b[c] = b[c] * pivotInverse[c] + (c + units < b.length ? carry[c] * b[c + units] : 0);
        }
    }
}
