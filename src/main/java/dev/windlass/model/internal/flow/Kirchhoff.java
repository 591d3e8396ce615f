package dev.windlass.model.internal.flow;

import dev.windlass.model.internal.Network;

/** Tests flows against the two laws that determine them, from the lines' own data and without the factors. */
final class Kirchhoff {
    /** How far the angles round a loop may fail to close, as a share of all the angles across lines. */
    private static final double LOOP_ROUNDING = 1e-11;

    private final Topology topology;
    private final double[] radiansPerMw;
    private final double[] shiftRadians;

    Kirchhoff(Network network, Topology topology) {
        this.topology = topology;
        radiansPerMw = network.lines().stream()
                .mapToDouble(line -> line.reactancePu() / network.baseMva())
                .toArray();
        shiftRadians = network.lines().stream()
                .mapToDouble(line -> Math.toRadians(line.shiftDegrees()))
                .toArray();
    }

    /** By how much the flows miss either law at worst. Each island's first bus is left to the island's balance. */
    double missMw(double[] injectionMw, double[] flowsMw) {
        return Math.max(busMissMw(injectionMw, flowsMw), loopMissMw(flowsMw, shiftRadians));
    }

    /** The same for a change of the injections and the flows, in which phase shifts have no part. */
    double changeMissMw(double[] changeMw, double[] flowChangesMw) {
        return Math.max(
                busMissMw(changeMw, flowChangesMw), loopMissMw(flowChangesMw, new double[flowChangesMw.length]));
    }

    /** The current law: what a bus injects leaves it on its lines. */
    private double busMissMw(double[] injectionMw, double[] flowsMw) {
        double[] leftMw = injectionMw.clone();
        for (int line = 0; line < flowsMw.length; line++) {
            leftMw[topology.from(line)] -= flowsMw[line];
            leftMw[topology.to(line)] += flowsMw[line];
        }
        double worstMw = 0;
        for (int bus = 0; bus < leftMw.length; bus++) {
            worstMw = topology.isReference(bus) ? worstMw : Math.max(worstMw, Math.abs(leftMw[bus]));
        }
        return worstMw;
    }

    /** The voltage law: the angles that the spanning tree's flows imply must give every other line its flow too. */
    private double loopMissMw(double[] flowsMw, double[] shifts) {
        double[] across = new double[flowsMw.length];
        double allAngles = 1;
        for (int line = 0; line < across.length; line++) {
            across[line] = flowsMw[line] * radiansPerMw[line] + shifts[line];
            allAngles += Math.abs(across[line]);
        }
        double[] angles = new double[topology.busCount()];
        for (int bus : topology.treeOrder()) {
            if (!topology.isReference(bus)) {
                int line = topology.treeLine(bus);
                angles[bus] = angles[topology.otherEnd(line, bus)]
                        + (topology.from(line) == bus ? across[line] : -across[line]);
            }
        }
        double worstMw = 0;
        for (int line = 0; line < across.length; line++) {
            double gap = Math.abs(angles[topology.from(line)] - angles[topology.to(line)] - across[line]);
            worstMw = Math.max(worstMw, (gap - LOOP_ROUNDING * allAngles) / Math.abs(radiansPerMw[line]));
        }
        return worstMw;
    }
}
