package dev.windlass.testing;

import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Network.Line;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The DC power flow of a network less one line, by a dense inverse. A bus's id must be its index. */
public final class DenseNetwork {
    private final Network network;
    private final int lost;
    private final int[] firstOfIsland;
    private final DMatrixRMaj inverse;

    /** @param lost −1 for the intact network */
    public DenseNetwork(Network network, int lost) {
        this.network = network;
        this.lost = lost;
        int buses = network.buses().size();
        firstOfIsland = IntStream.range(0, buses).toArray();
        inverse = new DMatrixRMaj(buses, buses);
        for (int k = 0; k < network.lines().size(); k++) {
            if (k != lost) {
                join(from(k), to(k));
                inverse.add(from(k), from(k), susceptance(k));
                inverse.add(to(k), to(k), susceptance(k));
                inverse.add(from(k), to(k), -susceptance(k));
                inverse.add(to(k), from(k), -susceptance(k));
            }
        }
        // Grounding a bus fixes its island's angles, and draws nothing while the island balances.
        Arrays.stream(firstOfIsland).distinct().forEach(bus -> inverse.add(bus, bus, 1000));
        CommonOps_DDRM.invert(inverse);
    }

    public int islandCount() {
        return (int) Arrays.stream(firstOfIsland).distinct().count();
    }

    public int firstOfIsland(int bus) {
        return firstOfIsland[bus];
    }

    public double[] flowsMw(double[] injectionMw) {
        DMatrixRMaj driving = new DMatrixRMaj(injectionMw);
        for (int k = 0; k < network.lines().size(); k++) {
            driving.add(from(k), 0, susceptance(k) * shift(k));
            driving.add(to(k), 0, -susceptance(k) * shift(k));
        }
        DMatrixRMaj angles = CommonOps_DDRM.mult(inverse, driving, null);
        return IntStream.range(0, network.lines().size())
                .mapToDouble(k -> susceptance(k) * (angles.get(from(k)) - angles.get(to(k)) - shift(k)))
                .toArray();
    }

    private void join(int one, int other) {
        int first = Math.min(firstOfIsland[one], firstOfIsland[other]);
        int second = Math.max(firstOfIsland[one], firstOfIsland[other]);
        Arrays.setAll(firstOfIsland, bus -> firstOfIsland[bus] == second ? first : firstOfIsland[bus]);
    }

    private double susceptance(int k) {
        return k == lost ? 0 : network.baseMva() / line(k).reactancePu();
    }

    private double shift(int k) {
        return Math.toRadians(line(k).shiftDegrees());
    }

    private int from(int k) {
        return Integer.parseInt(line(k).from());
    }

    private int to(int k) {
        return Integer.parseInt(line(k).to());
    }

    private Line line(int k) {
        return network.lines().get(k);
    }
}
