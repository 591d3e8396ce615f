package dev.windlass.study.diagnosis;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.RenewablePolicy;
import dev.windlass.model.Request;
import dev.windlass.solver.Control;
import dev.windlass.solver.Problem;
import dev.windlass.study.internal.AllowanceRules;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Finds a larger shortfall probability at which an infeasible case has a schedule. */
final class MoreRisk {
    /** Probabilities are tried in thousandths. */
    private static final int STEPS = 1000;

    private final Request request;
    private final Control control;
    private final Probe probe;

    MoreRisk(Request request, Probe probe, Control control) {
        this.request = request;
        this.control = control;
        this.probe = probe;
    }

    /** The least such probability, shown by a schedule at it; null if none was found. */
    @Nullable
    Double probability() {
        Double asked = request.study().shortfallProbability();
        if (asked == null
                || request.study().renewables() != RenewablePolicy.CHANCE
                || !request.dispatchCase().hasRenewables()) {
            return null;
        }
        try {
            return search((int) Math.floor(asked * STEPS + 1e-9));
        } catch (CancellationException stopped) {
            return null;
        }
    }

    /** With curtailment a larger allowance never hurts, so bisection works there. Without it, the find is confirmed. */
    private @Nullable Double search(int asked) {
        int low = asked;
        int high = STEPS - 1;
        if (low >= high || !solvable(high, true)) {
            return null;
        }
        while (low + 1 < high) {
            int middle = (low + high) / 2;
            if (solvable(middle, true)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return request.study().mayCurtail() || solvable(high, false) ? (double) high / STEPS : null;
    }

    private boolean solvable(int step, boolean curtailment) {
        OperatingRules rules = AllowanceRules.at(request, (double) step / STEPS, control::stopped)
                .withCurtailment(curtailment);
        return probe.findAny(Problem.of(request.dispatchCase(), rules)).dispatch() != null;
    }
}
