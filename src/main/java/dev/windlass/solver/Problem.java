package dev.windlass.solver;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A deterministic dispatch problem.
 *
 * @param hours the length of each period
 * @param emissionCapTotal infinite when there is none
 */
public record Problem(
        List<Generator> units, List<Period> periods, double hours, LossModel losses, double emissionCapTotal) {

    public static Problem of(DispatchCase source, OperatingRules rules) {
        double hours = source.periodHours();
        Series prices = source.pricePerMwh();
        Series caps = source.emissionCapPerHour();
        Double capTotal = source.emissionCapTotal();
        List<Period> periods = IntStream.range(0, source.periods())
                .mapToObj(t -> new Period(
                        source.demandMw().at(t),
                        rules.leastRenewableMw(t),
                        rules.allowanceMw().at(t),
                        prices == null ? 0 : prices.at(t),
                        caps == null ? Double.POSITIVE_INFINITY : caps.at(t)))
                .toList();
        return new Problem(
                source.units().stream()
                        .map(unit -> Generator.of(unit, hours, rules.ramps()))
                        .toList(),
                periods,
                hours,
                LossModel.of(source.losses(), source.units().size()),
                capTotal == null ? Double.POSITIVE_INFINITY : capTotal);
    }

    public int unitCount() {
        return units.size();
    }

    public int periodCount() {
        return periods.size();
    }

    public Generator unit(int i) {
        return units.get(i);
    }

    public Period period(int t) {
        return periods.get(t);
    }

    public Problem withPeriods(List<Period> others) {
        return new Problem(units, others, hours, losses, emissionCapTotal);
    }

    public Problem withEmissionCapTotal(double cap) {
        return new Problem(units, periods, hours, losses, cap);
    }

    /** The goal's total over the horizon. Revenue is right only for a dispatch that keeps the balance. */
    public double value(Goal goal, Dispatch dispatch) {
        double total = 0;
        for (int t = 0; t < periods.size(); t++) {
            double[] mw = dispatch.unitsMw(t);
            total += goal.offset(period(t), losses) + goal.renewablePrice(period(t)) * dispatch.renewableMw()[t];
            total += goal.costWeight() == 0 ? 0 : goal.costWeight() * costRate(mw);
            total += goal.emissionWeight() == 0 ? 0 : goal.emissionWeight() * emissionRate(mw);
        }
        return hours * total;
    }

    public double costRate(double[] mw) {
        double rate = 0;
        for (int i = 0; i < units.size(); i++) {
            rate += unit(i).cost().value(mw[i]);
        }
        return rate;
    }

    public double emissionRate(double[] mw) {
        double rate = 0;
        for (int i = 0; i < units.size(); i++) {
            rate += unit(i).emission().value(mw[i]);
        }
        return rate;
    }
}
