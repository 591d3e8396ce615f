package dev.windlass.solver.horizon.internal.algebra;

import dev.windlass.solver.Control;

/**
 * Orders the matrix period by period, which makes it a band as wide as the fleet. The work is linear in the periods
 * however long the ramps bind, and cubic in the units.
 */
final class FactorsByPeriod implements NewtonMatrix.Factors {
    private final NewtonMatrix matrix;
    private final int width;
    private final int[] firstColumns;
    private final double[] ordered;
    private final Skyline band = new Skyline();

    FactorsByPeriod(NewtonMatrix matrix) {
        this.matrix = matrix;
        width = matrix.units + matrix.rowsPerPeriod;
        firstColumns = new int[matrix.ground.length + matrix.softness.length];
        ordered = new double[firstColumns.length];
        for (int row = 0; row < matrix.periods * width; row++) {
            boolean isCell = row % width < matrix.units;
            firstColumns[row] = !isCell ? row - row % width : row < width ? row : row - width;
        }
    }

    /** The multiplications that {@link #factorise} takes. */
    static double work(NewtonMatrix matrix) {
        return matrix.periods * Math.pow(matrix.units + matrix.rowsPerPeriod + 2.0, 3) / 2;
    }

    @Override
    public boolean factorise(Control control) {
        band.reset(firstColumns);
        int last = firstColumns.length - 1;
        for (int t = 0; t < matrix.periods; t++) {
            for (int i = 0; i < matrix.units; i++) {
                int c = t * matrix.units + i;
                int at = t * width + i;
                band.add(at, at, matrix.ground[c] + matrix.link[c]);
                if (t > 0) {
                    band.add(at - width, at - width, matrix.link[c]);
                    band.add(at, at - width, -matrix.link[c]);
                }
                for (int kind = 0; kind < matrix.rowsPerPeriod; kind++) {
                    band.add(t * width + matrix.units + kind, at, matrix.gradient[kind][c]);
                }
                if (matrix.hasTotalCap) {
                    band.add(last, at, matrix.gradient[NewtonMatrix.EMISSION][c]);
                }
            }
        }
        for (int row = 0; row < matrix.softness.length; row++) {
            band.add(place(row), place(row), -matrix.softness[row]);
        }
        return band.factorise(control);
    }

    @Override
    public void solve(double[] cells, double[] rows) {
        for (int t = 0; t < matrix.periods; t++) {
            System.arraycopy(cells, t * matrix.units, ordered, t * width, matrix.units);
        }
        for (int row = 0; row < rows.length; row++) {
            ordered[place(row)] = rows[row];
        }
        band.solve(ordered);
        for (int t = 0; t < matrix.periods; t++) {
            System.arraycopy(ordered, t * width, cells, t * matrix.units, matrix.units);
        }
        for (int row = 0; row < rows.length; row++) {
            rows[row] = ordered[place(row)];
        }
    }

    private int place(int couplingRow) {
        int t = couplingRow / matrix.rowsPerPeriod;
        return t == matrix.periods
                ? firstColumns.length - 1
                : t * width + matrix.units + couplingRow % matrix.rowsPerPeriod;
    }
}
