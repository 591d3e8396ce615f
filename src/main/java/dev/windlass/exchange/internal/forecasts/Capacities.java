package dev.windlass.exchange.internal.forecasts;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.model.rules.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The option {@code capacityMw}: {@code North:150} for one site, or a bare figure for every site that is not named. */
public final class Capacities {
    private static final String EVERY_SITE = "";

    private final Map<String, Double> bySite = new HashMap<>();

    /** @throws RefusedFileException if the option names no site of these, or one twice */
    public Capacities(Options options, List<String> sites) {
        for (String value : options.all(Option.CAPACITY_MW)) {
            int colon = value.lastIndexOf(':');
            String site = value.substring(0, Math.max(0, colon)).strip();
            String figure = value.substring(colon + 1).strip();
            if (!figure.matches("\\d{1,7}(\\.\\d+)?") || Double.parseDouble(figure) == 0) {
                throw Options.wrong(
                        Option.CAPACITY_MW, value, "a positive figure in MW, alone or after a site, such as North:150");
            } else if (sites.isEmpty()) {
                throw Options.wrong(Option.CAPACITY_MW, value, "left out, since no column gives a forecast");
            } else if (!site.equals(EVERY_SITE) && !sites.contains(site)) {
                throw Options.wrong(Option.CAPACITY_MW, value, "for one of the sites " + Wording.some(sites));
            } else if (bySite.put(site, Double.parseDouble(figure)) != null) {
                throw Options.wrong(Option.CAPACITY_MW, value, "given once for each site");
            }
        }
    }

    public Optional<Double> of(String site) {
        return Optional.ofNullable(bySite.getOrDefault(site, bySite.get(EVERY_SITE)));
    }

    /** The warning for a site whose capacity nobody gave. */
    public static String assumed(String site, double mw) {
        return "The capacity of " + quoted(site) + " was taken as " + plain(mw)
                + " MW, its largest figure. Give the true one with the option capacityMw, as in "
                + quoted(site + ":" + plain(Math.ceil(mw))) + ".";
    }
}
