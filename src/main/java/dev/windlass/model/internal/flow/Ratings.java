package dev.windlass.model.internal.flow;

import dev.windlass.model.internal.Network;
import java.util.Objects;

/** The lines' limits, infinite where there is none. */
public final class Ratings {
    private final double[] normalMw;
    private final double[] emergencyMw;

    public Ratings(Network network) {
        normalMw = new double[network.lines().size()];
        emergencyMw = new double[normalMw.length];
        for (int k = 0; k < normalMw.length; k++) {
            Network.Line line = network.lines().get(k);
            normalMw[k] = Objects.requireNonNullElse(line.limitMw(), Double.POSITIVE_INFINITY);
            emergencyMw[k] = Objects.requireNonNullElse(line.emergencyLimitMw(), normalMw[k]);
        }
    }

    /** @param outage a line, or {@link Excess#INTACT} */
    public double limitMw(int line, int outage) {
        return outage == Excess.INTACT ? normalMw[line] : emergencyMw[line];
    }

    double normalMw(int line) {
        return normalMw[line];
    }

    double emergencyMw(int line) {
        return emergencyMw[line];
    }
}
