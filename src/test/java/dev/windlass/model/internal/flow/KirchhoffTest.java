package dev.windlass.model.internal.flow;

import static dev.windlass.testing.Networks.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.internal.Network;
import dev.windlass.testing.Networks;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KirchhoffTest {
    private static final Network TRIANGLE =
            Networks.of(3, List.of(line("a", 0, 1, 0.1, null), line("b", 1, 2, 0.1, null), line("c", 0, 2, 0.1, null)));

    private final Kirchhoff laws = new Kirchhoff(TRIANGLE, new Topology(TRIANGLE));
    private final double[] injections = {90, 0, -90};

    @Test
    void theTrueFlowsMissNothing() {
        assertThat(laws.missMw(injections, new double[] {30, 30, 60})).isZero();
    }

    @Test
    void flowsOfOtherInjectionsMissTheCurrentLaw() {
        assertThat(laws.missMw(injections, new double[] {31, 31, 62})).isCloseTo(3, within(1e-6));
    }

    @Test
    void aFlowRoundALoopMissesTheVoltageLaw() {
        assertThat(laws.missMw(injections, new double[] {31, 31, 59})).isCloseTo(3, within(1e-6));
    }

    @Test
    void aFlowThatIsNoNumberMisses() {
        assertThat(laws.missMw(injections, new double[] {30, Double.NaN, 60})).isNaN();
    }

    @Test
    void theFactorsFlowsObeyBothLawsOnRandomNetworks() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Network network = Networks.random(random, 1 + seed % 40, 80);
            Topology topology = new Topology(network);
            double[] mw = Networks.injectionsMw(random, network, seed % 3 * 5000);

            assertThat(new Kirchhoff(network, topology).missMw(mw, new PowerFlow(network, topology).flowsMw(mw)))
                    .isLessThan(1e-8);
        }
    }
}
