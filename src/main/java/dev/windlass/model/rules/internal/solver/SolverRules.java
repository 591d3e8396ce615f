package dev.windlass.model.rules.internal.solver;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.Request;
import dev.windlass.model.SolverSettings;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Limits;
import java.util.List;

/** The rules of the solver's settings. */
public final class SolverRules {
    private SolverRules() {}

    /** @param faults placed at the solver's settings */
    public static void check(Request request, Limits limits, Faults faults) {
        SolverSettings solver = request.solver();
        if (solver.gap() < 0 || solver.gap() >= 1) {
            faults.add(
                    "gap",
                    "gap is " + plain(solver.gap())
                            + ", but must be at least 0 and below 1. It is a share: 1 % is 0.01.");
        }
        Checks.positive("effort", solver.effort(), faults);
        if (solver.effort() > limits.effort()) {
            faults.add(
                    "effort", "effort is " + plain(solver.effort()) + ". " + Limits.named("effort", limits.effort()));
        }
        Checks.positive("timeLimitSeconds", solver.timeLimitSeconds(), faults);
        if (solver.timeLimitSeconds() > limits.timeLimitSeconds()) {
            faults.add(
                    "timeLimitSeconds",
                    "timeLimitSeconds is " + plain(solver.timeLimitSeconds()) + ". "
                            + Limits.named("time-limit-seconds", limits.timeLimitSeconds()));
        }
    }

    public static List<String> warnings(Request request) {
        return request.solver().gap() == 0
                ? List.of(
                        "A gap of 0 is finer than rounding allows, so even the best schedule may be reported as feasible and not as optimal.")
                : List.of();
    }
}
