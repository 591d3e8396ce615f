package dev.windlass.solver.papers.repair;

import dev.windlass.solver.Problem;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Repairs any vector into a schedule, period by period, each within a ramp of the one before. That can lead into a dead
 * end. The way out is a guide, a schedule known to be feasible: a period that keeps the guide's next period within
 * reach can always be followed.
 */
public final class Decoder {
    private static final int SHORTEST_ATTEMPT = 50;

    private final Layout layout;
    private final Problem problem;
    private final SplittableRandom random;
    private final PeriodRepair period;
    private final TotalCap totalCap;
    private double @Nullable [] guide;

    /** @param checkpoint runs before each period, and may throw to end the work */
    public Decoder(Layout layout, SplittableRandom random, Runnable checkpoint) {
        this.layout = layout;
        this.problem = layout.problem();
        this.random = random;
        period = new PeriodRepair(layout, random, checkpoint);
        totalCap = new TotalCap(layout, period);
    }

    /**
     * Repairs {@code x} in place. With a guide, only the cap on the horizon's emission can be left unmet.
     *
     * @return how far it still is from feasible, as MW plus emission: 0 when it is feasible
     */
    public double repair(double[] x) {
        double miss = 0;
        for (int t = 0; t < problem.periodCount(); t++) {
            double periodMiss = period.open(t).after(x).repair(x);
            if (periodMiss > 0 && guide != null) {
                retrace(x, t, guide);
            } else {
                miss += periodMiss;
            }
        }
        if (miss > 0) {
            return miss;
        }
        if (guide == null) {
            guide = x.clone();
        }
        return totalCap.repair(x, true);
    }

    /** A vector that is feasible but perhaps for the cap on the total, once a repair has led to one. */
    public double @Nullable [] guide() {
        return guide == null ? null : guide.clone();
    }

    /** Takes a feasible vector, which must not change afterwards, as the guide. */
    public void follow(double[] feasible) {
        guide = feasible;
    }

    /** Searches for a feasible vector, in many short attempts (zones can trap one) and a few long ones. Null proves nothing. */
    public double @Nullable [] findFeasible() {
        int attempts = problem.periodCount() == 1 ? 4 : 64;
        for (int attempt = 1; attempt <= attempts; attempt++) {
            Consensus consensus = new Consensus(layout, period, layout.draw(random));
            for (int step = 0; step < SHORTEST_ATTEMPT * Integer.lowestOneBit(attempt); step++) {
                double[] x = consensus.step();
                if (repair(x) == 0) {
                    return x;
                }
            }
        }
        return null;
    }

    /** Goes back to the last period from which the guide is within reach, and stays within reach up to the dead end. */
    private void retrace(double[] x, int deadEnd, double[] feasible) {
        int first = deadEnd;
        while (first > 0 && !reaches(x, feasible, first)) {
            first--;
        }
        for (int t = first; t <= deadEnd; t++) {
            if (period.open(t).after(x).before(feasible).repair(x) > 0) {
                System.arraycopy(feasible, layout.at(t, 0), x, layout.at(t, 0), layout.width());
            }
        }
    }

    private boolean reaches(double[] x, double[] feasible, int t) {
        for (int i = 0; i < problem.unitCount(); i++) {
            double rise = feasible[layout.at(t, i)] - x[layout.at(t - 1, i)];
            if (Math.max(
                            rise - problem.unit(i).riseMw(),
                            -rise - problem.unit(i).fallMw())
                    > Window.ROUNDING_MW) {
                return false;
            }
        }
        return true;
    }
}
