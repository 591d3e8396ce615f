package dev.windlass.solver.period.internal.tree;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.LossCurvature;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.system.ThermalCells;
import dev.windlass.solver.internal.system.UnitLimits;
import dev.windlass.solver.period.internal.Fleet;
import dev.windlass.solver.period.internal.PeriodModel;
import dev.windlass.solver.period.internal.Window;
import dev.windlass.solver.period.internal.WorkMeter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs searches on one problem's units, keeps what they share, and translates between their rates and totals. */
public final class SearchRunner {
    /** A cap that is out of reach by less than this share of it was most likely rounded from a reachable one. */
    private static final double CAP_ROUNDING = Tolerances.CAP_SHARE / 12;

    private record Pairing(Goal goal, Goal capped) {}

    private final Problem problem;
    private final WorkMeter meter = new WorkMeter();
    private final Map<Pairing, Fleet> fleets = new HashMap<>();

    public SearchRunner(Problem problem) {
        ThermalCells.requireThermalOnly(problem);
        this.problem = problem;
    }

    public long work() {
        return meter.work();
    }

    /** The emission rate that a problem of one period allows. */
    public static double onlyCap(Problem problem) {
        if (problem.periodCount() != 1) {
            throw new IllegalArgumentException("The problem must have one period, not " + problem.periodCount() + ".");
        }
        return Math.min(problem.period(0).emissionCap(), problem.emissionCapTotal() / problem.hours());
    }

    public Answer solveUnderCap(
            Goal goal, double cap, Window window, @Nullable Dispatch start, Budget budget, Control control) {
        long before = work();
        Answer answer = solve(new CappedGoal(goal, Goal.EMISSION, cap), window, start, budget, control);
        long left = budget.work() - (work() - before);
        if (answer.dispatch() != null || Double.isInfinite(cap) || left <= 0 || control.stopped()) {
            return answer;
        }
        CappedGoal eased = new CappedGoal(goal, Goal.EMISSION, cap + CAP_ROUNDING * Math.abs(cap));
        Answer second = solve(eased, window, null, budget.withWork(left), control.silent());
        return second.dispatch() != null ? second : answer;
    }

    public Answer solve(CappedGoal goals, Window window, @Nullable Dispatch start, Budget budget, Control control) {
        meter.listenTo(control);
        Fleet fleet = fleet(goals, control);
        double cap = goals.cap() - fleet.capped.offset(window.period(), fleet.losses);
        PeriodModel model = new PeriodModel(fleet, window.period(), window.lowMw(), window.highMw(), cap, meter);
        BranchAndBound.Result result = BranchAndBound.run(
                model,
                start == null ? null : outputs(start, window.period().limits()),
                budget,
                inTotals(control, model.offset));
        double bound = problem.hours() * (result.bound() + model.offset);
        double[] mw = result.mw();
        if (mw == null) {
            return new Answer(null, Double.POSITIVE_INFINITY, bound);
        }
        Dispatch dispatch =
                new Dispatch(new double[][] {Arrays.copyOf(mw, fleet.units)}, new double[] {mw[fleet.units]});
        double value = problem.withPeriods(List.of(window.period())).value(goals.goal(), dispatch);
        // The distance to the bound is carried over, because the two sums of the value differ by rounding.
        return new Answer(dispatch, value, value + problem.hours() * (result.bound() - result.value()));
    }

    private Fleet fleet(CappedGoal goals, Control control) {
        LossCurvature curvature = problem.losses().curvature(control);
        Goal capped = goals.cap() < Double.POSITIVE_INFINITY ? goals.capped() : Fleet.UNCAPPED;
        return fleets.computeIfAbsent(
                new Pairing(goals.goal(), capped), key -> new Fleet(problem, key.goal(), key.capped(), curvature));
    }

    private double[] outputs(Dispatch dispatch, UnitLimits limits) {
        double[] mw = new double[problem.unitCount() + 1];
        for (int i = 0; i < problem.unitCount(); i++) {
            mw[i] = limits.out(i) ? 0 : dispatch.unitsMw(0)[i];
        }
        mw[problem.unitCount()] = dispatch.renewableMw()[0];
        return mw;
    }

    private Control inTotals(Control control, double offset) {
        return new Control() {
            @Override
            public boolean stopped() {
                return control.stopped();
            }

            @Override
            public void report(double done, double value, double bound) {
                control.report(done, problem.hours() * (value + offset), problem.hours() * (bound + offset));
            }
        };
    }
}
