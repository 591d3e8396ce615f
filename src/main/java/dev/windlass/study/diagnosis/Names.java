package dev.windlass.study.diagnosis;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Figures;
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

    List<String> emitters() {
        return units(i -> dispatchCase.units().get(i).emission() != null);
    }

    List<String> stores(IntPredicate involved) {
        return IntStream.range(0, dispatchCase.storage().size())
                .filter(involved)
                .mapToObj(k -> dispatchCase.storage().get(k).id())
                .toList();
    }

    String plants() {
        return dispatchCase.storage().isEmpty() ? "units" : "units and stores";
    }

    String emission(double amount) {
        String unit = dispatchCase.emissionUnit();
        return figure(amount) + (unit == null ? "" : " " + unit);
    }

    /** To three decimals, unless that would lose most of it. */
    static String figure(double value) {
        return Figures.plain(Math.abs(value) < 1 ? value : Math.rint(1000 * value) / 1000);
    }

    static String needs(int t, Period period) {
        return "Period " + (t + 1) + " needs " + figure(period.demandMw()) + " MW";
    }

    static String onceEarlierAreMet(int t) {
        return t == 0 ? "" : ", once the earlier periods are met,";
    }

    static String counting(double renewableMw) {
        return renewableMw > 0 ? ", counting " + figure(renewableMw) + " MW of renewables" : "";
    }

    static String curtailmentAdvice(Period period) {
        return period.renewableMinMw() > 0 ? " Allowing curtailment would help." : "";
    }
}
