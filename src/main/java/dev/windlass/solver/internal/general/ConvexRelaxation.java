package dev.windlass.solver.internal.general;

import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.approximation.ChordModel;
import dev.windlass.solver.internal.approximation.Focus;
import dev.windlass.solver.internal.formulation.Formulation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves a problem without commitment on its curves' lower hulls, with the stores free to burn energy. */
final class ConvexRelaxation {
    private static final int MOST_PENALTY_RAISES = 2;

    private final Formulation formulation;
    private final Incumbent incumbent;
    private final Control control;

    ConvexRelaxation(Formulation formulation, Incumbent incumbent) {
        this.formulation = formulation;
        this.incumbent = incumbent;
        control = incumbent.control;
    }

    /** Raises the bound and offers what is feasible. Returns the relaxed schedule, or null if the engine gave none. */
    @Nullable
    Dispatch solve(@Nullable Dispatch start) {
        Focus focus = new Focus(formulation, start, Refinement.COARSE);
        Refinement refinement = new Refinement(formulation, focus, true, incumbent, control);
        refinement.converge(ChordModel.Fit.HULL, this::bounds);
        if (refinement.unitsAreStuck()) {
            incumbent.raise(Double.POSITIVE_INFINITY);
        }
        // Either no schedule exists, or the penalty is lower than a true price. Without a goal, only the first can be.
        boolean tooCheap = refinement.breaches() && !incumbent.finished() && rowsCanBeKept();
        for (int raise = 0; tooCheap && raise < MOST_PENALTY_RAISES && refinement.breaches(); raise++) {
            refinement.raisePenalty();
            refinement.converge(ChordModel.Fit.HULL, this::bounds);
        }
        Refinement.Round last = refinement.last();
        return last == null ? null : last.point().toDispatch(List.of());
    }

    private boolean bounds(Refinement.Round round) {
        incumbent.raise(LagrangianBound.of(
                formulation, multipliers(round), round.point().values(), control));
        return refutes(round) || Redispatch.closeEnough(formulation, incumbent);
    }

    private boolean rowsCanBeKept() {
        Focus focus = new Focus(formulation, null, Refinement.COARSE);
        Refinement aimless = new Refinement(formulation, focus, false, incumbent, control);
        aimless.converge(ChordModel.Fit.HULL, round -> refutes(round) || incumbent.dispatch() != null);
        return !aimless.breaches();
    }

    private boolean refutes(Refinement.Round round) {
        boolean proven = round.breaches()
                && incumbent.dispatch() == null
                && LagrangianBound.provesInfeasible(
                        formulation, multipliers(round), round.point().values(), control);
        if (proven) {
            incumbent.raise(Double.POSITIVE_INFINITY);
        }
        return proven;
    }

    private static double[] multipliers(Refinement.Round round) {
        return round.chords().ownDuals(round.solution());
    }
}
