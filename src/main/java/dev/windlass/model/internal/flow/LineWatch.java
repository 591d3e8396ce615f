package dev.windlass.model.internal.flow;

import java.util.Arrays;
import java.util.List;

/** One line's worst state in each period, among the outages that it has been shown. For one thread at a time. */
final class LineWatch implements OutageFactors.Reader {
    /** An outage is named only if it is worse than the intact network by more than rounding. */
    private static final double ROUNDING_MW = 1e-9;

    /** Widens each ceiling, so that rounding cannot hide an outage that ties with the worst. */
    private static final double SAFETY = 1 + 1e-9;

    private final int line;
    private final double[][] flowsMw;
    private final double normalMw;
    private final double emergencyMw;
    private final double thresholdMw;

    /** By period: the worst outage so far, the flow after it, and the size of flow that another must reach. */
    private final int[] outage;

    private final double[] worstMw;
    private final double[] toBeatMw;

    /** The periods that the shortlist did not settle. */
    private final int[] open;

    private int openCount;

    LineWatch(int line, double[][] flowsMw, Ratings ratings, double thresholdMw) {
        this.line = line;
        this.flowsMw = flowsMw;
        this.thresholdMw = thresholdMw;
        normalMw = ratings.normalMw(line);
        emergencyMw = ratings.emergencyMw(line);
        outage = new int[flowsMw.length];
        worstMw = new double[flowsMw.length];
        toBeatMw = new double[flowsMw.length];
        open = new int[flowsMw.length];
        Arrays.fill(outage, Excess.INTACT);
        for (int t = 0; t < flowsMw.length; t++) {
            worstMw[t] = flowsMw[t][line];
            toBeatMw[t] = emergencyMw + Math.max(thresholdMw, Math.abs(worstMw[t]) - normalMw + ROUNDING_MW);
        }
    }

    /**
     * Tries the listed outages. Any other moves this line by at most the list's cutoff times the period's stretch.
     *
     * @param stretch by period, the greatest ratio of a line's flow to its weight
     */
    void consult(Shortlist list, double[] stretch) {
        for (int t = 0; t < flowsMw.length; t++) {
            if (list.greatestReach() * stretch[t] < roomMw(t)) {
                continue;
            }
            for (int place = 0; place < list.size(); place++) {
                show(t, list.outage(place), list.factor(place));
            }
            if (!list.isComplete() && list.cutoff() * stretch[t] >= roomMw(t)) {
                open[openCount++] = t;
            }
        }
    }

    boolean isSettled() {
        return openCount == 0;
    }

    @Override
    public double cutoff() {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < openCount; k++) {
            least = Math.min(least, roomMw(open[k]));
        }
        return least;
    }

    @Override
    public void read(int lost, double factor) {
        for (int k = 0; k < openCount; k++) {
            show(open[k], lost, factor);
        }
    }

    void addExcesses(List<Excess> found) {
        for (int t = 0; t < flowsMw.length; t++) {
            double excessMw = Math.abs(worstMw[t]) - (outage[t] == Excess.INTACT ? normalMw : emergencyMw);
            if (excessMw > thresholdMw) {
                found.add(new Excess(t, line, outage[t], worstMw[t], excessMw));
            }
        }
    }

    /** An outage that moves the flow by less cannot be the worst. */
    private double roomMw(int t) {
        return toBeatMw[t] / SAFETY - Math.abs(flowsMw[t][line]);
    }

    /** Ties go to the first line, so the order of showing does not matter. */
    private void show(int t, int lost, double factor) {
        double flowMw = flowsMw[t][line] + factor * flowsMw[t][lost];
        double size = Math.abs(flowMw);
        if (size > toBeatMw[t] || (size == toBeatMw[t] && lost < outage[t])) {
            outage[t] = lost;
            worstMw[t] = flowMw;
            toBeatMw[t] = size;
        }
    }
}
