package dev.windlass.model.internal;

import dev.windlass.model.Series;
import dev.windlass.model.WhenAbsent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** MATPOWER's DC model: {@code flow = baseMva·(angle(from) − angle(to) − shift)/reactancePu}. */
public record Network(
        @WhenAbsent("100") double baseMva,
        List<Bus> buses,
        @WhenAbsent("[]") List<Line> lines,
        @WhenAbsent("[]") List<Link> links) {

    /** @param demandShare the bus's part of each period's demand, on any scale; null for none */
    public record Bus(String id, @Nullable Series demandShare) {}

    /**
     * @param limitMw null for none
     * @param emergencyLimitMw after the loss of another line; null for {@code limitMw}
     */
    public record Line(
            String id,
            String from,
            String to,
            double reactancePu,
            @WhenAbsent("0") double shiftDegrees,
            @Nullable Double limitMw,
            @Nullable Double emergencyLimitMw) {}

    /** A controllable connection without loss, such as an HVDC line. */
    public record Link(String id, String from, String to, double minMw, double maxMw) {}

    public Network {
        buses = List.copyOf(buses);
        lines = List.copyOf(lines);
        links = List.copyOf(links);
    }

    /** Each bus's part of a period's demand. The parts add up to 1, unless all are 0. */
    public double[] demandShares(int period) {
        double[] shares = buses.stream()
                .mapToDouble(
                        bus -> bus.demandShare() == null ? 0 : bus.demandShare().at(period))
                .toArray();
        double total = Arrays.stream(shares).sum();
        return total == 0
                ? shares
                : Arrays.stream(shares).map(share -> share / total).toArray();
    }
}
