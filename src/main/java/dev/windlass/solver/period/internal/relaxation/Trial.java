package dev.windlass.solver.period.internal.relaxation;

/** The Lagrangian's minimum at one pair of multipliers, or a blend of such minima that keeps a constraint on average. */
public final class Trial {
    /** The multipliers: λ of the balance, which is the system's incremental cost, and μ of the cap. */
    public double lambda;

    public double capPrice;

    /** No feasible dispatch in the box has a lower goal. The rounding has been taken off already. */
    public double bound;

    public double rounding;

    /** The estimated constraints at the minimum, which are the dual's slopes in the two multipliers. */
    double shortfallMw;

    double excess;
    double excessRounding;

    /** The dual's second derivatives, negated. */
    double curvatureInLambda;

    double mixedCurvature;
    double curvatureInCapPrice;

    /** How far the best λ falls for each unit that μ rises. */
    double lambdaFall;

    /** Each source's output, and its least term of the Lagrangian. */
    public final double[] mw;

    final double[] term;

    /** In a blend, the extremes of the outputs that went into it. */
    public final double[] leastMw;

    public final double[] mostMw;
    boolean blended;

    public Trial(int size) {
        mw = new double[size];
        term = new double[size];
        leastMw = new double[size];
        mostMw = new double[size];
    }

    public double leastMw(int i) {
        return blended ? leastMw[i] : mw[i];
    }

    public double mostMw(int i) {
        return blended ? mostMw[i] : mw[i];
    }

    void copy(Trial other) {
        blend(other, other, 0);
    }

    /** Takes {@code weight} of the second's outputs and the rest of the first's, with the better of their bounds. */
    void blend(Trial first, Trial second, double weight) {
        Trial better = first.bound >= second.bound ? first : second;
        lambda = better.lambda;
        capPrice = better.capPrice;
        bound = better.bound;
        rounding = better.rounding;
        excessRounding = better.excessRounding;
        curvatureInLambda = better.curvatureInLambda;
        mixedCurvature = better.mixedCurvature;
        curvatureInCapPrice = better.curvatureInCapPrice;
        lambdaFall = better.lambdaFall;
        System.arraycopy(better.term, 0, term, 0, term.length);
        shortfallMw = first.shortfallMw + weight * (second.shortfallMw - first.shortfallMw);
        excess = first.excess + weight * (second.excess - first.excess);
        for (int i = 0; i < mw.length; i++) {
            double least = first.leastMw(i) < second.leastMw(i) ? first.leastMw(i) : second.leastMw(i);
            double most = first.mostMw(i) > second.mostMw(i) ? first.mostMw(i) : second.mostMw(i);
            double mixed = first.mw[i] + weight * (second.mw[i] - first.mw[i]);
            leastMw[i] = least;
            mostMw[i] = most;
            mw[i] = mixed < least ? least : mixed > most ? most : mixed;
        }
        blended = true;
    }
}
