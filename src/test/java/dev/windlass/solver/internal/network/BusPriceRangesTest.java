package dev.windlass.solver.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.study.PeriodResult;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Studies;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Limits that bind together leave the multipliers open, and each bus's price must still be its next MW's. */
class BusPriceRangesTest {

    @Test
    void aBusBetweenTwoFullLinesPaysTheDearSidesPrice() {
        PeriodResult period = period(chain(3, 1), 0);

        assertThat(period.unitsMw().toArray()).containsExactly(new double[] {40, 50}, within(1e-6));
        assertThat(period.busPricesPerMwh()).containsExactly(10.0, 50.0, 50.0);
    }

    @Test
    void manyTwinLinesOnTheirLimitsLeaveNoPriceInDoubt() {
        StudyResult result = chain(150, 2);

        assertThat(result.warnings()).isEmpty();
        assertThat(Objects.requireNonNull(period(result, 0).busPricesPerMwh()))
                .startsWith(10.0)
                .filteredOn(price -> Objects.equals(price, 50.0))
                .hasSize(149);
    }

    @Test
    void theExampleStrandsWindAndThenSplitsIntoThreePrices() {
        StudyResult result = Studies.run(Examples.request("congested-valley"));

        // The ridge's line carries 60 MW. At the peak each unit is free to move, and sets its own bus's price.
        assertThat(period(result, 0).renewableMw()).isCloseTo(60, within(1e-6));
        assertThat(period(result, 0).busPricesPerMwh()).containsExactly(20.0, 0.0, 20.0, 20.0);
        assertThat(period(result, 2).busPricesPerMwh()).containsExactly(20.0, 20.0, 45.0, 90.0);
        // Without one of its twin lines the city gets 120 MW on the other and 100 MW from the port, of its 225 MW.
        assertThat(period(result, 2).unitsMw().get(2)).isCloseTo(5, within(1e-6));
    }

    /** A cheap unit at one end, and a dear one with 90 MW of demand at the other. Each step carries 40 MW. */
    private static StudyResult chain(int buses, int circuits) {
        int last = buses - 1;
        String nodes = IntStream.range(0, buses)
                .mapToObj(bus -> "{'id': '%d', 'demandShare': %d}".formatted(bus, bus == last ? 1 : 0))
                .collect(Collectors.joining(", "));
        String lines = IntStream.range(0, last * circuits)
                .mapToObj(k -> "{'id': 'L%d', 'from': '%d', 'to': '%d', 'reactancePu': 0.1, 'limitMw': %d}"
                        .formatted(k, k / circuits, k / circuits + 1, 40 / circuits))
                .collect(Collectors.joining(", "));
        return Studies.run(Studies.twoUnits(
                "'demandMw': 90, 'network': {'buses': [%s], 'lines': [%s]}".formatted(nodes, lines),
                "'bus': '0'",
                "'bus': '%d'".formatted(last)));
    }

    private static PeriodResult period(StudyResult result, int t) {
        return result.solutions().get(0).periods().get(t);
    }
}
