package dev.windlass.solver.internal.general;

import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.approximation.Focus;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.terms.Aim;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a schedule's commitment, and moves everything else to a local optimum on the true curves. */
final class Redispatch {

    private static final double LARGE_GAP_SHARE = 0.1;

    private final Formulation whole;
    private final Incumbent incumbent;

    /** @param whole the problem's formulation, which learns of every line limit that is found to matter */
    Redispatch(Formulation whole, Incumbent incumbent) {
        this.whole = whole;
        this.incumbent = incumbent;
    }

    /**
     * A small case goes on to the last digit once its gap is closed, so that its outputs are exact as well. A large one goes on
     * for about a round, which its prices would need anyway.
     */
    static boolean closeEnough(Formulation formulation, Incumbent incumbent) {
        return formulation.aim().equals(Aim.NONE)
                ? incumbent.proven()
                : Focus.isLarge(formulation) && incumbent.provenWithin(LARGE_GAP_SHARE);
    }

    /**
     * @param start need not be feasible
     * @param keepDirections whether the stores keep the start's directions
     * @return where it ended, feasible or not; null if that commitment leaves a unit no path
     */
    @Nullable
    Dispatch from(Dispatch start, boolean keepDirections, Control control) {
        Formulation held =
                whole.problem().hasCommitment() ? Formulation.of(whole.problem(), whole.aim(), start) : whole;
        if (held == null) {
            return null;
        }
        held.lines().watchAll(whole.lines());
        Refinement refinement = new Refinement(held, new Focus(held, start, Refinement.FINE), true, incumbent, control);
        if (keepDirections) {
            refinement.holdDirections(start);
        }
        refinement.descend(round -> closeEnough(held, incumbent));
        whole.lines().watchAll(held.lines());
        Refinement.Round last = refinement.last();
        return last == null ? null : last.point().toDispatch(List.of());
    }
}
