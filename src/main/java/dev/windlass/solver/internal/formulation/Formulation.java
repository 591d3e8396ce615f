package dev.windlass.solver.internal.formulation;

import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Goal;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.formulation.terms.Aim;
import dev.windlass.solver.internal.formulation.terms.Cell;
import dev.windlass.solver.internal.formulation.terms.Scale;
import dev.windlass.solver.internal.formulation.terms.UnitCurves;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.system.Switching;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem as columns and linear rows. The objective is a sum of rates per hour, in typical prices. Three things are
 * not in the model, because they are not linear: each {@link Cell}'s cost and emission curves, with its zones; the
 * losses' quadratic part; and that a store does not charge and discharge at once. Line limits join as they are broken.
 */
public final class Formulation {
    private final Draft draft;
    private final Aim aim;
    private final BalanceRows balance;
    private final ReserveRows reserve;
    private final CapRows caps;
    private final StorageRows storage;
    private final LineRows lines;
    private final List<Cell> cells = new ArrayList<>();
    private final List<SwitchRows> switches = new ArrayList<>();
    private final List<UnitCurves> curves;

    /** A row that an approximation may break at a penalty: {@code sign} is 1 for a sum too low, and −1 for one too high. */
    public record Elastic(int row, int sign) {}

    private Formulation(Problem problem, Aim aim) {
        this.aim = aim;
        draft = new Draft(problem, aim);
        balance = new BalanceRows(draft);
        reserve = new ReserveRows(draft, balance);
        RenewableCostRows.add(draft, balance);
        caps = new CapRows(draft);
        storage = new StorageRows(draft, balance, reserve);
        lines = new LineRows(draft, balance);
        boolean capped = caps.allRows().length > 0;
        curves = problem.units().stream()
                .map(unit -> new UnitCurves(unit, draft.goal, capped))
                .toList();
    }

    /**
     * @param held a schedule whose commitment is kept; null leaves that to binaries
     * @return null if some period leaves a unit that must run no output, which proves that there is no such schedule
     */
    public static @Nullable Formulation of(Problem problem, Aim aim, @Nullable Dispatch held) {
        Formulation formulation = new Formulation(problem, aim);
        for (int i = 0; i < problem.unitCount(); i++) {
            List<Cell> added = formulation.addUnit(i, held);
            if (added == null) {
                return null;
            }
            added.forEach(formulation.balance::addUnit);
            formulation.cells.addAll(added);
        }
        if (!formulation.switches.isEmpty()) {
            CapacityRows.add(formulation.draft, formulation.cells);
        }
        return formulation;
    }

    private @Nullable List<Cell> addUnit(int i, @Nullable Dispatch held) {
        Problem problem = draft.problem;
        Switching rules = problem.unit(i).switching();
        if (rules == null) {
            return new UnitRows(draft, reserve, i)
                    .add(t -> !problem.period(t).limits().out(i));
        }
        if (held == null) {
            SwitchRows states = new SwitchRows(draft, i, rules);
            switches.add(states);
            caps.addStarts(states.start, rules.startEmission());
            return new CommitmentRows(draft, reserve, i, states).add();
        }
        for (int t = 0; t < problem.periodCount(); t++) {
            if (problem.on(held, t, i) && !(t == 0 ? rules.initiallyOn() : problem.on(held, t - 1, i))) {
                caps.addKnownStart(rules.startEmission());
            }
        }
        return new UnitRows(draft, reserve, i).add(t -> problem.on(held, t, i));
    }

    /** Writes a schedule's commitment into a point of the model. */
    public void writeStates(Dispatch dispatch, double[] x) {
        switches.forEach(unit -> unit.write(dispatch, x));
    }

    /** By period and unit. */
    public double[][] outputsMw(double[] x) {
        double[][] mw = new double[problem().periodCount()][problem().unitCount()];
        cells.forEach(cell -> mw[cell.period()][cell.unit()] = x[cell.output()]);
        return mw;
    }

    /** From the model's objective to the aim's total. With a commitment held, that leaves out its starts and stops. */
    public double total(double objective) {
        return problem().hours() * scale().price() * objective;
    }

    /** The sum of the misses that the aim measures. */
    double measured(double[] x) {
        return draft.slacks.stream()
                .filter(slack -> draft.measures(slack.miss(), slack.period()))
                .mapToDouble(slack -> x[slack.column()])
                .sum();
    }

    /** It grows as line limits join. Copy it to change it. */
    public LinearModel model() {
        return draft.model;
    }

    public Problem problem() {
        return draft.problem;
    }

    public Aim aim() {
        return aim;
    }

    /** The aim's goal in typical prices. */
    public Goal goal() {
        return draft.goal;
    }

    public Scale scale() {
        return draft.scale;
    }

    /** Unit by unit, and period by period. */
    public List<Cell> cells() {
        return cells;
    }

    public UnitCurves curves(Cell cell) {
        return curves.get(cell.unit());
    }

    /** Whether no unit has zones or a curve that bends down. Losses and stores are judged apart. */
    public boolean hasConvexUnits() {
        return curves.stream().allMatch(UnitCurves::convex);
    }

    public List<Elastic> elastics() {
        return draft.elastics;
    }

    public BalanceRows balance() {
        return balance;
    }

    public ReserveRows reserve() {
        return reserve;
    }

    public CapRows caps() {
        return caps;
    }

    public StorageRows storage() {
        return storage;
    }

    public LineRows lines() {
        return lines;
    }
}
