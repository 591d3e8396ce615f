package dev.windlass.solver.horizon.internal.search;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Period;
import dev.windlass.solver.horizon.internal.cells.Horizon;
import dev.windlass.solver.horizon.internal.cells.Multipliers;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The schedule under annealing. Its units always keep their boxes, zones and ramps. The renewables, as resource number
 * {@code units}, take up the rest of the balance, at a high price outside their limits. Caps are soft, by an augmented
 * Lagrangian, because keeping one exactly takes a third unit.
 */
public final class SearchState {
    /** An excess of one typical unit's emission raises a cap's price by this fraction of a typical price. */
    private static final double CAP_STIFFNESS = 1;

    /** What a MW off the balance costs, in steepest prices. */
    private static final double IMBALANCE_PRICES = 100;

    final Horizon horizon;
    final boolean emissionMatters;

    /** By period: the units' outputs, then the renewables'. */
    final double[][] mw;

    /** By period: the emission rate, where it matters. */
    final double[] emission;

    /** By period: B times the outputs. */
    private final double[][] lossProduct;

    private final Resource[] resources;
    private final int units;
    private final double imbalancePrice;
    private final double capStiffness;
    private final double[] capPrice;
    private final double[] cap;
    private final Multipliers firstPrices;
    private double totalCapPrice;

    /** @param prices the caps' multipliers near this schedule */
    public SearchState(Horizon horizon, Resource[] resources, Dispatch start, Multipliers prices) {
        this.horizon = horizon;
        this.resources = resources;
        units = horizon.units;
        emissionMatters = horizon.emissionMatters();
        int periods = horizon.periods;
        mw = new double[periods][];
        emission = new double[periods];
        lossProduct = new double[periods][units + 1];
        for (int t = 0; t < periods; t++) {
            mw[t] = Arrays.copyOf(start.unitsMw(t), units + 1);
            mw[t][units] = horizon.period(t).demandMw() - horizon.losses().deliveredMw(mw[t]);
            emission[t] = emissionMatters ? horizon.emissionRate(t, mw[t]) : 0;
            for (int i = 0; i < units; i++) {
                lossProduct[t][i] = horizon.losses().rowTimes(i, mw[t]);
            }
        }
        imbalancePrice = IMBALANCE_PRICES * horizon.steepestPrice();
        double slope = horizon.fleet.emissionSlope;
        capStiffness = CAP_STIFFNESS * horizon.typicalPrice() / (slope * slope * horizon.fleet.sizeMw);
        capPrice = prices.hourlyCap.clone();
        cap = horizon.problem.periods().stream()
                .mapToDouble(Period::emissionCap)
                .toArray();
        totalCapPrice = prices.totalCap;
        firstPrices = prices;
    }

    Resource resource(int t, int i) {
        return i < units && horizon.boxes.out(t * units + i) ? Resource.OFF : resources[i];
    }

    /** The resource whose ramps lead into period t: one without any, where an outage cuts the tie. */
    Resource rampsInto(int t, int i) {
        return i < units && horizon.boxes.tied(t * units + i) ? resources[i] : Resource.OFF;
    }

    double low(int t, int i) {
        return i < units
                ? horizon.boxes.low[t * units + i]
                : Math.min(mw[t][i], horizon.period(t).renewableMinMw());
    }

    double high(int t, int i) {
        return i < units
                ? horizon.boxes.high[t * units + i]
                : Math.max(mw[t][i], horizon.period(t).renewableMaxMw());
    }

    /** The part of one more MW that reaches the load: the inverse of the penalty factor. */
    double deliveryFactor(int t, int i) {
        return i < units ? 1 - horizon.losses().b0(i) - 2 * lossProduct[t][i] : 1;
    }

    double b(int i, int j) {
        return i < units && j < units ? horizon.losses().b(i, j) : 0;
    }

    double renewableCost(int t, double renewableMw) {
        double outside = Math.abs(renewableMw - horizon.period(t).allowedRenewableMw(renewableMw));
        return horizon.goal.renewablePrice(horizon.period(t)) * renewableMw + imbalancePrice * outside;
    }

    boolean offBalance() {
        return IntStream.range(0, mw.length)
                .anyMatch(t ->
                        Math.abs(mw[t][units] - horizon.period(t).allowedRenewableMw(mw[t][units])) > Tolerances.MW);
    }

    /** {@code price·rate + max(0, multiplier + stiffness·(rate − cap))² / (2·stiffness)}. */
    double emissionCost(int t, double rate) {
        double pressure = capPrice[t] + capStiffness * (rate - cap[t]);
        return (horizon.emissionWeight[t] + totalCapPrice) * rate
                + (pressure > 0 ? pressure * pressure / (2 * capStiffness) : 0);
    }

    /** Moves each cap's price part of the way to where the present excess says that it should be. */
    void repriceCaps(double fraction) {
        for (int t = 0; t < cap.length; t++) {
            capPrice[t] = Math.max(0, capPrice[t] + fraction * capStiffness * (emission[t] - cap[t]));
        }
        if (horizon.hasTotalCap()) {
            double excess = Arrays.stream(emission).sum() - horizon.problem.emissionCapTotal();
            totalCapPrice = Math.max(0, totalCapPrice + fraction * capStiffness * excess / cap.length);
        }
    }

    /** Makes the merit comparable with what it was at the start. */
    void restoreCapPrices() {
        System.arraycopy(firstPrices.hourlyCap, 0, capPrice, 0, capPrice.length);
        totalCapPrice = firstPrices.totalCap;
    }

    void move(int t, int i, double toMw) {
        double change = toMw - mw[t][i];
        if (change == 0) {
            return;
        }
        if (emissionMatters) {
            emission[t] += resource(t, i).emission(toMw) - resource(t, i).emission(mw[t][i]);
        }
        mw[t][i] = toMw;
        if (i < units && horizon.losses().isQuadratic()) {
            for (int j = 0; j < units; j++) {
                lossProduct[t][j] += horizon.losses().b(i, j) * change;
            }
        }
    }

    /** What the search minimises. */
    double merit() {
        double merit = 0;
        for (int t = 0; t < mw.length; t++) {
            merit += renewableCost(t, mw[t][units]) + (emissionMatters ? emissionCost(t, emission[t]) : 0);
            for (int i = 0; i < units; i++) {
                merit += resource(t, i).cost(mw[t][i]);
            }
        }
        return merit;
    }

    public Dispatch toDispatch() {
        Dispatch dispatch = new Dispatch(mw.length, units);
        for (int t = 0; t < mw.length; t++) {
            System.arraycopy(mw[t], 0, dispatch.unitsMw(t), 0, units);
            dispatch.renewableMw()[t] = horizon.period(t).allowedRenewableMw(mw[t][units]);
        }
        return dispatch;
    }
}
