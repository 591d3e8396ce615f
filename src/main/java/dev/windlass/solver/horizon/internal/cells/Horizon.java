package dev.windlass.solver.horizon.internal.cells;

import dev.windlass.model.Tolerances;
import dev.windlass.solver.Control;
import dev.windlass.solver.Curve;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Goal;
import dev.windlass.solver.LossModel;
import dev.windlass.solver.Period;
import dev.windlass.solver.Problem;
import dev.windlass.solver.Zones;
import dev.windlass.solver.internal.curves.UnitShape;
import dev.windlass.solver.internal.system.ThermalCells;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem, its goal and the boxes that its cells are confined to. Every period counts as one hour here, so values are
 * sums of rates; callers scale them by the period's length.
 */
public final class Horizon {
    /** Half the checker's tolerances, so that what passes here passes there. */
    private static final double SLACK_MW = Tolerances.MW / 2;

    private static final double CAP_SLACK = Tolerances.CAP_SHARE / 2;

    public final Problem problem;
    public final Goal goal;
    public final Fleet fleet;
    public final Boxes boxes;
    public final int units;
    public final int periods;

    /** What the goal charges for emission in each period. */
    public final double[] emissionWeight;

    private Horizon(Problem problem, Goal goal, double[] emissionWeight, Fleet fleet, Boxes boxes) {
        this.problem = problem;
        this.goal = goal;
        this.emissionWeight = emissionWeight;
        this.fleet = fleet;
        this.boxes = boxes;
        units = problem.unitCount();
        periods = problem.periodCount();
    }

    /** Null when some unit cannot keep its limits, zones and ramps, whatever the demand. */
    public static @Nullable Horizon of(Problem problem, Goal goal, Control control) {
        ThermalCells.requireThermalOnly(problem);
        Boxes boxes = Boxes.of(problem);
        if (!boxes.tighten()) {
            return null;
        }
        Problem hourly = new Problem(
                problem.units(), problem.periods(), 1, problem.losses(), problem.emissionCapTotal() / problem.hours());
        return new Horizon(hourly, goal, new double[0], new Fleet(problem, goal.costWeight() > 0, control), boxes)
                .withGoal(goal);
    }

    /** The new goal may weigh cost only if the first one did. */
    public Horizon withGoal(Goal other) {
        double[] weights = new double[periods];
        Arrays.fill(weights, other.emissionWeight());
        return new Horizon(problem, other, weights, fleet, boxes);
    }

    public Horizon withoutGoal() {
        return withGoal(new Goal(0, 0, 0));
    }

    /** The goal becomes the emission of the last period alone. */
    public Horizon weighingLastEmission() {
        Horizon other = withoutGoal();
        other.emissionWeight[periods - 1] = 1;
        return other;
    }

    public Horizon withBoxes(Boxes other) {
        return new Horizon(problem, goal, emissionWeight, fleet, other);
    }

    /** The problem must have the same units and as many periods. */
    public Horizon withProblem(Problem other) {
        return new Horizon(other, goal, emissionWeight, fleet, boxes);
    }

    /**
     * The periods from {@code from} up to {@code to}, with the rest of a schedule held: the slice ramps from and to its
     * neighbours there, and may emit what they leave of the total cap. Null if no path joins the neighbours.
     */
    public @Nullable Horizon slice(int from, int to, Dispatch held, double capTotal) {
        Boxes inner = boxes.periods(from, to);
        for (int i = 0; i < units; i++) {
            Generator unit = problem.unit(i);
            if (boxes.tied(from * units + i)) {
                double before = held.unitsMw(from - 1)[i];
                inner.narrow(i, before - unit.fallMw(), before + unit.riseMw());
            }
            if (boxes.tied(to * units + i)) {
                double after = held.unitsMw(to)[i];
                inner.narrow((to - from - 1) * units + i, after - unit.riseMw(), after + unit.fallMw());
            }
        }
        Problem part = problem.withPeriods(problem.periods().subList(from, to)).withEmissionCapTotal(capTotal);
        return inner.tighten()
                ? new Horizon(part, goal, Arrays.copyOfRange(emissionWeight, from, to), fleet, inner)
                : null;
    }

    /** A copy without what another method decided beside the outputs, and with outages at exactly 0. */
    public Dispatch outputsAlone(Dispatch start) {

        Dispatch outputs =
                new Dispatch(new double[periods][units], start.renewableMw().clone());
        for (int c = 0; c < cells(); c++) {
            outputs.unitsMw(c / units)[c % units] = boxes.out(c) ? 0 : start.unitsMw(c / units)[c % units];
        }
        return outputs;
    }

    public int cells() {
        return units * periods;
    }

    /** The limits, zones and curves that hold in a cell: in an outage, none. */
    public UnitShape shape(int cell) {
        return boxes.out(cell) ? UnitShape.OFF : fleet.shapes[cell % units];
    }

    public Generator unit(int cell) {
        return shape(cell).unit;
    }

    public Period period(int t) {
        return problem.period(t);
    }

    public LossModel losses() {
        return problem.losses();
    }

    public boolean hasHourlyCaps() {
        return problem.periods().stream().anyMatch(period -> Double.isFinite(period.emissionCap()));
    }

    public boolean hasTotalCap() {
        return Double.isFinite(problem.emissionCapTotal());
    }

    public boolean hasCaps() {
        return hasHourlyCaps() || hasTotalCap();
    }

    public boolean emissionMatters() {
        return hasCaps() || Arrays.stream(emissionWeight).anyMatch(weight -> weight > 0);
    }

    /** Whether all curves that matter are convex and no unit has zones. Losses are judged apart. */
    public boolean hasConvexUnits() {
        boolean emissionMatters = emissionMatters();
        return IntStream.range(0, units)
                .filter(i -> boxes.runs(i, 0, periods))
                .mapToObj(i -> fleet.shapes[i])
                .allMatch(shape -> !shape.hasZones()
                        && (goal.costWeight() == 0 || shape.costIsConvex())
                        && (!emissionMatters
                                || shape.leastEmissionCurvature(shape.unit.minMw(), shape.unit.maxMw()) >= 0));
    }

    /** Each unit's steepest slope of the goal, roughly. */
    DoubleStream slopes() {
        return fleet.slopes(
                goal.costWeight(), Arrays.stream(emissionWeight).max().orElse(0));
    }

    public double typicalPrice() {
        return Fleet.typical(slopes());
    }

    public double steepestPrice() {
        DoubleStream renewables =
                problem.periods().stream().mapToDouble(period -> Math.abs(goal.renewablePrice(period)));
        return Math.max(
                typicalPrice(), DoubleStream.concat(slopes(), renewables).max().orElse(0));
    }

    /** False proves infeasibility: delivered power rises with every output, so the boxes' ends bound it. */
    public boolean canBalance() {
        return IntStream.range(0, periods).allMatch(t -> {
            double least = losses().deliveredMw(Arrays.copyOfRange(boxes.low, t * units, (t + 1) * units));
            double most = losses().deliveredMw(Arrays.copyOfRange(boxes.high, t * units, (t + 1) * units));
            return least + period(t).renewableMinMw() <= period(t).demandMw() + SLACK_MW
                    && most + period(t).renewableMaxMw() >= period(t).demandMw() - SLACK_MW;
        });
    }

    public double value(Dispatch dispatch) {
        double total = 0;
        for (int t = 0; t < periods; t++) {
            total += value(dispatch, t);
        }
        return total;
    }

    public double value(Dispatch dispatch, int t) {
        double[] mw = dispatch.unitsMw(t);
        return goal.offset(period(t), losses())
                + goal.renewablePrice(period(t)) * dispatch.renewableMw()[t]
                + (goal.costWeight() == 0 ? 0 : goal.costWeight() * rate(Generator::cost, t, mw))
                + (emissionWeight[t] == 0 ? 0 : emissionWeight[t] * emissionRate(t, mw));
    }

    public double emissionRate(int t, double[] mw) {
        return rate(Generator::emission, t, mw);
    }

    private double rate(Function<Generator, Curve> curve, int t, double[] mw) {
        double rate = 0;
        for (int i = 0; i < units; i++) {
            rate += curve.apply(unit(t * units + i)).value(mw[i]);
        }
        return rate;
    }

    public double emission(Dispatch dispatch, int from, int to) {
        double total = 0;
        for (int t = from; t < to; t++) {
            total += emissionRate(t, dispatch.unitsMw(t));
        }
        return total;
    }

    public boolean admits(Dispatch dispatch) {
        for (int t = 0; t < periods; t++) {
            if (!admitsPeriod(dispatch, t) || (t > 0 && !follows(t, dispatch.unitsMw(t - 1), dispatch.unitsMw(t)))) {
                return false;
            }
        }
        return !hasTotalCap() || keepsCap(emission(dispatch, 0, periods), problem.emissionCapTotal());
    }

    /** The demand and the losses, less the supply. */
    public double shortfallMw(Dispatch dispatch, int t) {
        return period(t).demandMw() - dispatch.renewableMw()[t] - losses().deliveredMw(dispatch.unitsMw(t));
    }

    /** How far a schedule leans on the tolerances: all its misses added up, with emission in its MW equivalent. */
    public double breachMw(Dispatch dispatch) {
        double breach = hasTotalCap() ? excessMw(emission(dispatch, 0, periods), problem.emissionCapTotal()) : 0;
        for (int t = 0; t < periods; t++) {
            double[] mw = dispatch.unitsMw(t);
            double cap = period(t).emissionCap();
            breach += Math.abs(shortfallMw(dispatch, t))
                    + (Double.isFinite(cap) ? excessMw(emissionRate(t, mw), cap) : 0);
            for (int i = 0, c = t * units; i < units; i++, c++) {
                double rise = t == 0 ? 0 : mw[i] - dispatch.unitsMw(t - 1)[i];
                breach += Math.abs(boxes.clamp(c, mw[i]) - mw[i])
                        + Math.max(0, Math.max(rise - boxes.riseMw(c), -rise - boxes.fallMw(c)));
            }
        }
        return breach;
    }

    public boolean keepsExactly(Dispatch dispatch) {
        return breachMw(dispatch) <= periods * Boxes.ROUNDING_MW;
    }

    private double excessMw(double emission, double cap) {
        return Math.max(0, emission - cap) / fleet.emissionSlope;
    }

    /** Whether every unit can ramp into period t from the outputs before it. */
    public boolean follows(int t, double[] before, double[] after) {
        for (int i = 0; i < units; i++) {
            double rise = after[i] - before[i];
            if (rise > boxes.riseMw(t * units + i) + SLACK_MW || -rise > boxes.fallMw(t * units + i) + SLACK_MW) {
                return false;
            }
        }
        return true;
    }

    private boolean admitsPeriod(Dispatch dispatch, int t) {
        double[] mw = dispatch.unitsMw(t);
        for (int i = 0; i < units; i++) {
            Zones zones = unit(t * units + i).zones();
            double depth = Math.min(zones.roundUp(mw[i]) - mw[i], mw[i] - zones.roundDown(mw[i]));
            if (depth > SLACK_MW || Math.abs(boxes.clamp(t * units + i, mw[i]) - mw[i]) > SLACK_MW) {
                return false;
            }
        }
        Period period = period(t);
        double renewableMw = dispatch.renewableMw()[t];
        return Math.abs(shortfallMw(dispatch, t)) <= SLACK_MW
                && renewableMw >= period.renewableMinMw()
                && renewableMw <= period.renewableMaxMw()
                && (Double.isInfinite(period.emissionCap()) || keepsCap(emissionRate(t, mw), period.emissionCap()));
    }

    private static boolean keepsCap(double emission, double cap) {
        return emission <= cap + CAP_SLACK * Math.abs(cap);
    }
}
