package dev.windlass.study.diagnosis;

import static dev.windlass.study.diagnosis.Names.figure;

import dev.windlass.model.rules.Wording;
import dev.windlass.solver.Problem;
import dev.windlass.study.Reason;
import dev.windlass.study.diagnosis.Probe.Miss;
import java.util.List;

/** The reasons that lie in a store's level. */
final class StoredEnergy {
    private StoredEnergy() {}

    /** Every period can be met, but not with the stores as full at the end as they must be. */
    static Reason underFinalTarget(Problem problem, Miss miss, Names names) {
        List<String> stores = names.stores(k ->
                problem.stores().get(k).finalMwh() > problem.stores().get(k).minMwh());
        String message =
                "The demand can be met, but then " + subject(stores) + " " + miss.atLeast() + figure(miss.amount())
                        + " MWh short of finalMwh when period " + problem.periodCount()
                        + " ends. Lower finalMwh, which is initialMwh when it is left out.";
        return new Reason(Reason.Kind.STORAGE, problem.periodCount() - 1, miss.amount(), stores, message, null);
    }

    /** A store leaks faster than it can be charged. */
    static Reason underMinimum(Problem problem, Miss miss, Names names) {
        List<String> stores = names.stores(k -> problem.stores().get(k).retention() < 1
                && problem.stores().get(k).minMwh() > 0);
        String message = "When period " + problem.periodCount() + " ends, " + subject(stores) + " " + miss.atLeast()
                + figure(miss.amount()) + " MWh under minMwh, because more leaks away than can be charged.";
        return new Reason(Reason.Kind.STORAGE, problem.periodCount() - 1, miss.amount(), stores, message, null);
    }

    private static String subject(List<String> stores) {
        return stores.size() == 1
                ? Wording.some(stores) + " is"
                : "the stores " + Wording.some(stores) + " are together";
    }
}
