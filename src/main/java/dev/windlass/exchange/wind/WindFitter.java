package dev.windlass.exchange.wind;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.Option;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.history.RankCopula;
import dev.windlass.model.Series;
import dev.windlass.model.Vector;
import dev.windlass.model.rules.Wording;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Fits a table of measured speeds. */
public final class WindFitter {
    private static final double POOR_FIT = 0.1;

    private WindFitter() {}

    /** @throws RefusedFileException with the causes */
    public static WindFit fit(Upload upload) {
        Measurements measurements = new Measurements(upload);
        List<SiteFit> fits = measurements.sites().stream()
                .map(site -> new SiteFit(measurements, site, upload.options().is(Option.BY, "hour")))
                .toList();
        List<WindFit.Site> sites = fits.stream().map(SiteFit::report).toList();
        sites.forEach(site -> warn(site, upload));
        List<Vector> correlation = null;
        boolean byRow = measurements.sitesShareRows();
        if (sites.size() > 1 && (byRow || measurements.dated())) {
            correlation = RankCopula.correlation(
                    fits.stream().map(fit -> fit.scores(byRow)).toList(), upload::warn);
        } else if (sites.size() > 1) {
            upload.warn(
                    "The rows have no dates by which to pair the sites, so there is no correlation. Treating sites that move together as independent makes the allowance optimistic.");
        }
        List<WindFit.Farm> farms = sites.stream()
                .map(site -> new WindFit.Farm(
                        site.id(), series(site, WindFit.Weibull::shape), series(site, WindFit.Weibull::scaleMps)))
                .toList();
        return new WindFit(new WindFit.CasePart(farms, correlation), sites, upload.warnings(), upload.tables());
    }

    private static Series series(WindFit.Site site, ToDoubleFunction<WindFit.Weibull> parameter) {
        return Series.of(site.fits().stream().mapToDouble(parameter).toArray());
    }

    private static void warn(WindFit.Site site, Upload upload) {
        String name = quoted(site.id());
        if (site.calms() > 0) {
            upload.warn(String.format(
                    Locale.ROOT,
                    "%s has %s (%.1f %% of its readings). A Weibull fit leaves calms out, which makes the allowance optimistic.",
                    name,
                    Wording.count(site.calms(), "calm"),
                    100.0 * site.calms() / (site.calms() + site.used())));
        }
        if (site.gaps() + site.missingTimes() > 0) {
            upload.warn(name + " has gaps: " + Wording.count(site.gaps(), "empty cell") + " and "
                    + Wording.count(site.missingTimes(), "missing time") + ".");
        }
        if (site.repeatedTimes() > 0) {
            upload.warn(name + " has " + Wording.count(site.repeatedTimes(), "repeated time")
                    + ". Each such row counts in the fit.");
        }
        // Chance alone gives a distance of up to about 1.36/√n.
        if (site.fits().stream()
                .anyMatch(fit -> fit.ksDistance() > Math.max(POOR_FIT, 1.36 / Math.sqrt(fit.readings())))) {
            upload.warn("A Weibull law fits " + name + " poorly: see ksDistance.");
        }
    }
}
