package dev.windlass.model.internal.flow;

import static dev.windlass.testing.Networks.line;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.flow.Singularity.Kind;
import dev.windlass.testing.Networks;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SingularityTest {
    @Test
    void parallelLinesThatCancelAreNamedEvenInAMesh() {
        Network network = Networks.of(
                3,
                List.of(
                        line("a", 0, 1, 0.2, null),
                        line("b", 1, 2, 0.1, null),
                        line("c", 2, 0, 0.1, null),
                        line("d", 0, 1, 0.2, null),
                        line("e", 1, 0, -0.1, null)));

        assertThat(find(network)).contains(new Singularity(Kind.PARALLEL_LINES_CANCEL, List.of(4, 0, 3)));
    }

    @Test
    void theNegativeReactanceOfALoopThatCancelsIsToldFromAHarmlessOne() {
        Network network = Networks.of(
                5,
                List.of(
                        line("harmless", 0, 1, -0.01, null),
                        line("a", 1, 2, 0.1, null),
                        line("b", 2, 3, 0.2, null),
                        line("cancels", 3, 1, -0.3, null),
                        line("harmless too", 3, 4, -0.7, null)));

        assertThat(find(network)).contains(new Singularity(Kind.LOOP_CANCELS, List.of(3)));
    }

    @Test
    void reactancesTooFarApartForRoundingAreNamed() {
        Network network = Networks.of(3, List.of(line("huge", 0, 1, 1e6, null), line("tiny", 1, 2, 1e-9, null)));

        assertThat(find(network)).contains(new Singularity(Kind.RANGE_TOO_WIDE, List.of(1, 0)));
    }

    @Test
    void aBusWhoseOwnSusceptancesCancelIsNoFault() {
        Network network = Networks.of(
                3, List.of(line("a", 0, 1, 0.1, null), line("b", 1, 2, -0.1, null), line("c", 2, 0, 0.3, null)));

        assertThat(find(network)).isEmpty();
    }

    @Test
    void randomNetworksWithNegativeAndTinyReactancesAreSound() {
        for (int seed = 0; seed < 200; seed++) {
            assertThat(find(Networks.random(new Random(seed), 1 + seed % 40, 80)))
                    .isEmpty();
        }
    }

    private static Optional<Singularity> find(Network network) {
        return Singularity.find(network, new Topology(network));
    }
}
