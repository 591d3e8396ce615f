package dev.windlass.solver.internal.commitment.unit;

import dev.windlass.model.Vector;
import dev.windlass.solver.Generator;
import dev.windlass.solver.Problem;
import dev.windlass.solver.internal.commitment.plant.Fixing;
import dev.windlass.solver.internal.commitment.plant.Plan;
import dev.windlass.solver.internal.commitment.plant.Plant;
import dev.windlass.solver.internal.commitment.plant.Status;
import dev.windlass.solver.internal.commitment.plant.Valuation;
import dev.windlass.solver.internal.system.Switching;
import dev.windlass.solver.internal.system.UnitLimits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A unit's rules in its planner's terms. Its output x counts from its minimum, as its ramps do. While it is on in period t:
 *
 * <pre>
 * least(t) ≤ x(t) ≤ most(t, status)
 * −fall ≤ x(t) − x(t−1) ≤ rise
 * headroom(t) = min(top(t, status) − x(t), rise + x(t−1) − x(t), mostReserve(t))
 * </pre>
 *
 * The ramps from the initial output, from a start and to a stop each involve one period only, so they are part of its limits.
 */
public final class ThermalUnit implements Plant {
    /** Limits that cross by less than this, through rounding, still leave one output. */
    static final double ROUNDING_MW = 1e-8;

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final Switching NEVER_SWITCHED =
            new Switching(true, 0, 1, 1, List.of(new Switching.Tier(0, 0, 0)), 0, 0, UNLIMITED, UNLIMITED);

    final int periods;
    final double minMw;
    final double riseMw;
    final double fallMw;
    final RunningCurves curves;
    final Switching switching;
    final SwitchingCosts switchingCosts;
    final Valuation valuation;
    final boolean[] out;
    final double[] leastMw;

    private final int site;
    private final int kind;
    private final double spanMw;
    private final double[] ceilingMw;
    private final double[] topByStatus = new double[Status.COUNT];
    private final double[] mostByStatus = new double[Status.COUNT];
    private final double reserveMw;
    private final double firstReserveMw;
    private final Fixing ownFixing;

    public ThermalUnit(Problem problem, int index, int site, int kind, Valuation valuation) {
        Generator unit = problem.unit(index);
        this.site = site;
        this.kind = kind;
        this.valuation = valuation;
        periods = problem.periodCount();
        minMw = unit.minMw();
        spanMw = unit.maxMw() - minMw;
        riseMw = Math.min(unit.riseMw(), spanMw);
        fallMw = Math.min(unit.fallMw(), spanMw);
        reserveMw = Math.min(unit.maxReserveMw(), spanMw);
        curves = new RunningCurves(unit, valuation);
        switching = Objects.requireNonNullElse(unit.switching(), NEVER_SWITCHED);
        switchingCosts = new SwitchingCosts(switching, periods, valuation);
        out = new boolean[periods];
        leastMw = new double[periods];
        ceilingMw = new double[periods];
        for (int t = 0; t < periods; t++) {
            UnitLimits limits = problem.period(t).limits();
            out[t] = limits.out(index);
            leastMw[t] = unit.zones().roundUp(Math.max(minMw, limits.floorMw(index))) - minMw;
            ceilingMw[t] = Math.min(unit.maxMw(), limits.ceilingMw(index)) - minMw;
        }
        boolean rampsFromInitial = unit.initiallyOn() && !Double.isNaN(unit.initialMw());
        if (rampsFromInitial) {
            leastMw[0] = Math.max(leastMw[0], unit.lowestAfter(unit.initialMw()) - minMw);
            ceilingMw[0] = Math.min(ceilingMw[0], unit.highestAfter(unit.initialMw()) - minMw);
        }
        // A first period that is free counts as no rise.
        firstReserveMw = rampsFromInitial ? reserveMw : Math.min(reserveMw, riseMw);
        for (int status = Status.RUNNING; status < Status.COUNT; status++) {
            double starting = Status.starts(status) ? Math.min(switching.startLimitMw() - minMw, riseMw) : spanMw;
            double stopping = Status.stops(status) ? switching.stopLimitMw() - minMw : spanMw;
            topByStatus[status] = Math.min(starting, stopping);
            mostByStatus[status] = Math.min(topByStatus[status], Status.stops(status) ? fallMw : spanMw);
        }
        ownFixing = ownFixing(problem, index, !rampsFromInitial || canStopAtOnce(unit));
    }

    private boolean canStopAtOnce(Generator unit) {
        double above = unit.initialMw() - minMw;
        return unit.initialMw() <= switching.stopLimitMw() + ROUNDING_MW
                && above <= unit.fallMw() + ROUNDING_MW
                && -above <= unit.riseMw() + ROUNDING_MW;
    }

    private Fixing ownFixing(Problem problem, int index, boolean canStopAtOnce) {
        BitSet on = new BitSet();
        BitSet off = new BitSet();
        int heldOn = switching.initiallyOn() ? Math.max(switching.heldPeriods(), canStopAtOnce ? 0 : 1) : 0;
        int heldOff = switching.initiallyOn() ? 0 : switching.heldPeriods();
        for (int t = 0; t < periods; t++) {
            heldOn = out[t] ? 0 : heldOn;
            boolean required = problem.period(t).limits().floorMw(index) > 0;
            on.set(t, required || t < heldOn || (problem.unit(index).switching() == null && !out[t]));
            off.set(t, out[t] || t < heldOff);
        }
        return new Fixing(on, off);
    }

    /** The most output plus headroom. */
    double topMw(int period, int status) {
        return ceilingMw[period] < topByStatus[status] ? ceilingMw[period] : topByStatus[status];
    }

    double mostMw(int period, int status) {
        return ceilingMw[period] < mostByStatus[status] ? ceilingMw[period] : mostByStatus[status];
    }

    double mostReserveMw(int period) {
        return period == 0 ? firstReserveMw : reserveMw;
    }

    /** Whether a ramp can bind between two periods of a run. */
    boolean rampLimited() {
        return Math.min(riseMw, fallMw) < spanMw;
    }

    /** The most that its true output and headroom can add up to. */
    public double capacityMw(int period, int status) {
        return status == Status.OFF ? 0 : minMw + topMw(period, status);
    }

    public double mostHeadroomMw(int period, int status) {
        double room = Math.min(topMw(period, status) - leastMw[period], mostReserveMw(period));
        return status == Status.OFF ? 0 : Math.max(0, room);
    }

    public double leastOutputMw(int period) {
        return out[period] ? 0 : minMw + leastMw[period];
    }

    public double mostOutputMw(int period) {
        return out[period] ? 0 : minMw + ceilingMw[period];
    }

    /** Whether it is like wind: never switched, free of cost and of ramps, and with no headroom that counts. */
    public boolean isFreeEnergy() {
        return switching.equals(NEVER_SWITCHED)
                && ownFixing.on().cardinality() + ownFixing.off().cardinality() == periods
                && !rampLimited()
                && reserveMw == 0
                && curves.areZero()
                && IntStream.range(0, periods).allMatch(t -> leastOutputMw(t) <= mostOutputMw(t));
    }

    /** How far its true emission rate can lie above that of its plans. */
    public double emissionError() {
        return curves.emissionError;
    }

    /** One plan's commitment with other outputs. */
    public Plan withOutputs(Plan commitment, double[] mw) {
        return plan(
                commitment.status,
                Arrays.stream(mw).map(output -> output - minMw).toArray());
    }

    /** The plan with these statuses and outputs above the minimum. */
    Plan plan(byte[] status, double[] x) {
        Plan plan = new Plan(0, periods);
        plan.emissionRate = valuation.capped() ? new double[periods] : plan.emissionRate;
        boolean wasOn = switching.initiallyOn();
        int offSince = -1;
        for (int t = 0; t < periods; t++) {
            boolean on = status[t] != Status.OFF;
            (on ? plan.on : plan.off).set(t);
            if (on) {
                double reach = wasOn && t > 0 ? x[t - 1] + riseMw : UNLIMITED;
                run(plan, t, status[t], x[t], Math.min(reach, topMw(t, status[t])));
            }
            if (on && !wasOn) {
                plan.cost += switchingCosts.start(t, offSince);
                plan.emission += switching.startEmission();
            } else if (wasOn && !on) {
                plan.cost += out[t] ? 0 : switchingCosts.stop;
                offSince = t;
            }
            wasOn = on;
        }
        return plan;
    }

    private void run(Plan plan, int period, byte status, double x, double topMw) {
        int segment = curves.segment(x);
        plan.status[period] = status;
        plan.mw[period] = minMw + x;
        plan.headroomMw[period] = Math.max(0, Math.min(topMw - x, mostReserveMw(period)));
        plan.cost += curves.cost(segment, x);
        if (valuation.capped()) {
            plan.emissionRate[period] = curves.emission(segment, x);
            plan.emission += valuation.hours() * plan.emissionRate[period];
        }
    }

    /** Equal for twins: units that can swap any plans, at the same cost. */
    public Object signature() {
        DoubleStream scalars = DoubleStream.of(site, minMw, spanMw, riseMw, fallMw, reserveMw, firstReserveMw);
        double[] numbers = Arrays.stream(new DoubleStream[] {
                    scalars, curves.signature(), Arrays.stream(leastMw), Arrays.stream(ceilingMw)
                })
                .flatMapToDouble(part -> part)
                .toArray();
        return List.of(Vector.of(numbers), switching, ownFixing, Arrays.toString(out));
    }

    @Override
    public int site() {
        return site;
    }

    @Override
    public int kind() {
        return kind;
    }

    @Override
    public Fixing ownFixing() {
        return ownFixing;
    }

    @Override
    public double sizeMw() {
        return Math.max(0, minMw + spanMw) - Math.min(0, minMw);
    }

    @Override
    public double costCeiling() {
        double running = Math.max(curves.cost(0, 0), curves.cost(curves.segments() - 1, spanMw));
        return periods * (Math.max(0, running) + switchingCosts.ceiling());
    }
}
