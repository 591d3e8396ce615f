package dev.windlass.solver.horizon.internal.bound;

import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Period;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Incumbent;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import dev.windlass.solver.internal.curves.SafeSum;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The Lagrangian bound that prices only the balances and caps, and leaves each unit its true curve, zones and ramps.
 * The prices climb on a coarse grid, and the best are then evaluated on a fine one.
 */
public final class GridBound {

    /** The steps of the prices, in typical ones. */
    private static final double FIRST_STEP = 0.03;

    private static final double LAST_STEP = 0.0005;

    /** Bins times cells for the fine grid. */
    private static final double FINE_WORK = 1e8;

    private static final int LEAST_FINE_BINS = 192;
    private static final int MOST_FINE_BINS = 4096;
    private static final double ROUNDING_PER_PERIOD = 1e-15;

    /** The losses' centre moves this fraction of the way to each path. */
    private static final double CENTRE_STEP = 0.03;

    /** The weights of the newest excess in the running means. */
    private static final double NEW_IN_MEAN = 0.3;

    private static final double NEW_IN_SQUARE = 0.05;

    private final Horizon horizon;
    private final Control control;
    private final Multipliers prices;
    private final Dispatch centre;
    private final Dispatch path;

    /** Running means of each constraint's excess and of its square: balances, hourly caps, the total cap. */
    private final double[] meanExcess;

    private final double[] meanSquare;

    private GridBound(Horizon horizon, Multipliers start, Dispatch outputs, Control control) {
        this.horizon = horizon;
        this.control = control;
        prices = start.copy();
        centre = outputs.copy();
        path = centre.copy();
        meanExcess = new double[2 * horizon.periods + 1];
        meanSquare = new double[meanExcess.length];
    }

    /**
     * @param outputs the relaxation's
     * @param bins of each unit's coarse grid
     * @return the best multipliers
     */
    public static Multipliers raise(
            Horizon horizon, Multipliers start, Dispatch outputs, int iterations, int bins, Incumbent incumbent) {
        return new GridBound(horizon, start, outputs, incumbent.control).climb(iterations, bins, incumbent);
    }

    private Multipliers climb(int iterations, int bins, Incumbent incumbent) {
        UnitGrid[] coarse = IntStream.range(0, horizon.units)
                .mapToObj(i -> new UnitGrid(horizon, i, bins))
                .toArray(UnitGrid[]::new);
        PeriodTerms terms = new PeriodTerms(horizon, prices, centre);
        Multipliers best = prices.copy();
        Dispatch bestCentre = centre.copy();
        double highest = Double.NEGATIVE_INFINITY;
        double price = horizon.typicalPrice();
        for (int k = 0; k < iterations && !incumbent.finished(); k++) {
            double bound = evaluate(terms, i -> coarse[i].least(terms, path));
            if (bound > highest) {
                highest = bound;
                best = prices.copy();
                bestCentre = centre.copy();
                incumbent.raise(bound);
            }
            step(terms, price * FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, (double) k / iterations), k);
        }
        if (incumbent.finished()) {
            return best;
        }
        PeriodTerms chosen = new PeriodTerms(horizon, best, bestCentre);
        int fineBins = (int) Math.max(LEAST_FINE_BINS, Math.min(MOST_FINE_BINS, FINE_WORK / horizon.cells()));
        incumbent.raise(evaluate(chosen, i -> new UnitGrid(horizon, i, fineBins).least(chosen, null)));
        return best;
    }

    private double evaluate(PeriodTerms terms, IntToDoubleFunction unitTerm) {
        double[] least = IntStream.range(0, horizon.units)
                .parallel()
                .mapToDouble(i -> control.stopped() ? Double.NEGATIVE_INFINITY : unitTerm.applyAsDouble(i))
                .toArray();
        SafeSum sum = new SafeSum();
        terms.addConstants(sum);
        for (double term : least) {
            // Each path's total is a plain sum over the periods.
            sum.add(term - ROUNDING_PER_PERIOD * horizon.periods * Math.abs(term));
        }
        return sum.atLeast();
    }

    /** Each price follows its own constraint's mean excess, scaled by that excess's size, so long horizons climb as fast as short ones. */
    private void step(PeriodTerms terms, double length, int iteration) {
        int periods = horizon.periods;
        double perEmission = length / horizon.fleet.emissionSlope;
        boolean capped = horizon.hasCaps();
        double total = 0;
        for (int t = 0; t < periods; t++) {
            Period period = horizon.period(t);
            double[] mw = path.unitsMw(t);
            double shortage = period.demandMw()
                    - terms.bestRenewableMw(t)
                    - horizon.losses().deliveredMw(centre.unitsMw(t));
            for (int i = 0; i < horizon.units; i++) {
                shortage -= horizon.losses().deliveredShare(i, centre.unitsMw(t)) * (mw[i] - centre.unitsMw(t)[i]);
            }
            for (int i = 0; i < horizon.units; i++) {
                centre.unitsMw(t)[i] += CENTRE_STEP * (mw[i] - centre.unitsMw(t)[i]);
            }
            prices.balance[t] += length * heading(t, shortage, iteration);
            double emission = capped ? horizon.emissionRate(t, mw) : 0;
            if (Double.isFinite(period.emissionCap())) {
                prices.hourlyCap[t] = Math.max(
                        0,
                        prices.hourlyCap[t]
                                + perEmission * heading(periods + t, emission - period.emissionCap(), iteration));
            }
            total += emission;
        }
        if (horizon.hasTotalCap()) {
            prices.totalCap = Math.max(
                    0,
                    prices.totalCap
                            + perEmission
                                    * heading(2 * periods, total - horizon.problem.emissionCapTotal(), iteration));
        }
    }

    private double heading(int constraint, double excess, int iteration) {
        meanExcess[constraint] += Math.max(NEW_IN_MEAN, 1.0 / (iteration + 1)) * (excess - meanExcess[constraint]);
        meanSquare[constraint] +=
                Math.max(NEW_IN_SQUARE, 1.0 / (iteration + 1)) * (excess * excess - meanSquare[constraint]);
        return meanSquare[constraint] == 0 ? 0 : meanExcess[constraint] / Math.sqrt(meanSquare[constraint]);
    }
}
