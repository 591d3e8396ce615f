package dev.windlass.uncertainty;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.RenewablePolicy;
import dev.windlass.model.Series;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Vector;
import dev.windlass.uncertainty.Distribution.Quantile;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** How much renewable output a study lets a schedule count on in each period, and the risk of doing so. */
public final class Allowances {
    private final Forecast forecast;
    private final int periods;
    private final boolean hasRenewables;
    private final boolean expected;
    private final BooleanSupplier stopped;
    private final Quantile[] allowances;
    private final List<String> warnings;

    private Allowances(DispatchCase dispatchCase, StudySettings study, BooleanSupplier stopped) {
        this.forecast = Forecast.of(dispatchCase);
        this.periods = dispatchCase.periods();
        this.hasRenewables = dispatchCase.hasRenewables();
        this.stopped = stopped;
        this.expected = !hasRenewables || study.renewables() == RenewablePolicy.EXPECTED;
        if (expected) {
            allowances = forEachWeather(Quantile[]::new, this::mean);
            warnings = List.of();
        } else {
            double probability = Objects.requireNonNull(study.shortfallProbability(), "shortfallProbability");
            allowances = quantiles(probability);
            warnings = AllowanceWarnings.of(forecast, allowances, probability);
        }
    }

    /**
     * The case and the study must be valid.
     *
     * @param stopped called often, from several threads
     * @throws CancellationException soon after {@code stopped} turns true, unless the case has no renewables
     */
    public static Allowances of(DispatchCase dispatchCase, StudySettings study, BooleanSupplier stopped) {
        return new Allowances(dispatchCase, study, dispatchCase.hasRenewables() ? stopped : Cancellation.NEVER);
    }

    /** One value for each period; 0 without renewables. */
    public Series allowanceMw() {
        return megawatts(allowances);
    }

    /**
     * By period, each source's part of the allowance, wind farms first: its mean under the expected policy, and
     * otherwise its own quantile at the one level where the parts add up.
     *
     * @throws CancellationException soon after the study has stopped
     */
    public List<Vector> sourceAllowancesMw() {
        return List.of(forEachWeather(Vector[]::new, period -> {
            List<Source> sources = forecast.sources(period);
            return Vector.of(
                    expected
                            ? sources.stream().mapToDouble(Source::meanMw).toArray()
                            : CommonLevel.partsMw(sources, allowances[period].mw()));
        }));
    }

    public List<String> warnings() {
        return warnings;
    }

    /**
     * Pr(R &lt; renewableMw), or 0 for a case without renewables. It is known already at the allowance, and is never more
     * than that below it. It still answers after the study has stopped.
     */
    public double shortfallProbability(int period, double renewableMw) {
        if (!hasRenewables || renewableMw <= 0) {
            return 0;
        }
        Quantile allowance = allowances[period];
        if (Math.abs(renewableMw - allowance.mw()) <= Tolerances.MW) {
            return allowance.below();
        }
        double probability = forecast.cdf(period).below(renewableMw);
        return renewableMw < allowance.mw()
                ? Math.min(probability, allowance.below())
                : Math.max(probability, allowance.atMost());
    }

    /**
     * Exactly the allowances of a chance-constrained study with this probability, at the cost of computing them.
     *
     * @throws CancellationException soon after the study has stopped
     */
    public Series allowanceAt(double probability) {
        return megawatts(quantiles(probability));
    }

    private Quantile[] quantiles(double probability) {
        return forEachWeather(
                Quantile[]::new, period -> forecast.distribution(period).quantile(probability, stopped));
    }

    private Quantile mean(int period) {
        return forecast.distribution(period).at(forecast.meanMw(period), stopped);
    }

    /** No weather's work depends on another's, so the core count cannot change a figure. */
    private <T> T[] forEachWeather(IntFunction<T[]> newArray, IntFunction<T> compute) {
        int[] firsts = IntStream.range(0, periods)
                .filter(period -> forecast.firstPeriodLike(period) == period)
                .toArray();
        T[] found = newArray.apply(periods);
        Arrays.stream(firsts).parallel().forEach(period -> {
            Cancellation.check(stopped);
            found[period] = compute.apply(period);
        });
        Arrays.setAll(found, period -> found[forecast.firstPeriodLike(period)]);
        return found;
    }

    private static Series megawatts(Quantile[] quantiles) {
        return Series.of(Arrays.stream(quantiles).mapToDouble(Quantile::mw).toArray());
    }
}
