package dev.windlass.exchange.wind;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.internal.history.RankCopula;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Fits one site, and gives its readings as centred ranks for the copula. */
final class SiteFit {
    private static final int FEWEST_READINGS = 10;
    private static final int INDEX_BITS = 24;

    private final Measurements measurements;
    private final Readings readings;
    private final boolean byHour;
    private final List<WindFit.Weibull> fits = new ArrayList<>();
    private final float[] scores;

    SiteFit(Measurements measurements, Readings readings, boolean byHour) {
        this.measurements = measurements;
        this.readings = readings;
        this.byHour = byHour;
        scores = new float[readings.size()];
        Arrays.fill(scores, Float.NaN);
        for (int group = 0; group < (byHour ? 24 : 1); group++) {
            fit(group);
        }
    }

    private void fit(int hour) {
        int[] members = IntStream.range(0, readings.size())
                .filter(i ->
                        !Double.isNaN(readings.speed(i)) && (!byHour || measurements.hour(readings.row(i)) == hour))
                .toArray();
        double[] sorted =
                Arrays.stream(members).mapToDouble(readings::speed).sorted().toArray();
        double[] moving = Arrays.copyOfRange(sorted, below(sorted, Double.MIN_VALUE), sorted.length);
        String subject = quoted(readings.id()) + (byHour ? " at hour " + hour : "");
        if (moving.length < FEWEST_READINGS) {
            throw FileFault.at(
                            Place.FILE,
                            subject + " has " + Wording.count(moving.length, "usable reading")
                                    + ", but a fit needs at least " + FEWEST_READINGS
                                    + ". Give a longer record, or leave the site out.")
                    .refusal();
        }
        fits.add(WeibullLikelihood.fit(moving, byHour ? hour : null)
                .orElseThrow(() -> FileFault.at(
                                Place.FILE,
                                "No Weibull law fits " + subject
                                        + ": its speeds are nearly all alike, or spread over many powers of ten.")
                        .refusal()));
        for (int member : members) {
            // Ranks, so that a poor fit does not bend the correlation. Equal speeds share the middle rank.
            // Calms rank lowest: leaving them out would hide how often the sites are still together.
            double speed = readings.speed(member);
            double share = (below(sorted, speed) + below(sorted, Math.nextUp(speed))) / (2.0 * sorted.length);
            scores[member] = (float) (share - 0.5);
        }
    }

    private static int below(double[] sorted, double speed) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < speed) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The readings' indexes in order of time. */
    private int[] chronological() {
        long earliest = IntStream.range(0, readings.size())
                .mapToLong(this::second)
                .min()
                .orElse(0);
        return IntStream.range(0, readings.size())
                .mapToLong(i -> ((second(i) - earliest) << INDEX_BITS) | i)
                .sorted()
                .mapToInt(key -> (int) (key & ((1 << INDEX_BITS) - 1)))
                .toArray();
    }

    private long second(int index) {
        return measurements.second(readings.row(index));
    }

    RankCopula.Scores scores(boolean byRow) {
        int[] order = byRow ? new int[0] : chronological();
        float[] values = byRow ? scores : new float[order.length];
        for (int k = 0; k < order.length; k++) {
            values[k] = scores[order[k]];
        }
        return new RankCopula.Scores(readings.id(), k -> byRow ? k : second(order[k]), values.length, k -> values[k]);
    }

    WindFit.Site report() {
        int[] order = measurements.dated() ? chronological() : new int[0];
        long[] steps = IntStream.range(1, order.length)
                .mapToLong(k -> second(order[k]) - second(order[k - 1]))
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        long usual = steps.length == 0 ? 1 : steps[steps.length / 2];
        return new WindFit.Site(
                readings.id(),
                fits.stream().mapToInt(WindFit.Weibull::readings).sum(),
                readings.count(Readings.Omission.GAP),
                readings.count(Readings.Omission.CALM),
                readings.count(Readings.Omission.IMPOSSIBLE),
                Arrays.stream(steps)
                        .map(step -> Math.max(0, Math.round((double) step / usual) - 1))
                        .sum(),
                Math.max(0, order.length - 1 - steps.length),
                List.copyOf(fits));
    }
}
