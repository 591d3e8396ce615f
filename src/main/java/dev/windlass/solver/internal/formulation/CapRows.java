package dev.windlass.solver.internal.formulation;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Curve;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.formulation.terms.Aim;
import dev.windlass.solver.internal.linear.LinearModel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The emission caps, as rates over the typical emission per MW. The rows hold the starts' emission, which counts in the
 * total alone; the units' curves are left out.
 */
public final class CapRows {
    /** Aiming this share under a cap leaves room for the last rounding. */
    private static final double MARGIN = 1e-11;

    private final Draft draft;
    private final int[] hourly;
    private final int total;

    CapRows(Draft draft) {
        this.draft = draft;
        Problem problem = draft.problem;
        hourly = new int[problem.periodCount()];
        for (int t = 0; t < hourly.length; t++) {
            hourly[t] = add(problem.period(t).emissionCap());
            if (hourly[t] != Draft.NONE && draft.measures(Aim.Miss.HOURLY_CAP, t)) {
                int excess = draft.slack(Aim.Miss.HOURLY_CAP, t, Draft.UNLIMITED, largestExcess(t));
                draft.add(hourly[t], excess, -perEmission());
            }
        }
        total = add(problem.emissionCapTotal() / problem.hours());
    }

    /** −1 without such a cap, as for {@link #total}. */
    public int hourly(int period) {
        return hourly[period];
    }

    public int total() {
        return total;
    }

    /** The rows in which a period's emission counts. */
    public int[] rows(int period) {
        if (hourly[period] == Draft.NONE) {
            return total == Draft.NONE ? new int[0] : new int[] {total};
        }
        return total == Draft.NONE ? new int[] {hourly[period]} : new int[] {hourly[period], total};
    }

    public int[] allRows() {
        return IntStream.concat(Arrays.stream(hourly), IntStream.of(total))
                .filter(row -> row != Draft.NONE)
                .toArray();
    }

    /** A row's coefficient for an emission rate. */
    public double perEmission() {
        return 1 / draft.scale.emissionPerMw();
    }

    /** Tightens the caps of a model whose solutions are to be schedules, and not bounds. */
    public void leaveMargin(LinearModel model) {
        for (int row : allRows()) {
            model.addConstant(row, MARGIN * Math.abs(cap(row)));
        }
    }

    /** Half of what the checker allows. */
    double tolerance(int row) {
        return Tolerances.CAP_SHARE / 2 * Math.abs(cap(row));
    }

    void addStarts(int[] columns, double emission) {
        for (int t = 0; t < columns.length && total != Draft.NONE; t++) {
            draft.add(total, columns[t], perStart(emission));
        }
    }

    void addKnownStart(double emission) {
        if (total != Draft.NONE) {
            draft.model.addConstant(total, perStart(emission));
        }
    }

    private double perStart(double emission) {
        return perEmission() * emission / draft.problem.hours();
    }

    private double cap(int row) {
        return row == total ? perStart(draft.problem.emissionCapTotal()) : draft.model.rowHigh(row);
    }

    private int add(double rate) {
        if (Double.isInfinite(rate)) {
            return Draft.NONE;
        }
        int row = draft.atMost(perEmission() * rate);
        draft.soften(row, -1);
        return row;
    }

    /** Each term of a curve is largest in size at one of the unit's limits. */
    private double largestExcess(int t) {
        double largest = Math.abs(draft.problem.period(t).emissionCap());
        for (Generator unit : draft.problem.units()) {
            Curve curve = unit.emission();
            for (double mw : new double[] {unit.minMw(), unit.maxMw()}) {
                largest += Math.abs(curve.constant())
                        + Math.abs(curve.linear() * mw)
                        + Math.abs(curve.quadratic() * mw * mw)
                        + Math.abs(curve.expAmplitude() * Math.exp(curve.expRate() * mw));
            }
        }
        return largest;
    }
}
