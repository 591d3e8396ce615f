package dev.windlass.study.risk;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Request;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.RenewableCosts;
import dev.windlass.model.internal.check.Plants;
import dev.windlass.model.rules.Wording;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import dev.windlass.uncertainty.Forecast;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The risk of a request's solutions. Its methods throw {@link BadRiskOptionException} for options out of range, and
 * {@link CancellationException} within one period's work of being stopped.
 */
public final class Risk {
    private final Request request;
    private final DispatchCase dispatchCase;
    private final Forecast forecast;
    private final int[] meritOrder;
    private final boolean classic;
    private final BooleanSupplier stopped;

    private Risk(Request request, BooleanSupplier stopped) {
        this.request = request;
        this.dispatchCase = request.dispatchCase();
        this.forecast = Forecast.of(dispatchCase);
        this.meritOrder = ReserveStack.meritOrder(dispatchCase);
        this.classic = dispatchCase.isClassic();
        this.stopped = stopped;
    }

    public static Risk of(Request request, BooleanSupplier stopped) {
        return new Risk(request, stopped);
    }

    public RiskReport report(Solution solution, RiskOptions options) {
        ReportPlan plan = ReportPlan.of(options, dispatchCase.periods());
        Plants plants = plants(solution);
        Network network = dispatchCase.network();
        LineRisks lines = network == null || !dispatchCase.hasRenewables()
                ? null
                : new LineRisks(dispatchCase, network, forecast);
        List<PeriodRisk> periods = new ArrayList<>();
        List<RiskTotals> totals = new ArrayList<>();
        for (int t = plan.firstPeriod(); t < plan.firstPeriod() + plan.periodCount(); t++) {
            Exposure exposure = exposure(solution, plants, t);
            periods.add(exposure.report(
                    t,
                    forecast.meanMw(t),
                    plan,
                    lines == null ? null : lines.of(t, exposure.scheduled(), exposure.stack())));
            totals.add(exposure.totals());
        }
        List<String> warnings = Stream.of(
                        warnings(), plan.warnings(), lines == null ? List.<String>of() : lines.warnings())
                .flatMap(List::stream)
                .toList();
        return new RiskReport(
                plan.level(),
                plan.firstPeriod(),
                plan.periodCount(),
                totals.stream().reduce(RiskTotals::plus).orElseThrow(),
                periods,
                warnings);
    }

    /**
     * Reads only the options' range of periods.
     *
     * @param solutions asked for each index once, so that only one schedule need be in memory
     */
    public FrontRisk front(int count, IntFunction<Solution> solutions, RiskOptions options) {
        int first = options.firstPeriod();
        int periods = ReportPlan.periodCount(options, dispatchCase.periods());
        List<FrontRisk.Point> points = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Solution solution = solutions.apply(index);
            Plants plants = plants(solution);
            RiskTotals totals = IntStream.range(first, first + periods)
                    .mapToObj(t -> exposure(solution, plants, t).totals())
                    .reduce(RiskTotals::plus)
                    .orElseThrow();
            double emission = solution.periods().subList(first, first + periods).stream()
                    .mapToDouble(PeriodResult::emission)
                    .sum();
            points.add(new FrontRisk.Point(index, emission, totals, false));
        }
        List<FrontRisk.Point> marked = points.stream()
                .map(point -> new FrontRisk.Point(
                        point.solutionIndex(),
                        point.emission(),
                        point.totals(),
                        points.stream().anyMatch(other -> dominates(other, point))))
                .toList();
        return new FrontRisk(first, periods, marked, warnings());
    }

    private Plants plants(Solution solution) {
        return new Plants(dispatchCase, request.study().ramps(), solution.toSchedule());
    }

    private Exposure exposure(Solution solution, Plants plants, int period) {
        if (stopped.getAsBoolean()) {
            throw new CancellationException("Stopped at period " + (period + 1) + ".");
        }
        ReserveStack stack = ReserveStack.of(plants, meritOrder, period);
        return new Exposure(
                solution.periods().get(period),
                forecast.cdf(period),
                forecast.capacityMw(period),
                stack,
                dispatchCase.periodHours(),
                classic ? null : plants.fuelCost(period),
                shortfallPerMwh());
    }

    private double shortfallPerMwh() {
        RenewableCosts prices = dispatchCase.renewableCosts();
        return prices == null ? 0 : prices.shortfallPerMwh();
    }

    private boolean dominates(FrontRisk.Point one, FrontRisk.Point other) {
        double saving = expense(other.totals()) - expense(one.totals());
        double cleaner = other.emission() - one.emission();
        return saving >= 0 && cleaner >= 0 && saving + cleaner > 0;
    }

    private double expense(RiskTotals totals) {
        return request.study().objective().seeksProfit()
                ? -Objects.requireNonNull(totals.expectedProfit())
                : totals.expectedTotalCost();
    }

    private List<String> warnings() {
        List<String> unpriced = dispatchCase.units().stream()
                .filter(unit -> unit.reserveCost() == null)
                .map(Unit::id)
                .toList();
        List<String> warnings = new ArrayList<>();
        if (dispatchCase.hasRenewables() && shortfallPerMwh() > 0) {
            warnings.add(
                    "The schedule's cost already has the shortfall at renewableCosts.shortfallPerMwh, so the units' reserve cost is shown, but is not added to the total.");
        }
        if (dispatchCase.hasRenewables() && !unpriced.isEmpty()) {
            warnings.add("Units without a reserveCost count as giving reserve for nothing, and are called first: "
                    + Wording.some(unpriced) + ".");
        }
        if (dispatchCase.hasRenewables() && dispatchCase.network() != null) {
            warnings.add(
                    "All headroom and all renewable output count as if the network could deliver them. Only each period's lines show where it cannot.");
        }
        return List.copyOf(warnings);
    }
}
