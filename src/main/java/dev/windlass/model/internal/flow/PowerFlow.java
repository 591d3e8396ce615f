package dev.windlass.model.internal.flow;

import dev.windlass.model.internal.Network;
import java.util.Arrays;

/**
 * The flows of the intact network: {@code flow = susceptance·(angle(from) − angle(to) − shift)}, with every bus in
 * balance. Safe to share between threads.
 */
public final class PowerFlow {
    private final Topology topology;
    private final double[] susceptance;
    private final SusceptanceMatrix matrix;
    private final double[] circulatingMw;

    /** @throws IllegalArgumentException if the network is singular, which a valid one is not */
    public PowerFlow(Network network, Topology topology) {
        this.topology = topology;
        susceptance = susceptances(network);
        matrix = SusceptanceMatrix.factorise(topology, susceptance)
                .orElseThrow(() -> new IllegalArgumentException("The reactances leave the flows undetermined."));
        circulatingMw = new double[susceptance.length];
        Arrays.setAll(
                circulatingMw,
                line -> -susceptance[line]
                        * Math.toRadians(network.lines().get(line).shiftDegrees()));
        balance(circulatingMw, new double[topology.busCount()]);
    }

    /** In MW per radian. */
    static double[] susceptances(Network network) {
        return network.lines().stream()
                .mapToDouble(line -> network.baseMva() / line.reactancePu())
                .toArray();
    }

    public Topology topology() {
        return topology;
    }

    /** By line. The first bus of an island takes up whatever its injections leave over. */
    public double[] flowsMw(double[] injectionMw) {
        return balanced(circulatingMw.clone(), injectionMw);
    }

    /** By line: what a change of the injections adds to the flows. */
    public double[] flowChangesMw(double[] changeMw) {
        return balanced(new double[susceptance.length], changeMw);
    }

    /** What the phase shifters drive through the line when no bus injects anything. */
    public double circulatingMw(int line) {
        return circulatingMw[line];
    }

    /**
     * By bus: what 1 MW more there, taken out at its island's first bus, adds to {@code Σ weight(line)·flow(line)}. B
     * is symmetric, so these are the angles under a transfer of weight times susceptance across each line.
     */
    public double[] shiftFactors(int[] lines, double[] weights) {
        double[] transfers = new double[topology.busCount()];
        for (int k = 0; k < lines.length; k++) {
            transfers[topology.from(lines[k])] += weights[k] * susceptance[lines[k]];
            transfers[topology.to(lines[k])] -= weights[k] * susceptance[lines[k]];
        }
        return matrix.solve(transfers);
    }

    /** In MW per radian. */
    public double susceptance(int line) {
        return susceptance[line];
    }

    SusceptanceMatrix matrix() {
        return matrix;
    }

    /** Beside a tiny reactance the angles lose digits, which the second pass restores to the flows. */
    private double[] balanced(double[] flows, double[] injectionMw) {
        balance(flows, injectionMw);
        balance(flows, injectionMw);
        return flows;
    }

    /** Adds the flows that carry whatever the given ones leave unbalanced at the buses. */
    private void balance(double[] flows, double[] injectionMw) {
        double[] left = injectionMw.clone();
        for (int line = 0; line < flows.length; line++) {
            left[topology.from(line)] -= flows[line];
            left[topology.to(line)] += flows[line];
        }
        double[] angles = matrix.solve(left);
        for (int line = 0; line < flows.length; line++) {
            flows[line] += susceptance[line] * (angles[topology.from(line)] - angles[topology.to(line)]);
        }
    }
}
