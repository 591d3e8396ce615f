package dev.windlass.exchange.export;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Objective;
import java.util.Objects;

/** The names of a case's money and emission, for headings. */
record Measures(String money, String emission) {
    static Measures of(DispatchCase dispatchCase) {
        return new Measures(
                Objects.requireNonNullElse(dispatchCase.currency(), "currency units"),
                Objects.requireNonNullElse(dispatchCase.emissionUnit(), "emission units"));
    }

    String inMoney(String name) {
        return name + " (" + money + ")";
    }

    String inEmission(String name) {
        return name + " (" + emission + ")";
    }

    String perMwh(Objective objective) {
        return ofObjective(objective) + "/MWh";
    }

    /** The unit of what the objective optimises. */
    String ofObjective(Objective objective) {
        return objective == Objective.EMISSION ? emission : money;
    }
}
