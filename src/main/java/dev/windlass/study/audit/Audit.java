package dev.windlass.study.audit;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.RenewablePolicy;
import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Violation;
import dev.windlass.model.internal.check.PeriodFigures;
import dev.windlass.model.internal.check.Review;
import dev.windlass.model.internal.flow.NetworkReview;
import dev.windlass.model.rules.CaseRules;
import dev.windlass.study.internal.AllowanceRules;
import dev.windlass.study.internal.ScheduleWarnings;
import dev.windlass.study.internal.TightLines;
import dev.windlass.uncertainty.Allowances;
import dev.windlass.uncertainty.Forecast;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Holds anyone's schedule against a case, with the evaluator and checker that Windlass's own schedules must pass. */
public final class Audit {
    private static final int MOST_LISTED = 10_000;

    /** Just past a point mass the risk leaps, and no inaccuracy of the allowance excuses that. */
    private static final double SLIGHTLY_MORE = 1.02;

    private final AuditRequest request;
    private final DispatchCase dispatchCase;
    private final BooleanSupplier stopped;
    private final Forecast forecast;

    /** False when the study sets no allowance, so that any output up to the installed capacity will do. */
    private final boolean limited;

    private final Allowances allowances;

    private final OperatingRules rules;
    private final Completion completion;
    private final Schedule schedule;
    private final List<Violation> listed = new ArrayList<>();
    private long violationCount;

    private Audit(AuditRequest request, BooleanSupplier stopped) {
        this.request = request;
        this.dispatchCase = request.dispatchCase();
        this.stopped = stopped;
        StudySettings study = request.study();
        forecast = Forecast.of(dispatchCase);
        limited = !dispatchCase.hasRenewables()
                || study.renewables() != RenewablePolicy.CHANCE
                || study.shortfallProbability() != null
                || dispatchCase.renewableCosts() != null;
        allowances = Allowances.of(dispatchCase, study, stopped);
        rules = AllowanceRules.of(dispatchCase, study, allowances).withCurtailment(!limited || study.mayCurtail());
        completion = new Completion(request, rules);
        schedule = completion.schedule();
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
        Review review = Review.of(dispatchCase, rules, schedule);
        Evaluation evaluation = review.evaluation();
        review.check(this::record);
        List<AuditReport.Period> periods = IntStream.range(0, dispatchCase.periods())
                .parallel()
                .mapToObj(t -> period(review, t))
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
                warnings(review, periods),
                review.costs());
    }

    private void record(Violation violation) {
        checkStopped();
        if (violation.amount() > tolerance(violation) && ++violationCount <= MOST_LISTED) {
            listed.add(violation);
        }
    }

    private double tolerance(Violation violation) {
        return switch (violation.kind()) {
            case EMISSION_CAP_PER_HOUR, EMISSION_CAP_TOTAL, UNIT_STATE, MINIMUM_UP_TIME, MINIMUM_DOWN_TIME -> 0;
            case RENEWABLE_ALLOWANCE, SOURCE_ALLOWANCE ->
                request.toleranceMw() + allowanceAccuracyMw(Objects.requireNonNull(violation.periodIndex()));
            case RESERVE ->
                request.toleranceMw()
                        + firmAccuracyMw(Objects.requireNonNull(violation.periodIndex()), violation.amount());
            default -> request.toleranceMw();
        };
    }

    /** A schedule is not faulted for differing from an allowance by less than that allowance's own accuracy. */
    private double allowanceAccuracyMw(int t) {
        double mw = schedule.periods().get(t).renewableMw();
        boolean againstQuantile = limited
                && request.study().renewables() == RenewablePolicy.CHANCE
                && mw >= 0
                && allowances.shortfallProbability(t, mw)
                        <= SLIGHTLY_MORE
                                * Objects.requireNonNullElse(request.study().shortfallProbability(), 0.0);
        return againstQuantile ? forecast.accuracyMw(t) : 0;
    }

    /** The same for a reserve that is sized by risk, as long as the fixed reserve is there. */
    private double firmAccuracyMw(int t, double shortMw) {
        Series firmMw = rules.firmMw();
        Double accepted = request.study().uncoveredProbability();
        boolean againstQuantile = firmMw != null
                && accepted != null
                && shortMw <= rules.riskReserveMw(t, schedule.periods().get(t).renewableMw())
                && allowances.shortfallProbability(t, firmMw.at(t) + shortMw) <= SLIGHTLY_MORE * accepted;
        return againstQuantile ? forecast.accuracyMw(t) : 0;
    }

    private AuditReport.Period period(Review review, int t) {
        checkStopped();
        Schedule.Period period = schedule.periods().get(t);
        PeriodFigures figures = review.period(t);
        Evaluation.Period totals = figures.totals();
        NetworkReview network = review.network();
        double shortfall = allowances.shortfallProbability(t, period.renewableMw());
        return new AuditReport.Period(
                period.renewableMw(),
                limited ? rules.allowanceMw().at(t) : null,
                totals.lossMw(),
                figures.surplusMw(),
                shortfall,
                totals.cost(),
                totals.emission(),
                totals.revenue(),
                totals.profit(),
                figures.headroomMw(),
                Math.min(shortfall, allowances.shortfallProbability(t, period.renewableMw() - figures.headroomMw())),
                review.hasReserve() ? figures.requiredReserveMw() : null,
                period.storedMwh(),
                network == null ? null : network.flowsMw(t),
                network == null ? null : TightLines.of(network, t, null));
    }

    private List<String> warnings(Review review, List<AuditReport.Period> periods) {
        List<String> warnings = new ArrayList<>(CaseRules.warnings(dispatchCase));
        if (!limited) {
            warnings.add(
                    "The study has no shortfallProbability, so renewable output is held to the installed capacity alone.");
        }
        warnings.addAll(allowances.warnings());
        warnings.addAll(completion.warnings());
        double[] uncovered = periods.stream()
                .mapToDouble(period -> Objects.requireNonNull(period.uncoveredProbability()))
                .toArray();
        warnings.addAll(ScheduleWarnings.of(
                List.of(review),
                List.of(uncovered),
                request.study().uncoveredProbability(),
                dispatchCase.pricePerMwh() != null));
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
}
