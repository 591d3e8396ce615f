package dev.windlass.solver;

import dev.windlass.model.Losses;
import dev.windlass.model.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Transmission losses {@code Pᵀ·B·P + b0·P + b00}, with B made symmetric, which leaves the losses as they are. */
public final class LossModel {
    private final int units;
    private final double[][] b;
    private final double[] b0;
    private final double fixedMw;
    private @Nullable LossCurvature curvature;

    private LossModel(int units, double[][] b, double[] b0, double fixedMw) {
        this.units = units;
        this.b = b;
        this.b0 = b0;
        this.fixedMw = fixedMw;
    }

    public static LossModel of(@Nullable Losses losses, int units) {
        if (losses == null) {
            return new LossModel(units, new double[0][], new double[units], 0);
        }
        Vector b0 = losses.b0();
        return new LossModel(
                units, symmetric(losses.b(), units), b0 == null ? new double[units] : b0.toArray(), losses.b00Mw());
    }

    private static double[][] symmetric(@Nullable List<Vector> rows, int units) {
        if (rows == null) {
            return new double[0][];
        }
        double[][] b = new double[units][units];
        boolean any = false;
        for (int i = 0; i < units; i++) {
            for (int j = 0; j < units; j++) {
                b[i][j] = (rows.get(i).get(j) + rows.get(j).get(i)) / 2;
                any |= b[i][j] != 0;
            }
        }
        return any ? b : new double[0][];
    }

    /** Worked out once, since it takes a few factorisations of B. */
    public synchronized LossCurvature curvature(Control control) {
        if (curvature == null) {
            curvature = new LossCurvature(this, units, control);
        }
        return curvature;
    }

    /** Whether B has an entry other than 0. */
    public boolean isQuadratic() {
        return b.length > 0;
    }

    public double b(int i, int j) {
        return b.length == 0 ? 0 : b[i][j];
    }

    public double b0(int i) {
        return b0[i];
    }

    public double fixedMw() {
        return fixedMw;
    }

    /** {@code (B·v)ᵢ}. */
    public double rowTimes(int i, double[] v) {
        if (b.length == 0) {
            return 0;
        }
        double[] row = b[i];
        double sum = 0;
        for (int j = 0; j < units; j++) {
            sum += row[j] * v[j];
        }
        return sum;
    }

    public double lossMw(double[] mw) {
        double loss = fixedMw;
        for (int i = 0; i < units; i++) {
            loss += (b0[i] + rowTimes(i, mw)) * mw[i];
        }
        return loss;
    }

    /** {@code Pᵀ·B·P}. */
    public double quadraticMw(double[] mw) {
        double loss = 0;
        for (int i = 0; i < units; i++) {
            loss += rowTimes(i, mw) * mw[i];
        }
        return loss;
    }

    /** What reaches the load: output less losses. */
    public double deliveredMw(double[] mw) {
        double output = 0;
        for (int i = 0; i < units; i++) {
            output += mw[i];
        }
        return output - lossMw(mw);
    }

    /** The share of one more MW from unit i that reaches the load. */
    public double deliveredShare(int i, double[] mw) {
        return 1 - b0[i] - 2 * rowTimes(i, mw);
    }
}
