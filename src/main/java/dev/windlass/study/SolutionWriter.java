package dev.windlass.study;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.Objective;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Schedule;
import dev.windlass.solver.Control;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.horizon.ShadowPrices;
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

    SolutionWriter(Request request, OperatingRules rules, Problem problem, Shortfalls shortfalls, Control control) {
        this.request = request;
        this.rules = rules;
        this.problem = problem;
        this.shortfalls = shortfalls;
        this.control = control;
        dispatchCase = request.dispatchCase();
    }

    /** @param tradeOff null unless the points are a front */
    List<Solution> write(List<CheckedPoint> points, @Nullable TradeOff tradeOff) {
        return IntStream.range(0, points.size())
                .mapToObj(k -> solution(points.get(k), k, tradeOff))
                .toList();
    }

    /** Past a front's cheapest end, a point is the optimum under a cap at its own emission, and is priced as that. */
    private Solution solution(CheckedPoint point, int index, @Nullable TradeOff tradeOff) {
        Problem priced = index > 0 ? problem.withEmissionCapTotal(point.emission()) : problem;
        Objective objective = request.study().objective();
        double nearness = Math.max(2 * Math.min(request.solver().gap(), 1e-4), 1e-6);
        ShadowPrices prices = control.stopped()
                ? null
                : ShadowPrices.of(priced, Goal.of(objective), point.dispatch(), nearness, control);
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
                        .mapToObj(t -> period(point, prices, t, shortfalls.of(index, t)))
                        .toList());
    }

    private PeriodResult period(CheckedPoint point, @Nullable ShadowPrices prices, int t, double shortfallProbability) {
        Schedule.Period outputs = point.schedule().periods().get(t);
        Evaluation.Period figures = point.evaluation().periods().get(t);
        List<BindingLimit> binding = BindingLimits.of(dispatchCase, rules, point, t);
        boolean capBinds = binding.stream().anyMatch(limit -> limit.kind() == BindingLimit.Kind.EMISSION_CAP_PER_HOUR);
        return new PeriodResult(
                outputs.unitsMw(),
                outputs.renewableMw(),
                rules.allowanceMw().at(t),
                figures.lossMw(),
                shortfallProbability,
                prices == null ? null : defined(prices.energy(t)),
                figures.cost(),
                figures.emission(),
                figures.revenue(),
                figures.profit(),
                prices == null || dispatchCase.emissionCapPerHour() == null
                        ? null
                        : capPrice(prices.hourlyCap(t), capBinds),
                binding);
    }

    /** A price on a cap that is slack belongs to a slightly better schedule nearby, and says nothing sure of this one. */
    private static @Nullable Double capPrice(double price, boolean binds) {
        return binds || price == 0 ? defined(price) : null;
    }

    private static @Nullable Double defined(double price) {
        return Double.isFinite(price) ? price : null;
    }
}
