package dev.windlass.model.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.internal.CostParts;
import dev.windlass.testing.Audits;
import dev.windlass.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageAndShortageTest {
    /** Over its two hours a quarter of the 40 MWh lasts, so idle it ends with 10 MWh, or up to 16 with its inflow. */
    private static final String STORE = Studies.twoUnits("""
            'demandMw': [50], 'periodMinutes': 120, 'storage': [{'id': 'S', 'chargeMw': 30, 'dischargeMw': 2.5,
              'capacityMwh': 50, 'initialMwh': 40, 'minMwh': 2, 'finalMwh': 4, 'chargeEfficiency': 0.8,
              'dischargeEfficiency': 0.5, 'lossPerHour': 0.5, 'costPerMwh': 3, 'inflowMw': 3}]""", "", "");

    private static Review stored(double mw, double mwh) {
        return Audits.review(
                STORE, "{'unitsMw': [%s, 0], 'storageMw': [%s], 'storedMwh': [%s]}".formatted(50 - mw, mw, mwh));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 10, ''",
        "0, 16, ''",
        "-10, 26, ''",
        "2, 8, ''",
        "0, 9, storage-balance 0 1",
        "0, 18, storage-balance 0 2",
        "-10, 20, storage-balance 0 6",
        "3, 4, storage-power 0 0.5",
        "-31, 59.6, storage-power 0 1;storage-level 0 9.6",
        "2, 3, storage-final 0 1",
        "2.5, 1, storage-level 0 1;storage-final 0 3"
    })
    void aStoreKeepsItsEnergyBalanceAndSpillsOnlyInflow(double mw, double mwh, String broken) {
        assertThat(String.join(";", Audits.brief(stored(mw, mwh).violations()))).isEqualTo(broken);
    }

    @ParameterizedTest
    @CsvSource({"2, 8, 0.5, 12", "0, 10, 2, 0", "-10, 26, 6, 0"})
    void itsHeadroomIsWhatPowerAndEnergyAllowAndOnlyDischargeCosts(
            double mw, double mwh, double headroomMw, double cost) {
        Review review = stored(mw, mwh);
        assertThat(review.plants().store(0, 0).headroomMw()).isCloseTo(headroomMw, within(1e-12));
        assertThat(review.period(0).headroomMw()).isCloseTo(150 + mw + headroomMw, within(1e-12));
        assertThat(review.costs().storage()).isEqualTo(cost);
    }

    @Test
    void aScheduleWithoutItsStoresIsNotPassed() {
        assertThatThrownBy(() -> Audits.review(STORE, "{'unitsMw': [50, 0]}")).hasMessageContaining("1 stores");
    }

    @Test
    void shortageIsAViolationUnlessItHasAPrice() {
        String fields = "'demandMw': [200], 'periodMinutes': 30, 'reserveMw': 25";
        String period = "{'unitsMw': [100, 90], 'unservedMw': 10}";
        assertThat(Audits.brief(
                        Audits.review(Studies.twoUnits(fields, "", ""), period).violations()))
                .containsExactly("unserved-demand 0 10", "reserve 0 15");

        Review priced = Audits.review(
                Studies.twoUnits(fields + ", 'penalties': {'unservedPerMwh': 1000, 'reservePerMwh': 200}", "", ""),
                period);
        assertThat(priced.violations()).isEmpty();
        assertThat(priced.costs()).isEqualTo(new CostParts(2750, 0, 0, 0, 0, 5000, 1500, 0));
        assertThat(priced.evaluation().cost()).isEqualTo(9250);
    }

    @Test
    void unservedDemandCanNeitherAbsorbASurplusNorChargeAStore() {
        String request = STORE.replace("'demandMw'", "'penalties': {'unservedPerMwh': 1}, 'demandMw'");
        assertThat(Audits.brief(Audits.review(
                                request, "{'unitsMw': [53, 0], 'unservedMw': -3, 'storageMw': [0], 'storedMwh': [10]}")
                        .violations()))
                .containsExactly("unserved-demand 0 3");
        assertThat(Audits.brief(Audits.review(
                                request, "{'unitsMw': [0, 0], 'unservedMw': 60, 'storageMw': [-10], 'storedMwh': [26]}")
                        .violations()))
                .containsExactly("unserved-demand 0 10");
    }

    @Test
    void aClassicCaseKeepsItsFinerTolerance() {
        String period = "{'unitsMw': [50.000005, 0]}";
        assertThat(Audits.review(Studies.twoUnits("'demandMw': [50]", "", ""), period)
                        .violations())
                .hasSize(1);
        assertThat(Audits.review(Studies.twoUnits("'demandMw': [50], 'reserveMw': 1", "", ""), period)
                        .violations())
                .isEmpty();
    }
}
