package dev.windlass.solver.papers.repair;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Repairs one period of a vector: {@link #open} it, narrow it by its neighbours' ramps, then repair. */
public final class PeriodRepair {
    private static final int CUT_STEPS = 10;

    private final Layout layout;
    private final Problem problem;
    private final Runnable checkpoint;
    private final Window window;
    private final Window betweenZones;
    private final Levelling levelling;
    private final Balance balance;
    private final EmissionCut cut;
    private final double[] mw;
    private int period;

    /** @param checkpoint runs before each period, and may throw to end the work */
    public PeriodRepair(Layout layout, SplittableRandom random, Runnable checkpoint) {
        this.layout = layout;
        this.problem = layout.problem();
        this.checkpoint = checkpoint;
        window = new Window(problem);
        betweenZones = new Window(problem);
        levelling = new Levelling(problem);
        balance = new Balance(problem, window, random);
        cut = new EmissionCut(problem, window, levelling);
        mw = new double[layout.width()];
    }

    public PeriodRepair open(int t) {
        checkpoint.run();
        period = t;
        for (int i = 0; i < mw.length; i++) {
            window.lowMw[i] = layout.lowerMw(layout.at(t, i));
            window.highMw[i] = layout.upperMw(layout.at(t, i));
        }
        return this;
    }

    /** Keeps the period within a ramp of the one before it in {@code x}. */
    public PeriodRepair after(double[] x) {
        for (int i = 0; period > 0 && i < problem.unitCount(); i++) {
            double before = x[layout.at(period - 1, i)];
            window.narrow(
                    i,
                    before - problem.unit(i).fallMw(),
                    before + problem.unit(i).riseMw());
        }
        return this;
    }

    /** Keeps the next period of {@code x} within a ramp of this one. */
    public PeriodRepair before(double[] x) {
        for (int i = 0; period + 1 < problem.periodCount() && i < problem.unitCount(); i++) {
            double next = x[layout.at(period + 1, i)];
            window.narrow(
                    i, next - problem.unit(i).riseMw(), next + problem.unit(i).fallMw());
        }
        return this;
    }

    /** Returns by how much the period still misses its balance or its cap: 0 when it is feasible. */
    public double repair(double[] x) {
        return repair(x, problem.period(period).emissionCap());
    }

    double repair(double[] x, double emissionCap) {
        for (int i = 0; i < mw.length; i++) {
            if (window.lowMw[i] > window.highMw[i] + 4 * Window.ROUNDING_MW) {
                return window.lowMw[i] - window.highMw[i];
            }
        }
        System.arraycopy(x, layout.at(period, 0), mw, 0, mw.length);
        window.snap(mw);
        double miss = meetDemandAndCap(emissionCap);
        System.arraycopy(mw, 0, x, layout.at(period, 0), mw.length);
        return miss;
    }

    /** Spreads the mismatch over all units, so that the repair which follows ends close to the nearest feasible point. */
    PeriodRepair level(double[] x) {
        System.arraycopy(x, layout.at(period, 0), mw, 0, mw.length);
        System.arraycopy(mw, 0, levelling.idealMw, 0, mw.length);
        Arrays.fill(levelling.curvature, 1);
        window.snap(mw);
        levelling.solve(mw, demandMw(), window, mw);
        window.snap(mw);
        betweenZones.betweenZones(window, mw);
        levelling.solve(mw, demandMw(), betweenZones, mw);
        System.arraycopy(mw, 0, x, layout.at(period, 0), mw.length);
        return this;
    }

    private double meetDemandAndCap(double cap) {
        double mismatch = balance.restore(mw, demandMw());
        if (cap == Double.POSITIVE_INFINITY) {
            return mismatch;
        }
        double excess = excess(problem.emissionRate(mw), cap);
        // Each cut aims a little under the cap, because restoring the balance gives some of it back.
        for (int k = 0; k < CUT_STEPS && mismatch == 0 && excess > 0 && cut.step(mw, demandMw(), 1.01 * excess); k++) {
            mismatch = balance.restore(mw, demandMw());
            excess = excess(problem.emissionRate(mw), cap);
        }
        return mismatch + excess;
    }

    /** 0 within a hundredth of the checker's tolerance. */
    static double excess(double emission, double cap) {
        return emission - cap <= Tolerances.CAP_SHARE / 100 * Math.abs(cap) ? 0 : emission - cap;
    }

    private double demandMw() {
        return problem.period(period).demandMw();
    }
}
