package dev.windlass.study.diagnosis;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.DispatchCase;
import dev.windlass.solver.Period;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The case's own names, and the phrases that its reasons share. */
record Names(DispatchCase dispatchCase) {

    String unit(int i) {
        return dispatchCase.units().get(i).id();
    }

    List<String> units(IntPredicate involved) {
        return IntStream.range(0, dispatchCase.units().size())
                .filter(involved)
                .mapToObj(this::unit)
                .toList();
    }

    String emission(double amount) {
        String unit = dispatchCase.emissionUnit();
        return plain(amount) + (unit == null ? "" : " " + unit);
    }

    static String needs(int t, Period period) {
        return "Period " + (t + 1) + " needs " + plain(period.demandMw()) + " MW";
    }

    static String counting(double renewableMw) {
        return renewableMw > 0 ? ", counting " + plain(renewableMw) + " MW of renewables" : "";
    }

    static String curtailmentAdvice(Period period) {
        return period.renewableMinMw() > 0 ? " Allowing curtailment would help." : "";
    }
}
