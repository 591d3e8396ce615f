package dev.windlass.study.diagnosis;

import dev.windlass.model.Figures;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.RenewablePolicy;
import dev.windlass.model.Request;
import dev.windlass.model.Schedule;
import dev.windlass.model.StudySettings;
import dev.windlass.model.internal.check.Review;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.system.Schedules;
import dev.windlass.study.Reason;
import dev.windlass.study.internal.AllowanceRules;
import dev.windlass.uncertainty.Allowances;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Finds a larger probability at which an infeasible case has a schedule, and the risk that comes with it. */
final class MoreRisk {
    /** Probabilities are tried in thousandths. */
    private static final int STEPS = 1000;

    private static final MathContext SHOWN = new MathContext(3, RoundingMode.HALF_UP);

    private final Request request;
    private final Control control;
    private final Probe probe;

    /** A schedule that shows a study to be feasible. */
    private record Witness(StudySettings study, Allowances allowances, OperatingRules rules, Schedule schedule) {}

    MoreRisk(Request request, Probe probe, Control control) {
        this.request = request;
        this.control = control;
        this.probe = probe;
    }

    /** The reason with the least such shortfall probability or, failing that, uncovered probability; if either is found. */
    Reason offerCure(Reason reason) {
        StudySettings study = request.study();
        if (!request.dispatchCase().hasRenewables()) {
            return reason;
        }
        try {
            Witness witness = study.renewables() == RenewablePolicy.CHANCE
                    ? search(study.shortfallProbability(), study::withShortfallProbability, true)
                    : null;
            if (witness != null) {
                return cured(reason, witness, witness.study.shortfallProbability(), null);
            }
            witness = search(study.uncoveredProbability(), study::withUncoveredProbability, study.mayCurtail());
            return witness == null ? reason : cured(reason, witness, null, witness.study.uncoveredProbability());
        } catch (CancellationException stopped) {
            return reason;
        }
    }

    /**
     * Less reserve never hurts, and nor does a larger allowance with curtailment, so bisection works. Where the search
     * allowed curtailment and the study does not, the find is confirmed.
     */
    private @Nullable Witness search(
            @Nullable Double asked, DoubleFunction<StudySettings> studyAt, boolean curtailment) {
        int high = STEPS - 1;
        int low = asked == null ? high : (int) Math.floor(asked * STEPS + 1e-9);
        Witness least = low >= high ? null : solve(studyAt.apply((double) high / STEPS), curtailment);
        while (least != null && low + 1 < high) {
            int middle = (low + high) / 2;
            Witness found = solve(studyAt.apply((double) middle / STEPS), curtailment);
            if (found != null) {
                high = middle;
                least = found;
            } else {
                low = middle;
            }
        }
        return least == null || curtailment == request.study().mayCurtail() ? least : solve(least.study, false);
    }

    private @Nullable Witness solve(StudySettings study, boolean curtailment) {
        Allowances allowances = Allowances.of(request.dispatchCase(), study, control::stopped);
        OperatingRules rules =
                AllowanceRules.of(request.dispatchCase(), study, allowances).withCurtailment(curtailment);
        Problem problem = Problem.of(request.dispatchCase(), rules);
        Dispatch dispatch = probe.findAny(problem).dispatch();
        return dispatch == null ? null : new Witness(study, allowances, rules, Schedules.of(problem, dispatch));
    }

    /** The cure adds no capacity: it counts on output that may not come. So its risk is stated beside it. */
    private Reason cured(Reason reason, Witness witness, @Nullable Double shortfall, @Nullable Double uncovered) {
        Review review = Review.of(request.dispatchCase(), witness.rules, witness.schedule);
        double largest = 0;
        int riskiest = 0;
        for (int t = 0; t < witness.schedule.periods().size(); t++) {
            double countedMw = Math.min(
                    witness.schedule.periods().get(t).renewableMw(),
                    witness.rules.allowanceMw().at(t));
            double risk = witness.allowances.shortfallProbability(
                    t, countedMw - review.period(t).headroomMw());
            if (risk > largest) {
                largest = risk;
                riskiest = t;
            }
        }
        String cure = (shortfall != null
                        ? " A shortfall probability of " + Figures.plain(shortfall)
                        : " An uncovered probability of " + Figures.plain(Objects.requireNonNull(uncovered)))
                + " would make the case feasible"
                + (largest == 0
                        ? ", and the headroom would still cover any shortfall."
                        : ", but at a risk: in the schedule that shows this, a shortfall outruns all headroom and leaves load unserved with probability "
                                + Figures.plain(
                                        BigDecimal.valueOf(largest).round(SHOWN).doubleValue()) + " in period "
                                + (riskiest + 1) + ".");
        return new Reason(
                reason.kind(),
                reason.periodIndex(),
                reason.amount(),
                reason.units(),
                reason.message() + cure,
                shortfall,
                uncovered,
                largest);
    }
}
