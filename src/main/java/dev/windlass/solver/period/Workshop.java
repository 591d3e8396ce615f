package dev.windlass.solver.period;

import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.LossCurvature;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.system.ThermalCells;
import dev.windlass.solver.internal.system.UnitLimits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs searches on one problem's units, keeps what they share, and translates between their rates and totals. */
final class Workshop {
    /** Where the units may run in one period. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Window(Period period, double[] lowMw, double[] highMw) {

        /** The first period, after the initial outputs. */
        static Window first(Problem problem) {
            return new Window(
                    problem.period(0),
                    IntStream.range(0, problem.unitCount())
                            .mapToDouble(i -> ThermalCells.lowMw(problem, 0, i))
                            .toArray(),
                    IntStream.range(0, problem.unitCount())
                            .mapToDouble(i -> ThermalCells.highMw(problem, 0, i))
                            .toArray());
        }

        /** A caller's window, cut by the period's floors and ceilings. An outage overrides it. */
        static Window within(Period period, double[] lowMw, double[] highMw) {
            UnitLimits limits = period.limits();
            Window window = new Window(period, new double[lowMw.length], new double[highMw.length]);
            Arrays.setAll(window.lowMw, i -> Math.max(limits.out(i) ? 0 : lowMw[i], limits.floorMw(i)));
            Arrays.setAll(window.highMw, i -> limits.out(i) ? 0 : Math.min(highMw[i], limits.ceilingMw(i)));
            return window;
        }
    }

    /** Minimise one goal while another's rate per hour stays within a cap, which may be infinite. */
    record Question(Goal goal, Goal capped, double cap) {}

    private record Pairing(Goal goal, Goal capped) {}

    private final Problem problem;
    private final Meter meter = new Meter();
    private final Map<Pairing, Fleet> fleets = new HashMap<>();

    Workshop(Problem problem) {
        ThermalCells.requireThermalOnly(problem);
        this.problem = problem;
    }

    long work() {
        return meter.work();
    }

    Answer solve(Question question, Window window, @Nullable Dispatch start, Budget budget, Control control) {
        meter.listenTo(control);
        Fleet fleet = fleet(question, control);
        double cap = question.cap() - fleet.capped.offset(window.period(), fleet.losses);
        Task task = new Task(fleet, window.period(), window.lowMw(), window.highMw(), cap, meter);
        Search.Result result = Search.run(
                task,
                start == null ? null : outputs(start, window.period().limits()),
                budget,
                inTotals(control, task.offset));
        double bound = problem.hours() * (result.bound() + task.offset);
        double[] mw = result.mw();
        if (mw == null) {
            return new Answer(null, Double.POSITIVE_INFINITY, bound);
        }
        Dispatch dispatch =
                new Dispatch(new double[][] {Arrays.copyOf(mw, fleet.units)}, new double[] {mw[fleet.units]});
        double value = problem.withPeriods(List.of(window.period())).value(question.goal(), dispatch);
        return new Answer(dispatch, value, result.bound() >= result.value() ? value : Math.min(value, bound));
    }

    private Fleet fleet(Question question, Control control) {
        LossCurvature curvature = problem.losses().curvature(control);
        Goal capped = question.cap() < Double.POSITIVE_INFINITY ? question.capped() : Fleet.NOTHING;
        return fleets.computeIfAbsent(
                new Pairing(question.goal(), capped), key -> new Fleet(problem, key.goal(), key.capped(), curvature));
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
