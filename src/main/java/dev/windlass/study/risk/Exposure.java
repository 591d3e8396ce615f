package dev.windlass.study.risk;

import dev.windlass.model.Vector;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.internal.LineRisk;
import dev.windlass.study.risk.PeriodRisk.Loss;
import dev.windlass.study.risk.PeriodRisk.Quantity;
import dev.windlass.study.risk.PeriodRisk.UnitReserve;
import dev.windlass.study.risk.ReserveStack.Step;
import dev.windlass.uncertainty.OutputCdf;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One period of a schedule against its weather. The reserve need and its cost both rise as the output falls, so every
 * figure follows from the output's distribution function and its integral, with no sampling.
 *
 * @param fuelCost null for a classic case, whose cost is all fuel
 * @param shortfallPerMwh if positive, the schedule's cost has paid for the shortfall already, so reserve is not added to it
 */
record Exposure(
        PeriodResult scheduled,
        OutputCdf output,
        double capacityMw,
        ReserveStack stack,
        double hours,
        @Nullable Double fuelCost,
        double shortfallPerMwh) {

    RiskTotals totals() {
        double reserveCost = expectedCostBeyond(0);
        double added = shortfallPerMwh > 0 ? 0 : reserveCost;
        Double profit = scheduled.profit();
        Double plannedMwh = scheduled.unservedMw() == null ? null : hours * scheduled.unservedMw();
        return new RiskTotals(
                Objects.requireNonNullElse(fuelCost, scheduled.cost()),
                reserveCost,
                scheduled.cost() + added,
                profit == null ? null : profit - added,
                hours * expectedNeedBeyond(0),
                hours * expectedNeedBeyond(stack.headroomMw()) + Objects.requireNonNullElse(plannedMwh, 0.0),
                hours * expectedSurplusMw(),
                scheduled.shortfallProbability(),
                needExceeds(stack.headroomMw()),
                fuelCost == null ? null : scheduled.cost() - fuelCost,
                plannedMwh);
    }

    PeriodRisk report(int period, double meanOutputMw, ReportPlan plan, @Nullable List<LineRisk> lines) {
        int units = scheduled.unitsMw().size();
        Vector stores = scheduled.storageMw();
        RiskTotals totals = totals();
        double tail = 1 - plan.level();
        double needAtRisk = Math.max(0, scheduled.renewableMw() - output.quantileMw(tail));
        double costAtRisk = stack.cost(needAtRisk);
        CdfDrawing drawing = plan.points() == 0 ? null : new CdfDrawing(this, plan.points());
        Cdf outputCdf = drawing == null ? null : drawing.output();
        // CVaR = VaR + E[max(0, X − VaR)] / (1 − level), which also splits a point mass at the VaR correctly.
        Loss need = new Loss(
                expectedNeedBeyond(0),
                needAtRisk,
                needAtRisk + expectedNeedBeyond(needAtRisk) / tail,
                drawing == null ? null : drawing.need());
        Loss cost = new Loss(
                totals.expectedReserveCost(),
                costAtRisk,
                costAtRisk + expectedCostBeyond(needAtRisk) / tail,
                drawing == null ? null : drawing.reserveCost());
        return new PeriodRisk(
                period,
                scheduled.renewableMw(),
                stack.headroomMw(),
                scheduled.shortfallProbability(),
                totals.expectedUncoveredPeriods(),
                totals.expectedEnergyNotServedMwh(),
                totals.expectedCurtailedMwh(),
                new Quantity(meanOutputMw, outputCdf),
                new Quantity(
                        meanOutputMw - scheduled.renewableMw(),
                        outputCdf == null ? null : outputCdf.plus(-scheduled.renewableMw())),
                need,
                cost,
                totalCost(need, cost),
                reserveOf(0, units),
                stores == null ? null : reserveOf(units, stores.size()),
                totals.plannedUnservedMwh(),
                lines);
    }

    /** A priced shortfall costs what the need turns out to be, in place of its mean. */
    private Loss totalCost(Loss need, Loss reserveCost) {
        if (shortfallPerMwh == 0) {
            return reserveCost.plus(scheduled.cost());
        }
        Loss paid = need.times(hours * shortfallPerMwh);
        return paid.plus(scheduled.cost() - paid.mean());
    }

    /** Pr(need &gt; mw). The solution's own probabilities were refined further than the table, so they lead. */
    double needExceeds(double mw) {
        double shortfall = scheduled.shortfallProbability();
        Double uncovered = scheduled.uncoveredProbability();
        double most = uncovered != null && mw >= stack.headroomMw() ? uncovered : shortfall;
        return mw == 0 ? most : Math.min(most, output.below(scheduled.renewableMw() - mw));
    }

    /** E[max(0, need − mw)]. */
    private double expectedNeedBeyond(double mw) {
        return mw >= scheduled.renewableMw() ? 0 : output.expectedShortfallMw(scheduled.renewableMw() - mw);
    }

    /** E[max(0, cost − the cost of this need)]. */
    private double expectedCostBeyond(double needMw) {
        double cost = 0;
        for (Step step : stack.steps()) {
            if (step.fromMw() >= scheduled.renewableMw()) {
                break;
            }
            if (!step.calledAt(needMw)) {
                cost += step.callCost() * needExceeds(step.fromMw());
            }
            if (step.toMw() > needMw) {
                cost += step.costPerMw() * expectedNeedBetween(Math.max(needMw, step.fromMw()), step.toMw());
            }
        }
        return cost;
    }

    private double expectedNeedBetween(double fromMw, double toMw) {
        return Math.max(0, expectedNeedBeyond(fromMw) - expectedNeedBeyond(toMw));
    }

    /** The integral of Pr(R &gt; x) from the scheduled output up to the capacity. */
    private double expectedSurplusMw() {
        double below = output.expectedShortfallMw(capacityMw) - expectedNeedBeyond(0);
        return Math.max(0, capacityMw - scheduled.renewableMw() - below);
    }

    /** For a range of the stack's plants. */
    private UnitReserve reserveOf(int firstPlant, int count) {
        double[] headroomMw = new double[count];
        double[] callProbability = new double[count];
        double[] expectedMw = new double[count];
        for (Step step : stack.steps()) {
            int place = step.plant() - firstPlant;
            if (place >= 0 && place < count) {
                headroomMw[place] = step.toMw() - step.fromMw();
                callProbability[place] = needExceeds(step.fromMw());
                expectedMw[place] = expectedNeedBetween(step.fromMw(), step.toMw());
            }
        }
        double totalMw = expectedNeedBetween(0, stack.headroomMw());
        double[] shares = Arrays.stream(expectedMw)
                .map(mw -> totalMw == 0 ? 0 : mw / totalMw)
                .toArray();
        return new UnitReserve(
                Vector.of(headroomMw), Vector.of(callProbability), Vector.of(expectedMw), Vector.of(shares));
    }
}
