package dev.windlass.model.internal.check;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Schedule;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Vector;
import dev.windlass.model.Violation;
import dev.windlass.model.internal.CostParts;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.flow.NetworkReview;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schedule held against its case. Its figures are worked out once, and serve the checker and the results alike. */
public final class Review {
    private final DispatchCase dispatchCase;
    private final OperatingRules rules;
    private final Plants plants;
    private final @Nullable NetworkReview network;
    private final List<PeriodFigures> periods;
    private final Evaluation evaluation;

    private Review(
            DispatchCase dispatchCase, OperatingRules rules, Schedule schedule, @Nullable NetworkReview network) {
        if (dispatchCase.renewableCosts() != null && rules.renewableCosts().isEmpty()) {
            throw new IllegalArgumentException("The case has renewableCosts, so the rules must hold their curves.");
        }
        this.network = network;
        this.dispatchCase = dispatchCase;
        this.rules = rules;
        plants = new Plants(dispatchCase, rules.ramps(), schedule);
        periods = IntStream.range(0, dispatchCase.periods())
                .mapToObj(t -> PeriodFigures.of(plants, rules, t, network == null ? 0 : network.overloadMw(t)))
                .toList();
        List<Evaluation.Period> totals =
                periods.stream().map(PeriodFigures::totals).toList();
        evaluation = new Evaluation(
                PeriodFigures.sum(totals, Evaluation.Period::cost),
                PeriodFigures.sum(totals, Evaluation.Period::emission),
                dispatchCase.pricePerMwh() == null
                        ? null
                        : PeriodFigures.sum(totals, period -> Objects.requireNonNull(period.revenue())),
                totals);
    }

    /** @throws IllegalArgumentException if the schedule does not have the case's periods, units and stores */
    public static Review of(DispatchCase dispatchCase, OperatingRules rules, Schedule schedule) {
        requireShape(dispatchCase, schedule);
        Network network = dispatchCase.network();
        return new Review(
                dispatchCase,
                rules,
                schedule,
                network == null ? null : NetworkReview.of(dispatchCase, network, rules.contingencies(), schedule));
    }

    /** Of another schedule under the same rules. It reuses the network's factors, which take seconds on a large one. */
    public Review ofAnother(Schedule schedule) {
        requireShape(dispatchCase, schedule);
        return new Review(dispatchCase, rules, schedule, network == null ? null : network.ofAnother(schedule));
    }

    private static void requireShape(DispatchCase dispatchCase, Schedule schedule) {
        int units = dispatchCase.units().size();
        int stores = dispatchCase.storage().size();
        if (schedule.periods().size() != dispatchCase.periods()
                || !schedule.periods().stream().allMatch(period -> has(period, units, stores))) {
            throw new IllegalArgumentException("The schedule must have " + dispatchCase.periods() + " periods of "
                    + units + " units" + (stores == 0 ? "." : " and " + stores + " stores."));
        }
    }

    private static boolean has(Schedule.Period period, int units, int stores) {
        return period.unitsMw().size() == units
                && (period.unitsOn() == null || period.unitsOn().size() == units)
                && size(period.storageMw()) == stores
                && size(period.storedMwh()) == stores;
    }

    private static int size(@Nullable Vector values) {
        return values == null ? 0 : values.size();
    }

    public Plants plants() {
        return plants;
    }

    /** Null without a network. */
    public @Nullable NetworkReview network() {
        return network;
    }

    /** Whether the case or the study asks for any. */
    public boolean hasReserve() {
        return dispatchCase.reserveMw() != null || rules.firmMw() != null;
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    public PeriodFigures period(int t) {
        return periods.get(t);
    }

    /** Over the horizon. */
    public CostParts costs() {
        return periods.stream().map(PeriodFigures::costs).reduce(CostParts.NONE, CostParts::plus);
    }

    public List<Violation> violations() {
        List<Violation> found = new ArrayList<>();
        check(found::add);
        return List.copyOf(found);
    }

    /** Hands over each violation as it is found, period by period. */
    public void check(Consumer<Violation> found) {
        Breaches breaches = new Breaches(Tolerances.mw(dispatchCase, rules), found);
        SystemCheck system = new SystemCheck(dispatchCase, rules, breaches);
        for (int t = 0; t < dispatchCase.periods(); t++) {
            system.check(t, plants.schedule().periods().get(t).renewableMw(), periods.get(t));
            plants.units(t).forEach(unit -> UnitCheck.check(unit, dispatchCase.periodHours(), breaches));
            boolean last = t == dispatchCase.periods() - 1;
            plants.stores(t).forEach(store -> StoreCheck.check(store, last, breaches));
            if (network != null) {
                new NetworkCheck(dispatchCase, rules, network, breaches)
                        .check(t, plants.schedule().periods().get(t));
            }
        }
        system.checkTotalCap(evaluation.emission());
    }
}
