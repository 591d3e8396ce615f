package dev.windlass.exchange.internal.history;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.model.Figures;
import dev.windlass.model.Series;
import dev.windlass.model.internal.PowerForecast;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns point forecasts into quantiles, by what followed like forecasts in the past. */
public final class ForecastFitter {
    /** Ten days of hours. With a fifth held out, each knot still has about half of them as analogues. */
    private static final int FEWEST_ROWS = 240;

    /** A frequency is too high when it passes the stated p by this much, plus {@link #EXCESS_SHARE} of p. */
    private static final double EXCESS = 0.02;

    private static final double EXCESS_SHARE = 0.2;

    /** A forecast is new to the history when it lies beyond all past ones by this share of the capacity. */
    private static final double UNSEEN_SHARE = 0.05;

    /** Quantiles are rounded to this many digits of the capacity. */
    private static final int DIGITS = 5;

    private final Upload upload;
    private final History history;
    private final int[] past;

    private ForecastFitter(Upload upload) {
        this.upload = upload;
        history = new History(upload);
        past = history.past().toArray();
    }

    /** @throws RefusedFileException with the causes */
    public static ForecastFit fit(Upload upload) {
        return new ForecastFitter(upload).fit();
    }

    private ForecastFit fit() {
        List<ForecastFit.Site> sites =
                history.sites().stream().map(this::report).toList();
        upload.stopIfFaulty();
        List<Predictors> predictors = Predictors.ofEachSite(history);
        List<SiteLaw> laws = predictors.stream()
                .map(each -> SiteLaw.fit(each, past).orElseThrow())
                .toList();
        long values = history.planned().count()
                * laws.stream().mapToLong(SiteLaw::levelCount).sum();
        if (values > upload.limits().resultValues()) {
            throw RefusedFileException.tooLarge("The forecasts would hold " + Wording.count(values, "value")
                    + ". Plan fewer periods. "
                    + Limits.named("result-values", upload.limits().resultValues()));
        }
        history.sites().forEach(this::warnOfUnseen);
        ForecastFit.CasePart part = new ForecastFit.CasePart(
                laws.stream().map(this::forecast).toList(),
                laws.size() > 1 ? SumLaw.correlation(laws, past, upload::warn) : null);
        List<ForecastFit.Frequency> calibration = Calibration.of(predictors, past);
        warnOfOptimism(calibration);
        return new ForecastFit(part, history.times().planned(), sites, calibration, upload.warnings(), upload.tables());
    }

    private ForecastFit.Site report(SiteHistory site) {
        int used = (int) history.past().filter(site::hasPair).count();
        int active = SiteLaw.activeRows(site, past).length;
        if (active < FEWEST_ROWS) {
            upload.fault(
                    Place.FILE,
                    quoted(site.id()) + " has " + Wording.count(active, "row") + " with both a forecast"
                            + (active < used ? " above 0" : "") + " and an actual, but a fit needs at least "
                            + FEWEST_ROWS + ". Give " + (FEWEST_ROWS - active) + " more, or leave the site out.");
        } else if (used < past.length) {
            upload.warn(quoted(site.id()) + " lacks a forecast or an actual in "
                    + Wording.count(past.length - used, "row") + " of the history.");
        }
        return new ForecastFit.Site(site.id(), site.capacityMw(), used, past.length - used);
    }

    /** Levels 0 and 1 are implied, unless an idle period ends below the capacity. */
    private PowerForecast forecast(SiteLaw law) {
        double capacityMw = law.site().capacityMw();
        double stepsPerMw = Math.pow(10, Math.max(0, DIGITS - 1 - Math.floor(Math.log10(capacityMw))));
        List<double[]> periods = history.planned().mapToObj(law::quantilesMw).toList();
        int end = law.levelCount() - (history.planned().anyMatch(law::isIdle) ? 0 : 1);
        List<PowerForecast.Quantile> quantiles = new ArrayList<>();
        double[] mw = new double[periods.size()];
        for (int j = 1; j < end; j++) {
            for (int t = 0; t < mw.length; t++) {
                // No less than the level below, which rounding could otherwise cross.
                mw[t] = Math.max(mw[t], Math.min(capacityMw, Math.rint(periods.get(t)[j] * stepsPerMw) / stepsPerMw));
            }
            quantiles.add(new PowerForecast.Quantile(law.level(j), Series.of(mw)));
        }
        return new PowerForecast(law.site().id(), null, Series.of(capacityMw), quantiles, null);
    }

    private void warnOfUnseen(SiteHistory site) {
        var seen = history.past()
                .filter(site::hasPair)
                .mapToDouble(site::forecastMw)
                .summaryStatistics();
        double marginMw = UNSEEN_SHARE * site.capacityMw();
        int[] periods = history.planned()
                .filter(row -> site.forecastMw(row) < seen.getMin() - marginMw
                        || site.forecastMw(row) > seen.getMax() + marginMw)
                .map(row -> row - past.length)
                .toArray();
        if (periods.length > 0) {
            upload.warn("The forecast for " + quoted(site.id()) + " in " + Figures.periods(periods)
                    + " lies outside the history's, which run from " + plain(seen.getMin()) + " to "
                    + plain(seen.getMax()) + " MW. The quantiles there are those of the nearest, and untested.");
        }
    }

    private void warnOfOptimism(List<ForecastFit.Frequency> calibration) {
        Set<Optional<String>> warned = new HashSet<>();
        for (ForecastFit.Frequency row : calibration) {
            if (row.stated() < 0.5
                    && row.observed() > row.stated() + EXCESS + EXCESS_SHARE * row.stated()
                    && warned.add(Optional.ofNullable(row.site()))) {
                upload.warn("On held-out history, " + (row.site() == null ? "the sum" : quoted(row.site()))
                        + " fell short of its " + plain(row.stated()) + " quantile with a frequency of "
                        + plain(row.observed())
                        + ". Plan with a smaller probability than you mean, or give more history.");
            }
        }
        if (calibration.stream().noneMatch(row -> row.site() == null)) {
            upload.warn("The sites' histories overlap too little to test their sum on held-out blocks.");
        }
    }
}
