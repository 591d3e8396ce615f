package dev.windlass.model.rules;

import dev.windlass.model.Request;
import dev.windlass.model.rules.internal.CaseWarnings;
import dev.windlass.model.rules.internal.solver.AlgorithmRules;
import dev.windlass.model.rules.internal.solver.SolverRules;
import java.util.ArrayList;
import java.util.List;

/** The rules of a whole request: its case, its study, its solver, and how they fit together. */
public final class RequestRules {
    private RequestRules() {}

    /** @throws InvalidInputException with every fault */
    public static void require(Request request, Limits limits) {
        Faults faults = new Faults();
        check(request, limits, faults);
        faults.throwIfAny();
    }

    /** @param faults placed at the request */
    public static void check(Request request, Limits limits, Faults faults) {
        Checks.text("name", request.name(), faults);
        if (request.labels() != null) {
            LabelRules.check(request.labels(), faults.at("labels"));
        }
        CaseRules.check(request.dispatchCase(), limits, faults.at("case"));
        StudyRules.check(request.dispatchCase(), request.study(), limits, faults);
        SolverRules.check(request, limits, faults.at("solver"));
        AlgorithmRules.check(request, limits, faults);
    }

    /** Oddities of a valid request that its sender should know of. */
    public static List<String> warnings(Request request) {
        List<String> warnings = new ArrayList<>(CaseWarnings.of(request.dispatchCase()));
        warnings.addAll(StudyRules.warnings(request.dispatchCase(), request.study()));
        warnings.addAll(SolverRules.warnings(request));
        return List.copyOf(warnings);
    }
}
