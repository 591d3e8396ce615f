package dev.windlass.model.internal.flow;

import static dev.windlass.testing.Networks.line;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.internal.Network.Line;
import dev.windlass.testing.Networks;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MinimumDegreeTest {
    private static final int SIDE = 111;
    private static final int BUSES = SIDE * SIDE;

    @Test
    void aSquareMeshWithNearlyTheMostLinesIsAffordable() {
        List<Line> lines = new ArrayList<>();
        for (int bus = 0; bus < BUSES; bus++) {
            if (bus % SIDE > 0) {
                lines.add(line("across " + bus, bus - 1, bus, 0.1, null));
            }
            if (bus >= SIDE) {
                lines.add(line("down " + bus, bus - SIDE, bus, 0.1, null));
            }
        }

        assertThat(MinimumDegree.isAffordable(new Topology(Networks.of(BUSES, lines))))
                .isTrue();
    }

    @Test
    void asManyLinesBetweenRandomBusesAreNot() {
        Random random = new Random(1);
        List<Line> lines = new ArrayList<>();
        for (int k = 2; k < 2 * BUSES; k++) {
            lines.add(line("L" + k, k / 2, random.nextInt(k / 2), 0.1, null));
        }

        assertThat(MinimumDegree.isAffordable(new Topology(Networks.of(BUSES, lines))))
                .isFalse();
    }
}
