package dev.windlass.solver.internal.system;

import dev.windlass.model.Schedule;
import dev.windlass.model.Vector;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Problem;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a solver's arrays into the model's records. */
public final class Schedules {
    private Schedules() {}

    /** Each part is there exactly if the case has it. */
    public static Schedule of(Problem problem, Dispatch dispatch) {
        boolean switched = problem.hasCommitment()
                || problem.periods().stream()
                        .anyMatch(period -> !period.limits().isEmpty());
        return new Schedule(IntStream.range(0, dispatch.periods())
                .mapToObj(t -> period(problem, dispatch, t, switched))
                .toList());
    }

    private static Schedule.Period period(Problem problem, Dispatch dispatch, int t, boolean switched) {
        Operation operation = Objects.requireNonNullElseGet(dispatch.operation(t), () -> new Operation(0, 0, 0, 0, 0));
        boolean sheds = Double.isFinite(problem.penalties().unserved());
        return new Schedule.Period(
                Vector.of(dispatch.unitsMw(t)),
                dispatch.renewableMw()[t],
                switched
                        ? IntStream.range(0, problem.unitCount())
                                .mapToObj(i -> problem.on(dispatch, t, i))
                                .toList()
                        : null,
                unlessEmpty(operation.storageMw),
                unlessEmpty(operation.storedMwh),
                sheds ? operation.unservedMw : null,
                unlessEmpty(operation.sourcesMw),
                unlessEmpty(operation.linksMw),
                sheds ? unlessEmpty(operation.busUnservedMw) : null);
    }

    private static @Nullable Vector unlessEmpty(double[] values) {
        return values.length == 0 ? null : Vector.of(values);
    }
}
