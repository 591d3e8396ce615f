package dev.windlass.uncertainty;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.RenewablePolicy;
import dev.windlass.model.Series;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.RenewableCostCurve;
import dev.windlass.model.internal.RenewableCosts;
import dev.windlass.uncertainty.Distribution.Quantile;
import dev.windlass.uncertainty.internal.Cancellation;
import dev.windlass.uncertainty.internal.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How much renewable output a study lets a schedule count on in each period, and the risk of doing so. */
public final class Allowances {
    /** The tangents of all periods' renewable costs together, and of one period's. Each is a column to a solver. */
    private static final int TANGENTS = 25_000;

    private static final int MOST_TANGENTS_A_PERIOD = 256;

    private final Forecast forecast;
    private final int periods;
    private final boolean hasRenewables;
    private final boolean expected;
    private final BooleanSupplier stopped;
    private final Quantile[] allowances;
    private final boolean wholeCapacity;

    /** The quantiles at the uncovered probability; null without one. */
    private final Quantile @Nullable [] firm;

    private final @Nullable RenewableCosts prices;
    private final List<Unit> units;
    private final List<String> warnings = new ArrayList<>();

    private Allowances(DispatchCase dispatchCase, StudySettings study, BooleanSupplier stopped) {
        this.forecast = Forecast.of(dispatchCase);
        this.periods = dispatchCase.periods();
        this.hasRenewables = dispatchCase.hasRenewables();
        this.stopped = stopped;
        this.expected = !hasRenewables || study.renewables() == RenewablePolicy.EXPECTED;
        this.wholeCapacity = !expected && study.acceptedShortfall() == 1;
        this.units = dispatchCase.units();
        this.prices = dispatchCase.renewableCosts();
        if (expected) {
            allowances = forEachWeather(Quantile[]::new, this::mean);
        } else {
            double probability = study.acceptedShortfall();
            allowances = quantiles(probability);
            warnings.addAll(AllowanceWarnings.of(forecast, allowances, probability));
        }
        Double uncovered = study.uncoveredProbability();
        if (uncovered == null) {
            firm = null;
        } else {
            firm = quantiles(uncovered);
            AllowanceWarnings.ofReserve(firm, uncovered).ifPresent(warnings::add);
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
     * By period, each source's part of the allowance, in the case's order: its mean under the expected policy, and
     * otherwise its own quantile at the one level where the parts add up.
     *
     * @throws CancellationException soon after the study has stopped
     */
    public List<Vector> sourceAllowancesMw() {
        return List.of(forEachWeather(Vector[]::new, period -> {
            List<Source> sources = forecast.sources(period);
            if (wholeCapacity) {
                return Vector.of(
                        sources.stream().mapToDouble(Source::installedMw).toArray());
            }
            return Vector.of(
                    expected
                            ? sources.stream().mapToDouble(Source::meanMw).toArray()
                            : CommonLevel.partsMw(sources, allowances[period].mw()));
        }));
    }

    /** The allowance at the study's uncovered probability, above which output needs reserve; null without one. */
    public @Nullable Series firmMw() {
        return firm == null ? null : megawatts(firm);
    }

    /**
     * By period, the expected cost of shortfall and surplus; empty unless the case prices them.
     *
     * @throws CancellationException soon after the study has stopped
     */
    public List<RenewableCostCurve> renewableCosts() {
        RenewableCosts given = prices;
        if (given == null) {
            return List.of();
        }
        double fuelPerMwh = units.stream()
                .filter(unit -> unit.maxMw() > unit.minMw())
                .mapToDouble(unit -> Math.abs(unit.costPerHour(unit.maxMw()) - unit.costPerHour(unit.minMw()))
                        / (unit.maxMw() - unit.minMw()))
                .average()
                .orElse(0);
        int tangents = Math.min(MOST_TANGENTS_A_PERIOD, TANGENTS / periods);
        return List.of(forEachWeather(
                RenewableCostCurve[]::new,
                period -> new ShortfallTangents(
                                forecast.cdf(period), allowances[period].mw(), forecast.capacityMw(period), given)
                        .cost(tangents, fuelPerMwh)));
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Pr(R &lt; renewableMw), or 0 for a case without renewables. It is known already at the allowance and at the
     * firm output, and is never more than that below them. It still answers after the study has stopped.
     */
    public double shortfallProbability(int period, double renewableMw) {
        if (!hasRenewables || renewableMw <= 0) {
            return 0;
        }
        Quantile allowance = allowances[period];
        if (Math.abs(renewableMw - allowance.mw()) <= Tolerances.MW) {
            return allowance.below();
        }
        if (firm == null) {
            return inOrder(forecast.cdf(period).below(renewableMw), renewableMw, allowance);
        }
        // The reserve holds to a linear solver's tolerance, which must not carry a schedule over a point mass.
        double probability = Math.abs(renewableMw - firm[period].mw()) <= Tolerances.LINEAR_MW
                ? firm[period].below()
                : inOrder(forecast.cdf(period).below(renewableMw), renewableMw, firm[period]);
        return inOrder(probability, renewableMw, allowance);
    }

    /** Whether any {@link #shortfallProbability} of this period takes next to no time. */
    public boolean isAtHand(int period) {
        return forecast.isAtHand(period);
    }

    /** A quantile was refined further than the whole function, so it leads. */
    private static double inOrder(double probability, double mw, Quantile known) {
        return mw < known.mw() ? Math.min(probability, known.below()) : Math.max(probability, known.atMost());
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
                Quantile[]::new,
                period -> probability == 1
                        ? Quantile.at(forecast.capacityMw(period), forecast.cdf(period))
                        : forecast.distribution(period).quantile(probability, stopped));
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
