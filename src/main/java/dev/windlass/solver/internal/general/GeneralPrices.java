package dev.windlass.solver.internal.general;

import dev.windlass.model.Tolerances;
import dev.windlass.model.Vector;
import dev.windlass.solver.Answer;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.approximation.Focus;
import dev.windlass.solver.internal.formulation.CapRows;
import dev.windlass.solver.internal.formulation.Formulation;
import dev.windlass.solver.internal.formulation.terms.Aim;
import dev.windlass.solver.internal.linear.LinearSolver;
import dev.windlass.solver.internal.sensitivity.Sensitivity;
import dev.windlass.solver.internal.system.Prices;
import dev.windlass.solver.internal.system.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The prices of a schedule, with its commitment, its valve segments and its zones held, and a store's direction where
 * that matters. Each is a one-sided derivative: that of the next MW, or of a looser cap.
 */
public final class GeneralPrices {

    private final Formulation formulation;
    private final double[] duals;
    private final Sensitivity sensitivity;
    private final Control control;

    private GeneralPrices(Formulation formulation, Refinement.Round round, Control control) {
        this.formulation = formulation;
        this.control = control;
        duals = round.solution().duals;
        round.chords().forbidBreaches();
        sensitivity = new Sensitivity(round.chords().model, round.solution());
    }

    /**
     * @param gap how much of its value a local move may still gain for the schedule to count as a local optimum
     * @return null if it is not one, or if stopped
     */
    public static @Nullable Prices of(Problem problem, Goal goal, Dispatch dispatch, double gap, Control control) {
        try {
            Refinement refinement = atRest(problem, goal, dispatch, gap, control);
            Refinement.Round round = refinement == null ? null : refinement.roundForPrices();
            if (refinement == null || round == null) {
                return null;
            }
            Prices prices = new GeneralPrices(refinement.formulation, round, control).prices(!refinement.holdsStores());
            return control.stopped() ? null : prices;
        } catch (CancellationException stopped) {
            return null;
        }
    }

    /** Goes on from the solve that found the schedule if it can, and else starts anew: first with the stores free. */
    private static @Nullable Refinement atRest(
            Problem problem, Goal goal, Dispatch dispatch, double gap, Control control) {
        if (dispatch.origin() instanceof Refinement origin
                && origin.formulation.problem().equals(problem)
                && origin.formulation.aim().equals(Aim.of(goal))
                && !origin.holdsStores()) {
            Refinement resumed = restingAt(dispatch, gap, control, local -> origin.resumed(local, control));
            if (resumed != null) {
                return resumed;
            }
        }
        Formulation held = Formulation.of(problem, Aim.of(goal), dispatch);
        if (held == null) {
            return null;
        }
        held.lines().watchTight(dispatch, control::stopped);
        Function<Incumbent, Refinement> anew =
                local -> new Refinement(held, new Focus(held, dispatch, Refinement.FINE), true, local, control);
        Refinement free = restingAt(dispatch, gap, control, anew);
        return free != null || problem.stores().stream().noneMatch(Store::couldBurn)
                ? free
                : restingAt(dispatch, gap, control, anew.andThen(refinement -> refinement.holdDirections(dispatch)));
    }

    /** The multipliers are those of the model's optimum, so they are the schedule's only if the two are worth the same. */
    private static @Nullable Refinement restingAt(
            Dispatch dispatch, double gap, Control control, Function<Incumbent, Refinement> start) {
        Incumbent local = new Incumbent(Answer.UNKNOWN, 0, control.silent());
        Refinement refinement = start.apply(local);
        refinement.descend(round -> false);
        Formulation held = refinement.formulation;
        double value = held.problem().value(held.aim().goal(), dispatch);
        double tolerance = gap * Math.abs(value) + held.total(Tolerances.MW);
        return Math.abs(local.value() - value) <= tolerance && !refinement.breaches() ? refinement : null;
    }

    private Prices prices(boolean storesAreFree) {
        Problem problem = formulation.problem();
        int periods = problem.periodCount();
        CapRows caps = formulation.caps();
        double[] reserve = slopes(
                IntStream.range(0, periods).map(formulation.reserve()::row).toArray());
        double[] hourlyCap =
                slopes(IntStream.range(0, periods).map(caps::hourly).toArray());
        double totalCap = slopes(new int[] {caps.total()})[0];
        BusPrices buses = new BusPrices(formulation, duals, sensitivity, control);
        List<Prices.OfPeriod> ofPeriods = new ArrayList<>();
        for (int t = 0; t < periods; t++) {
            double[] atBuses = buses.of(t);
            ofPeriods.add(new Prices.OfPeriod(
                    money(buses.mean(t, atBuses), 1),
                    money(reserve[t], 1),
                    money(-hourlyCap[t], caps.perEmission()),
                    problem.grid() == null
                            ? Vector.of()
                            : Vector.of(Arrays.stream(atBuses)
                                    .map(price -> money(price, 1))
                                    .toArray()),
                    buses.limits(t).stream()
                            .map(each -> new Prices.OfLine(
                                    each.getKey().limit().line(),
                                    each.getKey().limit().outage(),
                                    money(Math.abs(duals[each.getValue()]), 1)))
                            .filter(line -> line.price() > 0)
                            .toList()));
        }
        boolean convexLosses = !problem.losses().isQuadratic()
                || (problem.losses().curvature(control).semidefinite()
                        && ofPeriods.stream().noneMatch(period -> period.energy() < 0));
        boolean exact = storesAreFree && convexLosses && formulation.hasConvexUnits() && !problem.hasCommitment();
        List<String> warnings = sensitivity.incomplete()
                ? List.of(
                        "A range of prices fits in places, and the case is too large to find the next MW's in all of them."
                                + " Those prices lie within their range, and the next MW may cost more.")
                : List.of();
        return new Prices(exact, money(-totalCap, caps.perEmission()), ofPeriods, warnings);
    }

    /** For each row, the goal's slope as its bounds rise; NaN for a row of −1. */
    private double[] slopes(int[] rows) {
        List<LinearSolver.Shift> shifts = Arrays.stream(rows)
                .mapToObj(row -> new LinearSolver.Shift(row < 0 ? new int[0] : new int[] {row}, new double[] {1}))
                .toList();
        double[] surcharges = sensitivity.surcharges(shifts, control::stopped);
        return IntStream.range(0, rows.length)
                .mapToDouble(k -> rows[k] < 0 ? Double.NaN : duals[rows[k]] + surcharges[k])
                .toArray();
    }

    /** From typical prices to the goal's own unit, less the digits under the precision. */
    private double money(double slope, double perUnit) {
        double typical = formulation.scale().price() * perUnit;
        return Prices.rounded(slope * typical, typical);
    }
}
