package dev.windlass.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.Vector;
import dev.windlass.model.internal.check.Review;
import dev.windlass.solver.internal.system.Prices;
import dev.windlass.study.internal.TightLines;
import dev.windlass.study.internal.UnitResult;
import dev.windlass.testing.Audits;
import dev.windlass.testing.Studies;
import dev.windlass.testing.Triangle;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** What a result says of hand-written schedules and prices. */
class ResultPartsTest {
    private static final Review STARTED = Audits.review(
            """
            {'case': {'demandMw': [60, 130, 70], 'periodMinutes': 30, 'reserveMw': [0, 10, 0], 'units': [
              {'id': 'A', 'minMw': 0, 'maxMw': 100, 'availableMw': [60, 100, 0], 'cost': {'linear': 10}},
              {'id': 'B', 'minMw': 30, 'maxMw': 100, 'cost': {'linear': 50}, 'requiredMw': [0, 0, 70], 'commitment':
                {'initiallyOn': false, 'minUpHours': 1, 'startLimitMw': 40, 'startCosts': [{'afterHoursOff': 0, 'cost': 300}]}}]}}""", "{'unitsMw': [60, 0], 'unitsOn': [true, false]}", "{'unitsMw': [100, 30]}", "{'unitsMw': [0, 70]}");

    private static Prices prices(double... energy) {
        return new Prices(
                false,
                0,
                Arrays.stream(energy)
                        .mapToObj(price -> new Prices.OfPeriod(price, 4, 0, Vector.of(), List.of()))
                        .toList(),
                List.of());
    }

    private static List<String> binding(Review review, int t) {
        return BindingLimits.of(review, new OperatingRules(Series.of(0), true, true), t, 1e-4).stream()
                .map(limit -> limit.kind().wireName() + limit.units())
                .toList();
    }

    @Test
    void aUnitThatThePricesDoNotPayForShowsItsLoss() {
        assertThat(UnitAccounts.of(STARTED, prices(10, 20, 50)))
                .containsExactly(
                        new UnitResult("A", 0, 0, 800, 1300.0, 0.0, 500.0),
                        new UnitResult("B", 1, 0, 2800, 2050.0, 20.0, -730.0));
    }

    @Test
    void anUndefinedPriceLeavesOnlyTheEarningsThatNeedItUndefined() {
        assertThat(UnitAccounts.of(STARTED, prices(Double.NaN, 20, 50)))
                .extracting(UnitResult::profit)
                .containsExactly(null, -730.0);
        assertThat(UnitAccounts.of(STARTED, null))
                .extracting(UnitResult::energyRevenue)
                .containsOnlyNulls();
    }

    @Test
    void anOffUnitLiesOnNoLimitAndTheNewLimitsAreNamed() {
        assertThat(binding(STARTED, 0)).containsExactly("available-output[A]");
        assertThat(binding(STARTED, 1)).containsExactly("minimum-output[B]", "maximum-output[A]", "reserve[]");
        assertThat(binding(STARTED, 2)).containsExactly("outage[A]", "required-output[B]", "minimum-up-time[B]");
    }

    @Test
    void aStoresLimitsAreNamed() {
        Review review = Audits.review(
                Studies.twoUnits(
                        "'demandMw': [50, 50], 'storage': [{'id': 'S', 'chargeMw': 10, 'dischargeMw': 10, 'capacityMwh': 10, 'initialMwh': 0}]",
                        "",
                        ""),
                "{'unitsMw': [50, 10], 'storageMw': [-10], 'storedMwh': [10]}",
                "{'unitsMw': [30, 10], 'storageMw': [10], 'storedMwh': [0]}");
        assertThat(binding(review, 0)).containsExactly("storage-charge[S]", "storage-full[S]");
        assertThat(binding(review, 1)).containsExactly("storage-discharge[S]", "storage-empty[S]", "storage-final[S]");
    }

    /** The loss of line 12 and that of line 23 both put all of A's output on line 13. */
    @Test
    void amongEquallyBadOutagesTheOneWithAPriceIsNamed() {
        Review review = Audits.review(
                Triangle.request("'demandMw': [90]", "'limitMw': 90", "'contingencies': 'lines'"),
                "{'unitsMw': [90, 0]}");
        for (int outage : new int[] {0, 1}) {
            assertThat(TightLines.of(
                            Objects.requireNonNull(review.network()), 0, List.of(new Prices.OfLine(2, outage, 30))))
                    .singleElement()
                    .satisfies(line -> {
                        assertThat(line.outage()).isEqualTo(outage == 0 ? "12" : "23");
                        assertThat(line.flowMw()).isCloseTo(90, within(1e-9));
                        assertThat(line.overloadMw()).isZero();
                        assertThat(line.shadowPricePerMwh()).isEqualTo(30);
                    });
        }
    }
}
