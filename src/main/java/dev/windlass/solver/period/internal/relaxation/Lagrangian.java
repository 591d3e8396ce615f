package dev.windlass.solver.period.internal.relaxation;

import static dev.windlass.solver.period.internal.Pieces.CAPPED;
import static dev.windlass.solver.period.internal.Pieces.FROM;
import static dev.windlass.solver.period.internal.Pieces.GOAL;
import static dev.windlass.solver.period.internal.Pieces.LINEAR;
import static dev.windlass.solver.period.internal.Pieces.ROW;
import static dev.windlass.solver.period.internal.Pieces.SQUARE;
import static dev.windlass.solver.period.internal.Pieces.TO;

import dev.windlass.solver.period.internal.Box;
import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.Pieces;
import java.util.List;
import java.util.stream.IntStream;

/**
 * {@code goal + λ·shortfall + μ·excess}, on the estimates. It is at most the goal of any feasible dispatch,
 * for any λ and any cap price μ that is not negative, and each source minimises its own term in closed form.
 */
public final class Lagrangian {
    /** Of a sum, as a share of its terms' sizes. */
    private static final double ROUNDING = 1e-15;

    /** A difference counts once it is this many roundings. */
    public static final double SAFE_ROUNDINGS = 4;

    /** An interval is cut only to less than this share of itself, since a cut means fitting its ends anew. */
    private static final double WORTHWHILE_CUT = 0.7;

    private final PeriodModel model;
    private final SeparableBalance balance;
    private final Pieces[] pieces;

    public Lagrangian(PeriodModel model, SeparableBalance balance) {
        this.model = model;
        this.balance = balance;
        this.pieces = model.fleet.pieces;
    }

    public void minimise(double lambda, double capPrice, Trial into) {
        double[] curvature = balance.curvature(lambda);
        double cap = model.hasCap() ? model.cap : 0;
        double goal = 0;
        double shortfall = balance.anchorShortfallMw;
        double capped = 0;
        double goalSize = 0;
        double sizeMw = Math.abs(model.demandMw);
        double cappedSize = Math.abs(cap);
        double curvatureInLambda = 0;
        double mixedCurvature = 0;
        double curvatureInCapPrice = 0;
        int scanned = 0;
        for (int i = 0; i < model.size; i++) {
            double[] rows = pieces[i].rows;
            int end = pieces[i].end;
            double anchor = balance.anchorMw[i];
            double linear = -lambda * balance.deliveryFactor[i];
            double square = lambda * curvature[i];
            double least = Double.POSITIVE_INFINITY;
            int row = 0;
            double at = 0;
            // On a piece, the term is  f + μ·e + λ·(curvature·d² − deliveryFactor·d) = c0 + c1·t + c2·t²,
            // with d counted from the anchor and t from the piece's start.
            for (int p = 0; p < end; p += ROW) {
                double d = rows[p + FROM] - anchor;
                double width = rows[p + TO] - rows[p + FROM];
                double c0 = rows[p + GOAL] + capPrice * rows[p + CAPPED] + d * (linear + square * d);
                double c1 = rows[p + GOAL + LINEAR] + capPrice * rows[p + CAPPED + LINEAR] + linear + 2 * square * d;
                double c2 = rows[p + GOAL + SQUARE] + capPrice * rows[p + CAPPED + SQUARE] + square;
                double t = Parabola.lowestAt(c1, c2, width);
                double value = c0 + t * (c1 + t * c2);
                if (value < least) {
                    least = value;
                    row = p;
                    at = t;
                }
            }
            scanned += end;
            boolean atEnd = at >= rows[row + TO] - rows[row + FROM];
            double mw = atEnd ? rows[row + TO] : rows[row + FROM] + at;
            double d = mw - anchor;
            double ownGoal = rows[row + GOAL] + at * (rows[row + GOAL + LINEAR] + at * rows[row + GOAL + SQUARE]);
            double ownCapped =
                    rows[row + CAPPED] + at * (rows[row + CAPPED + LINEAR] + at * rows[row + CAPPED + SQUARE]);
            into.mw[i] = mw;
            into.term[i] = least;
            goal += ownGoal;
            capped += ownCapped;
            shortfall += d * (curvature[i] * d - balance.deliveryFactor[i]);
            goalSize += Math.abs(ownGoal);
            cappedSize += Math.abs(ownCapped);
            sizeMw += Math.abs(mw);
            if (at > 0 && !atEnd) {
                // A source between its ends follows the multipliers, and adds  g·gᵀ / (2·c2)  to the dual's curvature,
                // where g holds the slopes of the two constraints.
                double flexibility =
                        0.5 / (rows[row + GOAL + SQUARE] + capPrice * rows[row + CAPPED + SQUARE] + square);
                double shortfallSlope = 2 * curvature[i] * d - balance.deliveryFactor[i];
                double cappedSlope = rows[row + CAPPED + LINEAR] + 2 * at * rows[row + CAPPED + SQUARE];
                curvatureInLambda += flexibility * shortfallSlope * shortfallSlope;
                mixedCurvature += flexibility * shortfallSlope * cappedSlope;
                curvatureInCapPrice += flexibility * cappedSlope * cappedSlope;
            }
        }
        model.meter.add(10 + scanned / ROW + 2L * model.size);
        into.lambda = lambda;
        into.capPrice = capPrice;
        into.shortfallMw = shortfall;
        into.excess = capped - cap;
        into.excessRounding = SAFE_ROUNDINGS * ROUNDING * cappedSize;
        into.rounding = ROUNDING * (goalSize + Math.abs(lambda) * sizeMw + capPrice * cappedSize);
        into.bound = goal + lambda * shortfall + capPrice * into.excess - into.rounding;
        into.curvatureInLambda = curvatureInLambda;
        into.mixedCurvature = mixedCurvature;
        into.curvatureInCapPrice = curvatureInCapPrice;
        into.blended = false;
    }

    /** How far a source's term lies above its minimum in a trial, piece by piece. */
    List<Parabola> rises(int i, Trial trial) {
        return IntStream.range(0, pieces[i].end / ROW)
                .mapToObj(k -> rise(i, trial, pieces[i].rows, k * ROW))
                .toList();
    }

    /** Whether a part of one piece has no valve point inside. */
    boolean isSmooth(int i, double fromMw, double toMw) {
        return model.fleet.sources[i].valvePointAbove(fromMw) >= toMw;
    }

    /** The rise over a part of one piece, fitted anew. */
    Parabola rise(int i, Trial trial, double fromMw, double toMw) {
        double[] row = new double[ROW];
        pieces[i].fit(row, 0, fromMw, toMw);
        return rise(i, trial, row, 0);
    }

    private Parabola rise(int i, Trial trial, double[] rows, int p) {
        double linear = -trial.lambda * balance.deliveryFactor[i];
        double square = trial.lambda * balance.curvature(trial.lambda)[i];
        double d = rows[p + FROM] - balance.anchorMw[i];
        return new Parabola(
                rows[p + FROM],
                rows[p + TO],
                rows[p + GOAL] + trial.capPrice * rows[p + CAPPED] + d * (linear + square * d) - trial.term[i],
                rows[p + GOAL + LINEAR] + trial.capPrice * rows[p + CAPPED + LINEAR] + linear + 2 * square * d,
                rows[p + GOAL + SQUARE] + trial.capPrice * rows[p + CAPPED + SQUARE] + square);
    }

    /**
     * Cuts from the box the outputs whose own term lifts the trial's bound above a known dispatch's goal.
     *
     * @return false if nothing is left
     */
    public boolean trim(Box box, Trial trial, double knownGoal) {
        double room = knownGoal - trial.bound + SAFE_ROUNDINGS * trial.rounding;
        model.meter.add(6L * model.size);
        for (int i = 0; i < model.size; i++) {
            double width = box.highMw[i] - box.lowMw[i];
            if (width > 0) {

                double low = Math.max(box.lowMw[i], outermostBelow(i, trial, room, true));
                double high = Math.min(box.highMw[i], outermostBelow(i, trial, room, false));
                if (high - low < WORTHWHILE_CUT * width && !box.narrow(i, low, high)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The least or the greatest output at which a source's term has risen by no more than a level, erring outwards. */
    private double outermostBelow(int i, Trial trial, double level, boolean fromBelow) {
        int end = pieces[i].end;
        for (int k = 0; k < end; k += ROW) {
            Parabola rise = rise(i, trial, pieces[i].rows, fromBelow ? k : end - ROW - k);
            double lowestMw = rise.lowestMw();
            if (rise.value(lowestMw) <= level) {
                return rise.reaches(level, fromBelow ? rise.fromMw() : rise.toMw(), lowestMw);
            }
        }
        return fromBelow ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
}
