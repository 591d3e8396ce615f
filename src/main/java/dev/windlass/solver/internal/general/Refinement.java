package dev.windlass.solver.internal.general;

import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.internal.approximation.ChordModel;
import dev.windlass.solver.internal.approximation.Focus;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.LineRows;
import dev.windlass.solver.internal.formulation.Point;
import dev.windlass.solver.internal.linear.Basis;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.linear.LinearSolution;
import dev.windlass.solver.internal.linear.LinearSolver;
import dev.windlass.solver.internal.system.Origin;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves one {@link ChordModel} after another, each centred on the last solution and started from its vertex, until the
 * outputs come to rest and no line is overloaded. Every feasible point on the way goes to the incumbent.
 */
final class Refinement implements Origin {
    /** The first chords, as a share of each range: from nowhere, and from a schedule that is about right. */
    static final double COARSE = 1.0 / 6;

    static final double FINE = 1.0 / 64;

    /** Rounds that add line limits do not count. */
    private static final int MOST_ROUNDS = 80;

    private static final int MOST_WINDOW_ROUNDS = 7;

    /** Under this, what is paid in penalties is only the engine's own imprecision. */
    private static final double NO_BREACH_MW = 1e-7;

    private static final double PENALTY_STEP = 1e3;

    /** Beside more than this, a typical price is lost in rounding. */
    private static final double HIGHEST_PENALTY = 1e14;

    final Formulation formulation;

    private final Focus focus;
    private final Incumbent incumbent;
    private final Control control;
    private final boolean withGoal;

    private final StoreDirections directions;

    private double penalty;
    private @Nullable Round last;
    private boolean unitsAreStuck;

    /** Whether a long horizon's windows are taken as they come, without a solve of the whole to mend their seams. */
    private boolean windowsSuffice;

    /** @param feasible whether the point is a schedule, but perhaps for line limits that have no row yet */
    record Round(ChordModel chords, LinearSolution solution, Point point, boolean feasible) {

        boolean breaches() {
            return !feasible && chords.breach(solution.values) > NO_BREACH_MW;
        }
    }

    /** @param withGoal false asks only whether the rows can be kept */
    Refinement(Formulation formulation, Focus focus, boolean withGoal, Incumbent incumbent, Control control) {
        this.formulation = formulation;
        this.focus = focus;
        this.withGoal = withGoal;
        this.incumbent = incumbent;
        this.control = control;
        directions = new StoreDirections(formulation.storage());
        windowsSuffice =
                LongHorizon.applies(formulation.problem()) && formulation.caps().total() < 0;
        LinearModel model = formulation.model();
        double dearest = IntStream.range(0, model.columns())
                .mapToDouble(j -> Math.abs(model.cost(j)))
                .max()
                .orElse(0);
        double overload = formulation.goal().costWeight()
                * formulation.problem().penalties().overload();
        dearest = Math.max(dearest, Double.isFinite(overload) ? overload : 0);
        penalty = Math.min(
                HIGHEST_PENALTY, Math.max(PENALTY_STEP * formulation.scale().steepest(), 10 * dearest));
    }

    /**
     * @param enough asked after each round
     * @return whether the outputs came to rest
     */
    boolean converge(ChordModel.Fit fit, Predicate<Round> enough) {
        for (int round = 0; round < MOST_ROUNDS; ) {
            Round now = solve(fit);
            if (now == null) {
                return false;
            }
            boolean settled = focus.follow(now.point.values(), now.solution.duals);
            LineRows.Screening screening = formulation.lines().screen(now.point.values(), control::stopped);
            if (now.feasible && !screening.overloadMw().isEmpty()) {
                Dispatch dispatch = now.point.toDispatch(screening.overloadMw());
                dispatch.setOrigin(withGoal ? this : null);
                incumbent.offer(dispatch, now.point.total(dispatch));
            }
            if (enough.test(now) || control.stopped()) {
                return false;
            }
            if (screening.added() > 0) {
                focus.widen(FINE);
            } else if (windowsSuffice
                    && (settled ? fit == ChordModel.Fit.HULL || !now.feasible : round >= MOST_WINDOW_ROUNDS)) {
                // Windows that have not closed the gap by now disagree at their seams.
                windowsSuffice = false;
            } else if (settled) {
                return true;
            } else {
                round++;
            }
        }
        return false;
    }

    /** Goes to a local optimum, with each store that would burn energy held to the direction of its net output. */
    boolean descend(Predicate<Round> enough) {
        boolean settled;
        boolean raised = false;
        do {
            settled = converge(ChordModel.Fit.LOCAL, round -> enough.test(round) || burns(round));
            if (settled && !raised && breaches()) {
                raisePenalty();
                raised = true;
                settled = converge(ChordModel.Fit.LOCAL, round -> enough.test(round) || burns(round));
            }
        } while (!control.stopped() && holdBurningStores());
        return settled;
    }

    /** A breach can mean that the penalty is lower than a true price. */
    void raisePenalty() {
        penalty = Math.min(HIGHEST_PENALTY, PENALTY_STEP * penalty);
        focus.widen(FINE);
    }

    /** Convex curves of straight pieces have the same chords under every fit, so their last round serves, if it solved the whole horizon. */
    @Nullable
    Round roundForPrices() {
        boolean straight = !formulation.problem().losses().isQuadratic()
                && formulation.hasConvexUnits()
                && formulation.cells().stream()
                        .noneMatch(cell -> formulation.curves(cell).bends());
        return straight && !windowsSuffice ? last : solve(ChordModel.Fit.PRICES);
    }

    /** One more round, without moving the focus. Null if the engine gave no solution. */
    @Nullable
    Round solve(ChordModel.Fit fit) {
        if (control.stopped()) {
            return null;
        }
        ChordModel chords = new ChordModel(formulation, focus, fit, withGoal, penalty, control);
        directions.imposeOn(chords.model);
        Basis start = last == null ? firstBasis(chords, fit) : chords.basisAfter(last.chords, last.solution);
        LinearSolution solution = vertex(chords, start, windowsSuffice && fit != ChordModel.Fit.PRICES);
        unitsAreStuck = solution.status == LinearSolution.Status.INFEASIBLE;
        if (solution.status != LinearSolution.Status.OPTIMAL) {
            return null;
        }
        Point point = new Point(formulation, solution.values);
        last = new Round(chords, solution, point, point.feasible());
        return last;
    }

    /** @param rough whether a long horizon's windows are enough */
    private LinearSolution vertex(ChordModel chords, Basis start, boolean rough) {
        if (!LongHorizon.applies(formulation.problem()) || control.stopped()) {
            return LinearSolver.highs().solve(chords.model, start, control::stopped);
        }
        double[] duals = last == null ? new double[0] : last.chords.ownDuals(last.solution);
        LinearSolution windows = LongHorizon.solve(formulation, chords.model, start, duals, control);
        return rough || windows.basis == null
                ? windows
                : LinearSolver.highs().solve(chords.model, windows.basis, control::stopped);
    }

    /** Reserve makes a cold start many times slower, so a solve without it comes first. */
    private Basis firstBasis(ChordModel chords, ChordModel.Fit fit) {
        if (!formulation.problem().hasReserve() || control.stopped()) {
            return chords.plainBasis();
        }
        ChordModel unreserved = new ChordModel(formulation, focus, fit, withGoal, penalty, control);
        unreserved.dropReserve();
        LinearSolution solution = vertex(unreserved, unreserved.plainBasis(), true);
        return solution.basis == null ? chords.plainBasis() : chords.basisAfter(unreserved, solution);
    }

    /** Goes on from where this one stands, for another incumbent and under another control. */
    Refinement resumed(Incumbent other, Control otherControl) {
        Refinement resumed = new Refinement(formulation, focus, true, other, otherControl);
        resumed.directions.holdAsIn(directions);
        resumed.penalty = penalty;
        resumed.last = last;
        resumed.windowsSuffice = windowsSuffice;
        return resumed;
    }

    @Nullable
    Round last() {
        return last;
    }

    boolean breaches() {
        return last != null && last.breaches();
    }

    /** Whether the engine found no point even with the system's rows broken. */
    boolean unitsAreStuck() {
        return unitsAreStuck;
    }

    boolean holdsStores() {
        return directions.holdsAny();
    }

    Refinement holdDirections(Dispatch dispatch) {
        directions.holdAsIn(dispatch);
        return this;
    }

    private boolean burns(Round round) {
        return !round.feasible && formulation.storage().burning(round.point.values()).length > 0;
    }

    private boolean holdBurningStores() {
        if (last == null || !burns(last)) {
            return false;
        }
        focus.widen(FINE);
        return directions.holdAsIn(last.point.values());
    }
}
