package dev.windlass.testing;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Network.Bus;
import dev.windlass.model.internal.Network.Line;
import dev.windlass.model.internal.Penalties;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Networks for tests, whose buses' ids are their indexes. */
public final class Networks {
    private Networks() {}

    public static Network of(int buses, List<Line> lines) {
        return new Network(
                100,
                IntStream.range(0, buses)
                        .mapToObj(bus -> new Bus(String.valueOf(bus), Series.of(1)))
                        .toList(),
                lines,
                List.of());
    }

    public static Line line(String id, int from, int to, double reactancePu, @Nullable Double limitMw) {
        return new Line(id, String.valueOf(from), String.valueOf(to), reactancePu, 0, limitMw, null);
    }

    /** A case that has nothing but the network. */
    public static DispatchCase bare(Network network) {
        return caseOf(Series.of(0), List.of(), null, network);
    }

    public static DispatchCase caseOf(
            Series demandMw, List<Unit> units, @Nullable Penalties penalties, Network network) {
        return new DispatchCase(
                demandMw, 60, null, null, null, null, null, null, null, null, units, List.of(), List.of(), List.of(),
                null, penalties, network, List.of(), null);
    }

    /** With islands, bridges, twin lines, phase shifts, and tiny and negative reactances. Limits are near the given one. */
    public static Network random(Random random, int buses, double limitMw) {
        List<Line> lines = new ArrayList<>();
        for (int bus = 1; bus < buses; bus++) {
            int count = random.nextInt(15) == 0 ? 0 : 1 + random.nextInt(3);
            for (int k = 0; k < count; k++) {
                int other = bus - 1 - random.nextInt(Math.min(bus, 6));
                Line line = randomLine(random, "L" + lines.size(), bus, other, limitMw);
                lines.add(line);
                if (random.nextInt(10) == 0) {
                    lines.add(line("L" + lines.size(), other, bus, line.reactancePu(), line.limitMw()));
                }
            }
        }
        return of(buses, lines);
    }

    private static Line randomLine(Random random, String id, int one, int other, double limitMw) {
        double scale = switch (random.nextInt(12)) {
            case 0 -> 1e-4;
            case 1 -> -0.03;
            default -> 1;
        };
        Double limit = random.nextInt(6) == 0 ? null : limitMw * random.nextDouble(0.5, 1.5);
        boolean forward = random.nextBoolean();
        return new Line(
                id,
                String.valueOf(forward ? one : other),
                String.valueOf(forward ? other : one),
                scale * random.nextDouble(0.05, 0.4),
                scale == 1 && random.nextInt(8) == 0 ? random.nextDouble(-3, 3) : 0,
                limit,
                limit == null || random.nextBoolean() ? null : 1.3 * limit);
    }

    /** Random injections that balance each island; a third of the buses have none. */
    public static double[] injectionsMw(Random random, Network network, double sizeMw) {
        DenseNetwork intact = new DenseNetwork(network, -1);
        double[] injections = new double[network.buses().size()];
        for (int bus = 0; bus < injections.length; bus++) {
            double mw = random.nextInt(3) == 0 ? 0 : sizeMw * random.nextGaussian();
            injections[bus] += mw;
            injections[intact.firstOfIsland(bus)] -= mw;
        }
        return injections;
    }
}
