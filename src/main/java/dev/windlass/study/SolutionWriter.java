package dev.windlass.study;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.Objective;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Schedule;
import dev.windlass.model.internal.flow.NetworkReview;
import dev.windlass.solver.Control;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.auto.AutoSolver;
import dev.windlass.solver.internal.system.Prices;
import dev.windlass.study.internal.TightLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Describes checked schedules in full: totals, proof, risk, prices and binding limits. */
final class SolutionWriter {
    private final Request request;
    private final DispatchCase dispatchCase;
    private final OperatingRules rules;
    private final Problem problem;
    private final Shortfalls shortfalls;
    private final Control control;
    private final double onMw;
    private final List<String> warnings = new ArrayList<>();

    SolutionWriter(Request request, OperatingRules rules, Problem problem, Shortfalls shortfalls, Control control) {
        this.request = request;
        this.rules = rules;
        this.problem = problem;
        this.shortfalls = shortfalls;
        this.control = control;
        dispatchCase = request.dispatchCase();
        onMw = BindingLimits.onMw(dispatchCase, rules);
    }

    /** @param tradeOff null unless the points are a front */
    List<Solution> write(List<CheckedPoint> points, @Nullable TradeOff tradeOff) {
        PriceWarnings missing = new PriceWarnings(points.size());
        List<Solution> solutions = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            Prices prices = prices(points.get(k), k);
            solutions.add(solution(points.get(k), k, prices == null || prices.unbounded() ? null : prices, tradeOff));
            missing.note(k, solutions.get(k), prices, control.stopped());
        }
        warnings.addAll(missing.all());
        return List.copyOf(solutions);
    }

    /** What a reader of the written prices should know. */
    List<String> warnings() {
        return warnings;
    }

    /** Past a front's cheapest end, a point is the optimum under a cap at its own emission, and is priced as that. */
    private @Nullable Prices prices(CheckedPoint point, int index) {
        Problem priced = index > 0 ? problem.withEmissionCapTotal(point.emission()) : problem;
        Objective objective = request.study().objective();
        double nearness = Math.max(2 * Math.min(request.solver().gap(), 1e-4), 1e-6);
        return control.stopped()
                ? null
                : AutoSolver.prices(priced, Goal.of(objective), point.dispatch(), nearness, control);
    }

    private Solution solution(CheckedPoint point, int index, @Nullable Prices prices, @Nullable TradeOff tradeOff) {
        Objective objective = request.study().objective();
        Evaluation totals = point.evaluation();
        Double cap = dispatchCase.emissionCapTotal();
        boolean capBinds = cap != null && BindingLimits.onCap(totals.emission(), cap);
        return new Solution(
                totals.cost(),
                totals.emission(),
                totals.revenue(),
                totals.profit(),
                objective.seeksProfit() ? -point.bound() : point.bound(),
                point.gap(),
                tradeOff == null ? null : tradeOff.totalIndex(totals),
                tradeOff == null ? null : tradeOff.mcf(totals),
                prices == null ? null : prices.exact() ? PriceKind.DUAL : PriceKind.LOCAL,
                cap == null || prices == null
                        ? null
                        : capPrice(index > 0 && !capBinds ? 0 : prices.totalCap(), capBinds),
                cap == null ? null : capBinds,
                IntStream.range(0, dispatchCase.periods())
                        .mapToObj(t -> period(
                                point,
                                index,
                                t,
                                prices == null ? null : prices.periods().get(t)))
                        .toList(),
                point.review().costs(),
                dispatchCase.hasCommitment()
                        ? UnitAccounts.of(point.review(), objective == Objective.EMISSION ? null : prices)
                        : null);
    }

    private PeriodResult period(CheckedPoint point, int index, int t, Prices.@Nullable OfPeriod prices) {
        Schedule.Period outputs = point.schedule().periods().get(t);
        Evaluation.Period figures = point.evaluation().periods().get(t);
        NetworkReview network = point.review().network();
        List<BindingLimit> binding = BindingLimits.of(point.review(), rules, t, onMw);
        boolean capBinds = binding.stream().anyMatch(limit -> limit.kind() == BindingLimit.Kind.EMISSION_CAP_PER_HOUR);
        return new PeriodResult(
                outputs.unitsMw(),
                outputs.renewableMw(),
                rules.allowanceMw().at(t),
                figures.lossMw(),
                shortfalls.of(index, t),
                prices == null ? null : defined(prices.energy()),
                figures.cost(),
                figures.emission(),
                figures.revenue(),
                figures.profit(),
                prices == null || dispatchCase.emissionCapPerHour() == null
                        ? null
                        : capPrice(prices.hourlyCap(), capBinds),
                binding,
                outputs.unitsOn(),
                outputs.storageMw(),
                outputs.storedMwh(),
                outputs.unservedMw(),
                point.review().period(t).headroomMw(),
                shortfalls.uncovered(index, t),
                point.review().hasReserve() ? point.review().period(t).requiredReserveMw() : null,
                dispatchCase.softened().reservePerMwh() == null
                        ? null
                        : point.review().period(t).reserveShortMw(),
                prices == null || !point.review().hasReserve() ? null : defined(prices.reserve()),
                outputs.sourcesMw(),
                network == null ? null : network.flowsMw(t),
                outputs.linksMw(),
                outputs.busUnservedMw(),
                busPrices(prices),
                network == null ? null : TightLines.of(network, t, prices == null ? null : prices.lines()));
    }

    /** A price on a cap that is slack belongs to a slightly better schedule nearby, and says nothing sure of this one. */
    private static @Nullable Double capPrice(double price, boolean binds) {
        return binds || price == 0 ? defined(price) : null;
    }

    private @Nullable List<@Nullable Double> busPrices(Prices.@Nullable OfPeriod prices) {
        if (prices == null || dispatchCase.network() == null) {
            return null;
        }
        return Arrays.stream(prices.buses().toArray())
                .<@Nullable Double>mapToObj(SolutionWriter::defined)
                .toList();
    }

    static @Nullable Double defined(double price) {
        return Double.isFinite(price) ? price : null;
    }
}
