package dev.windlass.study.internal;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.StudySettings;
import dev.windlass.uncertainty.Allowances;
import java.util.function.BooleanSupplier;

/** The operating rules that follow from a study's allowances. Working them out throws {@code CancellationException} once stopped. */
public final class AllowanceRules {
    private AllowanceRules() {}

    /** On a network they hold each source's part of the allowance too. */
    public static OperatingRules of(DispatchCase dispatchCase, StudySettings study, Allowances allowances) {
        OperatingRules rules = OperatingRules.of(study, allowances.allowanceMw())
                .withRisks(allowances.firmMw(), allowances.renewableCosts());
        return hasSourcesAtBuses(dispatchCase) ? rules.withSourceAllowancesMw(allowances.sourceAllowancesMw()) : rules;
    }

    /** The rules of the same study at another shortfall probability. */
    public static OperatingRules at(Request request, double probability, BooleanSupplier stopped) {
        StudySettings study = request.study().withShortfallProbability(probability);
        return of(request.dispatchCase(), study, Allowances.of(request.dispatchCase(), study, stopped));
    }

    private static boolean hasSourcesAtBuses(DispatchCase dispatchCase) {
        return dispatchCase.network() != null && dispatchCase.hasRenewables();
    }
}
