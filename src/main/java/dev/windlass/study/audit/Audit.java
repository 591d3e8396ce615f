package dev.windlass.study.audit;

import dev.windlass.model.Checker;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.RenewablePolicy;
import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Vector;
import dev.windlass.model.Violation;
import dev.windlass.model.rules.CaseRules;
import dev.windlass.uncertainty.Allowances;
import dev.windlass.uncertainty.Forecast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds anyone's schedule against a case, with the evaluator and checker that Windlass's own schedules must pass. */
public final class Audit {
    private static final int MOST_LISTED = 10_000;

    /** Just past a point mass the risk leaps, and no inaccuracy of the allowance excuses that. */
    private static final double SLIGHTLY_MORE = 1.02;

    private final AuditRequest request;
    private final DispatchCase dispatchCase;
    private final BooleanSupplier stopped;
    private final Forecast forecast;

    /** Null when the study sets no allowance. */
    private final @Nullable Allowances allowances;

    private final OperatingRules rules;
    private final Schedule schedule;
    private final List<Violation> listed = new ArrayList<>();
    private long violationCount;

    private Audit(AuditRequest request, BooleanSupplier stopped) {
        this.request = request;
        this.dispatchCase = request.dispatchCase();
        this.stopped = stopped;
        StudySettings study = request.study();
        forecast = Forecast.of(dispatchCase);
        if (dispatchCase.hasRenewables()
                && study.renewables() == RenewablePolicy.CHANCE
                && study.shortfallProbability() == null) {
            allowances = null;
            double[] capacities = IntStream.range(0, dispatchCase.periods())
                    .mapToDouble(forecast::capacityMw)
                    .toArray();
            rules = new OperatingRules(Series.of(capacities), true, study.ramps());
        } else {
            allowances = Allowances.of(dispatchCase, study, stopped);
            rules = OperatingRules.of(study, allowances.allowanceMw());
        }
        schedule = new Schedule(IntStream.range(0, dispatchCase.periods())
                .mapToObj(t -> completed(request, t))
                .toList());
    }

    /**
     * The request must be valid.
     *
     * @throws CancellationException soon after {@code stopped} turns true
     */
    public static AuditReport run(AuditRequest request, BooleanSupplier stopped) {
        return new Audit(request, stopped).report();
    }

    private AuditReport report() {
        Evaluation evaluation = Evaluation.of(dispatchCase, schedule);
        Checker.check(dispatchCase, rules, schedule, this::record);
        List<AuditReport.Period> periods = IntStream.range(0, dispatchCase.periods())
                .mapToObj(t -> period(t, evaluation.periods().get(t)))
                .toList();
        return new AuditReport(
                violationCount == 0,
                evaluation.cost(),
                evaluation.emission(),
                evaluation.revenue(),
                evaluation.profit(),
                dispatchCase.periodHours()
                        * periods.stream()
                                .mapToDouble(AuditReport.Period::lossMw)
                                .sum(),
                periods.stream()
                        .mapToDouble(AuditReport.Period::shortfallProbability)
                        .max()
                        .orElseThrow(),
                violationCount,
                List.copyOf(listed),
                periods,
                warnings());
    }

    private static Schedule.Period completed(AuditRequest request, int t) {
        DispatchCase dispatchCase = request.dispatchCase();
        AuditRequest.Period given = request.schedule().periods().get(t);
        if (given.renewableMw() != null || !dispatchCase.hasRenewables()) {
            return new Schedule.Period(given.unitsMw(), Objects.requireNonNullElse(given.renewableMw(), 0.0));
        }
        double lossMw = dispatchCase.losses() == null
                ? 0
                : dispatchCase.losses().causedMw(given.unitsMw())
                        + dispatchCase.losses().b00Mw();
        return new Schedule.Period(
                given.unitsMw(), Math.max(0, dispatchCase.demandMw().at(t) + lossMw - sum(given.unitsMw())));
    }

    private void record(Violation violation) {
        checkStopped();
        if (violation.amount() > tolerance(violation) && ++violationCount <= MOST_LISTED) {
            listed.add(violation);
        }
    }

    /** A schedule is not faulted for differing from an allowance by less than that allowance's own accuracy. */
    private double tolerance(Violation violation) {
        if (violation.kind() == Violation.Kind.EMISSION_CAP_PER_HOUR
                || violation.kind() == Violation.Kind.EMISSION_CAP_TOTAL) {
            return 0;
        }
        int t = Objects.requireNonNull(violation.periodIndex());
        boolean againstQuantile = violation.kind() == Violation.Kind.RENEWABLE_ALLOWANCE
                && allowances != null
                && request.study().renewables() == RenewablePolicy.CHANCE
                && schedule.periods().get(t).renewableMw() >= 0
                && shortfallProbability(t)
                        <= SLIGHTLY_MORE
                                * Objects.requireNonNullElse(request.study().shortfallProbability(), 0.0);
        return request.toleranceMw() + (againstQuantile ? forecast.accuracyMw(t) : 0);
    }

    private AuditReport.Period period(int t, Evaluation.Period figures) {
        checkStopped();
        Schedule.Period period = schedule.periods().get(t);
        double surplusMw = sum(period.unitsMw())
                + period.renewableMw()
                - dispatchCase.demandMw().at(t)
                - figures.lossMw();
        return new AuditReport.Period(
                period.renewableMw(),
                allowances == null ? null : rules.allowanceMw().at(t),
                figures.lossMw(),
                surplusMw,
                shortfallProbability(t),
                figures.cost(),
                figures.emission(),
                figures.revenue(),
                figures.profit());
    }

    private double shortfallProbability(int t) {
        double mw = schedule.periods().get(t).renewableMw();
        return allowances == null || !dispatchCase.hasRenewables()
                ? forecast.cdf(t).below(mw)
                : allowances.shortfallProbability(t, mw);
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(CaseRules.warnings(dispatchCase));
        if (allowances == null) {
            warnings.add(
                    "The study has no shortfallProbability, so renewable output is held to the installed capacity alone.");
        } else {
            warnings.addAll(allowances.warnings());
        }
        if (violationCount > MOST_LISTED) {
            warnings.add("Only the first " + MOST_LISTED + " of " + violationCount + " violations are listed.");
        }
        return warnings;
    }

    private void checkStopped() {
        if (stopped.getAsBoolean()) {
            throw new CancellationException("Stopped during an audit.");
        }
    }

    private static double sum(Vector unitsMw) {
        return Arrays.stream(unitsMw.toArray()).sum();
    }
}
