package dev.windlass.testing;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Tolerances;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.Network;
import dev.windlass.solver.internal.linear.LinearModel;
import dev.windlass.solver.internal.linear.LinearSolution;
import dev.windlass.solver.internal.linear.LinearSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The textbook model on HiGHS: an angle and a balance for every bus in every state, and a row for every limit. It has
 * no shift or outage factors. It knows polynomial costs, ramps between periods, links and penalties.
 */
public final class BusAngleModel {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final int NONE = -1;

    /** Angles are in milliradians, which keeps their coefficients near the others. */
    private static final double RADIANS = 1e-3;

    private final DispatchCase source;
    private final Network network;
    private final int[] references;
    private final Map<@Nullable String, Integer> buses = new HashMap<>();
    private final LinearModel model = new LinearModel();
    private final List<Square> squares = new ArrayList<>();

    /** A column that tangents hold above {@code weight·output²}. */
    private record Square(int column, int output, double weight) {}

    private record Feed(int column, int bus, int sign) {}

    /**
     * @param references a bus of each island
     * @param outages the lines whose loss must be survived
     */
    public BusAngleModel(DispatchCase source, int[] references, int[] outages) {
        this.source = source;
        this.references = references;
        network = Objects.requireNonNull(source.network());
        network.buses().forEach(bus -> buses.put(bus.id(), buses.size()));
        int[] outputs = new int[source.units().size()];
        for (int t = 0; t < source.periods(); t++) {
            double demandMw = source.demandMw().at(t);
            double[] demandsMw = Arrays.stream(network.demandShares(t))
                    .map(share -> share * demandMw)
                    .toArray();
            List<Feed> feeds = addFeeds(t, outputs, demandsMw);
            Double price = source.softened().overloadPerMwh();
            int[] overloads = new int[network.lines().size()];
            Arrays.setAll(overloads, line -> price == null ? NONE : model.addColumn(price, 0, FREE));
            addState(NONE, feeds, demandsMw, overloads);
            Arrays.stream(outages).forEach(outage -> addState(outage, feeds, demandsMw, overloads));
        }
    }

    /** The least cost to within the gap: infinite without a schedule, and NaN if stopped. */
    public double leastCost(double gap, BooleanSupplier stopped) {
        LinearSolution solution = LinearSolver.highs().solve(model, null, stopped);
        while (solution.status == LinearSolution.Status.OPTIMAL) {
            double cost = solution.objective;
            for (Square square : squares) {
                double mw = solution.values[square.output];
                double missing = square.weight * mw * mw - solution.values[square.column];
                cost += missing;
                if (missing > gap * Math.abs(solution.objective) / (2 * squares.size())) {
                    addTangent(square, mw);
                }
            }
            if (Tolerances.gap(cost, solution.objective) <= gap) {
                return source.periodHours() * cost;
            }
            solution = LinearSolver.highs().solve(model, solution.basis, stopped);
        }
        return solution.status == LinearSolution.Status.INFEASIBLE ? FREE : Double.NaN;
    }

    /** @param outputs the units' columns: those of the period before, which this replaces */
    private List<Feed> addFeeds(int t, int[] outputs, double[] demandsMw) {
        List<Feed> feeds = new ArrayList<>();
        for (int i = 0; i < outputs.length; i++) {
            Unit unit = source.units().get(i);
            outputs[i] = addUnit(unit, t == 0 ? NONE : outputs[i]);
            feeds.add(new Feed(outputs[i], bus(unit.bus()), 1));
        }
        for (Network.Link link : network.links()) {
            int sent = model.addColumn(0, link.minMw(), link.maxMw());
            feeds.add(new Feed(sent, bus(link.from()), -1));
            feeds.add(new Feed(sent, bus(link.to()), 1));
        }
        Double price = source.softened().unservedPerMwh();
        for (int bus = 0; price != null && bus < demandsMw.length; bus++) {
            feeds.add(new Feed(model.addColumn(price, 0, Math.max(0, demandsMw[bus])), bus, 1));
        }
        return feeds;
    }

    private int addUnit(Unit unit, int before) {
        int output = model.addColumn(unit.cost().linear(), unit.minMw(), unit.maxMw());
        model.addOffset(unit.cost().constant());
        if (unit.cost().quadratic() > 0) {
            Square square =
                    new Square(model.addColumn(1, 0, FREE), output, unit.cost().quadratic());
            squares.add(square);
            for (int k = 0; k <= 4; k++) {
                addTangent(square, unit.minMw() + k * (unit.maxMw() - unit.minMw()) / 4);
            }
        }
        if (before != NONE) {
            double hours = source.periodHours();
            int ramp = model.addRow(-unit.largestFallMw(hours), unit.largestRiseMw(hours));
            model.add(ramp, output, 1);
            model.add(ramp, before, -1);
        }
        return output;
    }

    private void addTangent(Square square, double mw) {
        int row = model.addRow(-square.weight * mw * mw, FREE);
        model.add(row, square.column, 1);
        model.add(row, square.output, -2 * square.weight * mw);
    }

    private void addState(int outage, List<Feed> feeds, double[] demandsMw, int[] overloads) {
        int firstBalance = model.rows();
        int firstAngle = model.columns();
        for (double demandMw : demandsMw) {
            model.addRow(demandMw, demandMw);
            model.addColumn(0, -FREE, FREE);
        }
        Arrays.stream(references).forEach(bus -> model.setColumnBounds(firstAngle + bus, 0, 0));
        feeds.forEach(feed -> model.add(firstBalance + feed.bus, feed.column, feed.sign));
        for (int k = 0; k < overloads.length; k++) {
            Network.Line line = network.lines().get(k);
            if (k == outage) {
                continue;
            }
            addFlow(firstBalance + bus(line.from()), -1, line, firstAngle);
            addFlow(firstBalance + bus(line.to()), 1, line, firstAngle);
            Double limitMw =
                    outage == NONE || line.emergencyLimitMw() == null ? line.limitMw() : line.emergencyLimitMw();
            if (limitMw != null && overloads[k] == NONE) {
                addFlow(model.addRow(-limitMw, limitMw), 1, line, firstAngle);
            } else if (limitMw != null) {
                for (int sign : new int[] {1, -1}) {
                    int row = model.addRow(-FREE, limitMw);
                    addFlow(row, sign, line, firstAngle);
                    model.add(row, overloads[k], -1);
                }
            }
        }
    }

    private void addFlow(int row, int sign, Network.Line line, int firstAngle) {
        double susceptance = sign * network.baseMva() / line.reactancePu();
        model.add(row, firstAngle + bus(line.from()), RADIANS * susceptance);
        model.add(row, firstAngle + bus(line.to()), -RADIANS * susceptance);
        model.addConstant(row, -susceptance * Math.toRadians(line.shiftDegrees()));
    }

    private int bus(@Nullable String id) {
        return Objects.requireNonNull(buses.get(id));
    }
}
