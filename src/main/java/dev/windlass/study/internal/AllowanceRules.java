package dev.windlass.study.internal;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Vector;
import dev.windlass.model.WindFarm;
import dev.windlass.uncertainty.Allowances;
import dev.windlass.uncertainty.Forecast;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The operating rules that follow from a study's allowances. Working them out throws {@code CancellationException} once stopped. */
public final class AllowanceRules {
    private AllowanceRules() {}

    /** On a network they hold each source's part of the allowance too. */
    public static OperatingRules of(DispatchCase dispatchCase, StudySettings study, Allowances allowances) {
        OperatingRules rules = OperatingRules.of(study, allowances.allowanceMw());
        return hasSourcesAtBuses(dispatchCase) ? rules.withSourceAllowancesMw(allowances.sourceAllowancesMw()) : rules;
    }

    /** The rules of the same study at another shortfall probability. */
    public static OperatingRules at(Request request, double probability, BooleanSupplier stopped) {
        StudySettings study = request.study().withShortfallProbability(probability);
        return of(request.dispatchCase(), study, Allowances.of(request.dispatchCase(), study, stopped));
    }

    /** For a study that sets no allowance: any output up to the installed capacity will do. */
    public static OperatingRules upToCapacity(DispatchCase dispatchCase, StudySettings study, Forecast forecast) {
        double[] capacitiesMw = IntStream.range(0, dispatchCase.periods())
                .mapToDouble(forecast::capacityMw)
                .toArray();
        List<Vector> bySource = IntStream.range(0, hasSourcesAtBuses(dispatchCase) ? dispatchCase.periods() : 0)
                .mapToObj(t -> Vector.of(DoubleStream.concat(
                                dispatchCase.windFarms().stream().mapToDouble(WindFarm::ratedMw),
                                dispatchCase.solarPlants().stream().mapToDouble(plant -> plant.peakMwAt(t)))
                        .toArray()))
                .toList();
        return OperatingRules.of(study, Series.of(capacitiesMw))
                .withCurtailment(true)
                .withSourceAllowancesMw(bySource);
    }

    private static boolean hasSourcesAtBuses(DispatchCase dispatchCase) {
        return dispatchCase.network() != null && dispatchCase.hasRenewables();
    }
}
