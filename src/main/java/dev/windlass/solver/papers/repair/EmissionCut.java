package dev.windlass.solver.papers.repair;

import dev.windlass.solver.Curve;
import dev.windlass.solver.Problem;

/** Moves one period's outputs towards its cleanest balanced dispatch, as far as a given cut in emission needs. */
final class EmissionCut {
    private final Problem problem;
    private final Window window;
    private final Window betweenZones;
    private final Levelling levelling;
    private final double[] slope;
    private final double[] curvature;
    private final double[] cleanestMw;

    EmissionCut(Problem problem, Window window, Levelling levelling) {
        this.problem = problem;
        this.window = window;
        this.levelling = levelling;
        betweenZones = new Window(problem);
        slope = new double[problem.unitCount() + 1];
        curvature = new double[slope.length];
        cleanestMw = new double[slope.length];
    }

    /**
     * One Newton step, which leaves the balance right only to first order.
     *
     * @return false if no step lowers the emission
     */
    boolean step(double[] mw, double demandMw, double cut) {
        if (!fitModel(mw)) {
            return false;
        }
        betweenZones.betweenZones(window, mw);
        levelling.solve(mw, demandMw, betweenZones, cleanestMw);
        if (window.zoned() && fall(mw) - bend(mw) < cut) {
            levelling.solve(mw, demandMw, window, cleanestMw);
        }
        double fall = fall(mw);
        double bend = bend(mw);
        if (fall <= 1e-9 * cut) {
            return false;
        }
        // The emission falls by fall·θ − bend·θ² along the step.
        double discriminant = fall * fall - 4 * bend * cut;
        double length = discriminant <= 0 ? 1 : Math.min(1, 2 * cut / (fall + Math.sqrt(discriminant)));
        for (int i = 0; i < mw.length; i++) {
            mw[i] += length * (cleanestMw[i] - mw[i]);
        }
        window.snap(mw);
        return true;
    }

    private boolean fitModel(double[] mw) {
        double steepest = 0;
        double widest = 0;
        for (int i = 0; i < mw.length; i++) {
            Curve emission = i < problem.unitCount() ? problem.unit(i).emission() : Curve.ZERO;
            slope[i] = emission.smoothSlope(mw[i]);
            curvature[i] = Math.max(0, emission.smoothCurvature(mw[i]));
            steepest = Math.max(steepest, Math.abs(slope[i]));
            widest = Math.max(widest, window.highMw[i] - window.lowMw[i]);
        }
        if (steepest == 0 || widest == 0) {
            return false;
        }
        for (int i = 0; i < mw.length; i++) {
            // A straight curve needs a little curvature for the step to be finite.
            levelling.curvature[i] = Math.max(curvature[i], 1e-3 * steepest / widest);
            levelling.idealMw[i] = mw[i] - slope[i] / levelling.curvature[i];
        }
        return true;
    }

    private double fall(double[] mw) {
        double fall = 0;
        for (int i = 0; i < mw.length; i++) {
            fall -= slope[i] * (cleanestMw[i] - mw[i]);
        }
        return fall;
    }

    private double bend(double[] mw) {
        double bend = 0;
        for (int i = 0; i < mw.length; i++) {
            bend += curvature[i] / 2 * (cleanestMw[i] - mw[i]) * (cleanestMw[i] - mw[i]);
        }
        return bend;
    }
}
