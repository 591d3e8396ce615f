package dev.windlass.solver.internal.network;

import dev.windlass.model.internal.flow.Excess;

/**
 * A line's limit in one state of the network.
 *
 * @param outage the line that is lost, or −1 for the intact network
 */
public record LineLimit(int line, int outage) {
    public boolean isIntact() {
        return outage == Excess.INTACT;
    }
}
