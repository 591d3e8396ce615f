package dev.windlass.study.audit;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Losses;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Schedule;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.Commitment;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Storage;
import dev.windlass.model.internal.check.StorePeriod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fills in what a submitted schedule leaves out, and says so wherever another choice could change the verdict. */
final class Completion {
    private final AuditRequest request;
    private final DispatchCase dispatchCase;
    private final OperatingRules rules;
    private final List<Schedule.Period> done = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Completion(AuditRequest request, OperatingRules rules) {
        this.request = request;
        this.rules = rules;
        dispatchCase = request.dispatchCase();
        request.schedule().periods().forEach(given -> done.add(completed(given, done.size())));
    }

    Schedule schedule() {
        return new Schedule(done);
    }

    Set<String> warnings() {
        return warnings;
    }

    private Schedule.Period completed(AuditRequest.Period given, int t) {
        Vector storageMw = orIdle(given.storageMw(), dispatchCase.storage().size(), "storageMw", "stores");
        double unservedMw = Objects.requireNonNullElse(given.unservedMw(), sum(given.busUnservedMw()));
        double renewableMw = renewableMw(given, t, sum(storageMw) + unservedMw);
        Network network = dispatchCase.network();
        return new Schedule.Period(
                given.unitsMw(),
                renewableMw,
                given.unitsOn() != null || !dispatchCase.hasCommitment()
                        ? given.unitsOn()
                        : unitsOn(given.unitsMw(), t),
                storageMw,
                given.storedMwh() != null || storageMw == null ? given.storedMwh() : storedMwh(storageMw, t),
                unservedMw,
                given.sourcesMw() != null || rules.sourceAllowancesMw().isEmpty()
                        ? given.sourcesMw()
                        : sourcesMw(renewableMw, t),
                network == null ? null : orIdle(given.linksMw(), network.links().size(), "linksMw", "links"),
                given.busUnservedMw() != null || network == null || unservedMw == 0
                        ? given.busUnservedMw()
                        : busUnservedMw(network, unservedMw, t));
    }

    private double renewableMw(AuditRequest.Period given, int t, double otherSupplyMw) {
        if (given.renewableMw() != null) {
            return given.renewableMw();
        }
        if (given.sourcesMw() != null || !dispatchCase.hasRenewables()) {
            return sum(given.sourcesMw());
        }
        Losses losses = dispatchCase.losses();
        double lossMw = losses == null ? 0 : losses.causedMw(given.unitsMw()) + losses.b00Mw();
        return Math.max(0, dispatchCase.demandMw().at(t) + lossMw - sum(given.unitsMw()) - otherSupplyMw);
    }

    private List<Boolean> unitsOn(Vector unitsMw, int t) {
        return IntStream.range(0, unitsMw.size())
                .mapToObj(i -> on(i, unitsMw.get(i), t))
                .toList();
    }

    private boolean on(int i, double mw, int t) {
        Unit unit = dispatchCase.units().get(i);
        Commitment commitment = unit.commitment();
        if (commitment == null || unit.outAt(t)) {
            return !unit.outAt(t);
        }
        boolean idle = Math.abs(mw) <= request.toleranceMw();
        if (!idle || unit.minMw() > request.toleranceMw()) {
            return !idle;
        }
        warnings.add(
                "The schedule leaves out unitsOn, and some units can run at 0 MW. At 0 MW they are taken to stay on or off as"
                        + " they were. Give unitsOn to settle their starts, stops, costs and headroom.");
        return unit.requiredMwAt(t) > 0
                || (t == 0 ? commitment.initiallyOn() : done.get(t - 1).on(i));
    }

    /** Inflow is spilled only from a full store. No other choice keeps more rules, so this needs no warning. */
    private Vector storedMwh(Vector storageMw, int t) {
        Vector before = t == 0 ? null : done.get(t - 1).storedMwh();
        double[] storedMwh = new double[storageMw.size()];
        Arrays.setAll(storedMwh, k -> {
            Storage store = dispatchCase.storage().get(k);
            double beforeMwh = before == null ? store.initialMwh() : before.get(k);
            StorePeriod step =
                    new StorePeriod(store, t, dispatchCase.periodHours(), storageMw.get(k), beforeMwh, Double.NaN);
            return Math.max(step.withoutInflowMwh(), Math.min(step.withInflowMwh(), store.capacityMwh()));
        });
        return Vector.of(storedMwh);
    }

    private Vector sourcesMw(double renewableMw, int t) {
        Vector allowancesMw = rules.sourceAllowancesMw().get(t);
        if (allowancesMw.size() > 1 && renewableMw != 0) {
            warnings.add(
                    "The schedule leaves out sourcesMw, so the sources share renewableMw in proportion to their allowances."
                            + " The flows depend on that.");
        }
        return shared(renewableMw, allowancesMw.toArray());
    }

    private Vector busUnservedMw(Network network, double unservedMw, int t) {
        warnings.add(
                "The schedule leaves out busUnservedMw, so the buses share unservedMw in proportion to their demand."
                        + " The flows depend on that.");
        double demandMw = dispatchCase.demandMw().at(t);
        return shared(
                unservedMw,
                Arrays.stream(network.demandShares(t))
                        .map(share -> Math.max(0, share * demandMw))
                        .toArray());
    }

    private @Nullable Vector orIdle(@Nullable Vector given, int count, String field, String plants) {
        if (given != null || count == 0) {
            return given;
        }
        warnings.add("The schedule leaves out " + field + ", so the " + plants + " are taken to stand idle there.");
        return Vector.of(new double[count]);
    }

    /** In equal parts where all weights are 0. */
    private static Vector shared(double totalMw, double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return Vector.of(Arrays.stream(weights)
                .map(weight -> totalMw * (sum == 0 ? 1.0 / weights.length : weight / sum))
                .toArray());
    }

    private static double sum(@Nullable Vector values) {
        return values == null ? 0 : Arrays.stream(values.toArray()).sum();
    }
}
