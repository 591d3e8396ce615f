package dev.windlass.model.rules.internal.renewable;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Series;
import dev.windlass.model.internal.PowerForecast;
import dev.windlass.model.internal.PowerForecast.Quantile;
import dev.windlass.model.internal.RenewableCosts;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.internal.Amount;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules of forecasts in MW, and of the prices of their errors. */
public final class ForecastRules {
    /** Every thousandth, with both ends. */
    private static final int MOST_QUANTILES = 1001;

    private ForecastRules() {}

    /**
     * @param periods 0 when the horizon is unknown
     * @param faults placed at the case
     */
    public static void check(DispatchCase dispatchCase, int periods, Faults faults) {
        for (int i = 0; i < dispatchCase.forecasts().size(); i++) {
            check(
                    dispatchCase.forecasts().get(i),
                    periods,
                    faults.at("forecasts").at(i));
        }
        RenewableCosts prices = dispatchCase.renewableCosts();
        if (prices != null) {
            Amount.PRICE.check("shortfallPerMwh", prices.shortfallPerMwh(), faults.at("renewableCosts"));
            Amount.PRICE.check("surplusPerMwh", prices.surplusPerMwh(), faults.at("renewableCosts"));
        }
    }

    private static void check(PowerForecast forecast, int periods, Faults faults) {
        Amount.MW.check("capacityMw", forecast.capacityMw(), periods, faults);
        Series capacityMw = faults.at("capacityMw").sound() ? forecast.capacityMw() : Series.of(Double.NaN);
        List<Quantile> quantiles = forecast.quantiles();
        Series certainMw = forecast.mw();
        if (quantiles != null && certainMw != null) {
            faults.add(
                    "mw",
                    "The forecast has both quantiles and mw. Keep the quantiles, or mw alone for an output that is certain.");
        } else if (certainMw != null) {
            checkOutput(certainMw, capacityMw, periods, faults);
        } else if (quantiles == null || quantiles.isEmpty()) {
            if (faults.known("mw")) {
                faults.add(
                        "quantiles",
                        "The forecast has no quantiles. Give some, such as {\"probability\": 0.1, \"mw\": 40}, or give mw alone for an output that is certain.");
            }
        } else if (quantiles.size() > MOST_QUANTILES) {
            faults.add(
                    "quantiles",
                    "There are " + quantiles.size() + " quantiles, but a forecast takes at most " + MOST_QUANTILES
                            + ". Keep fewer, with those in the tails.");
        } else {
            checkQuantiles(quantiles, capacityMw, periods, faults.at("quantiles"));
        }
    }

    private static void checkQuantiles(List<Quantile> quantiles, Series capacityMw, int periods, Faults faults) {
        Set<Double> seen = new HashSet<>();
        for (int k = 0; k < quantiles.size(); k++) {
            double probability = quantiles.get(k).probability();
            String said = "probability is " + plain(probability);
            if (probability < 0 || probability > 1) {
                faults.at(k).add("probability", said + ", but must be from 0 to 1. It is a share: P10 is 0.1.");
            } else if (!seen.add(probability + 0.0)) {
                faults.at(k).add("probability", said + ", as in an earlier quantile. Give each probability once.");
            }
            checkOutput(quantiles.get(k).mw(), capacityMw, periods, faults.at(k));
        }
        if (faults.sound()) {
            checkOrder(quantiles, periods, faults);
        }
    }

    /** Only the first crossing is reported: columns in the wrong order cross in every period. */
    private static void checkOrder(List<Quantile> quantiles, int periods, Faults faults) {
        List<Quantile> rising = quantiles.stream()
                .sorted(Comparator.comparingDouble(Quantile::probability))
                .toList();
        for (int k = 1; k < rising.size(); k++) {
            Quantile low = rising.get(k - 1);
            Quantile high = rising.get(k);
            int t = firstAbove(low.mw(), high.mw(), periods);
            if (t >= 0) {
                faults.add("The quantiles cross in period " + (t + 1) + ": "
                        + plain(low.mw().at(t)) + " MW at probability "
                        + plain(low.probability()) + ", but " + plain(high.mw().at(t)) + " MW at "
                        + plain(high.probability())
                        + ". A probability is that of falling short, so the output must not fall as it rises."
                        + " If your P90 is the low value, give it probability 0.1.");
                return;
            }
        }
    }

    private static void checkOutput(Series mw, Series capacityMw, int periods, Faults faults) {
        Amount.MW.check("mw", mw, periods, faults);
        int t = faults.at("mw").sound() ? firstAbove(mw, capacityMw, periods) : -1;
        if (t >= 0) {
            faults.at("mw")
                    .at(mw.size() == 1 ? 0 : t)
                    .add("mw is " + plain(mw.at(t)) + " in period " + (t + 1) + ", but capacityMw is "
                            + plain(capacityMw.at(t)) + ". Lower it, or raise capacityMw.");
        }
    }

    /** The first period in which one series exceeds another, or −1. The empty stand-in of an unreadable one never does. */
    private static int firstAbove(Series one, Series other, int periods) {
        for (int t = 0; t < periods && one.size() > 0 && other.size() > 0; t++) {
            if (one.at(t) > other.at(t)) {
                return t;
            }
        }
        return -1;
    }
}
