package dev.windlass.study.diagnosis;

import static dev.windlass.testing.Studies.twoUnits;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.study.Reason;
import dev.windlass.testing.Studies;
import org.junit.jupiter.api.Test;

/** Units A and B give up to 100 MW each. */
class FleetDiagnosisTest {
    private static final String STORE =
            "'storage': [{'id': 'S', 'chargeMw': 30, 'dischargeMw': 30, 'capacityMwh': 100, %s}]";
    private static final String BUSES = "'network': {'buses': [{'id': 'x'}, {'id': 'y', 'demandShare': 1}]%s}";
    private static final String LINE = "{'id': '%s', 'from': 'x', 'to': 'y', 'reactancePu': 0.1, 'limitMw': 40}";

    @Test
    void anOutageIsNamedBesideTheCapacityThatIsLeft() {
        Reason reason =
                first(twoUnits("'demandMw': [150, 150]", "'availableMw': [100, 0]", ""), Reason.Kind.CAPACITY, 1, 50);

        assertThat(reason.message()).contains("Out of service: \"A\"");
    }

    @Test
    void aUnitBackFromAnOutageIsHeldByItsRamp() {
        Reason reason = first(
                twoUnits("'demandMw': [50, 150]", "'availableMw': [0, 100], 'rampUpMwPerHour': 20", ""),
                Reason.Kind.RAMP,
                1,
                30);

        assertThat(reason.units()).containsExactly("A");
    }

    @Test
    void aDeratingThatTheRampCannotReachStrandsTheUnit() {
        String a = "'initialMw': 100, 'rampDownMwPerHour': 10, 'availableMw': [100, 60]";

        assertThat(first(twoUnits("'demandMw': [150, 150]", a, ""), Reason.Kind.RAMP, 1, 20)
                        .units())
                .containsExactly("A");
    }

    @Test
    void missingReserveIsGivenInMegawatts() {
        first(twoUnits("'demandMw': [100, 190], 'reserveMw': 30", "", ""), Reason.Kind.RESERVE, 1, 20);
    }

    @Test
    void anEmptyStoreDoesNotCountTowardsCapacity() {
        String store = STORE.formatted("'initialMwh': 5, 'finalMwh': 0");

        assertThat(first(twoUnits("'demandMw': [220], " + store, "", ""), Reason.Kind.CAPACITY, 0, 15)
                        .message())
                .contains("stores hold too little");
        first(twoUnits("'demandMw': [240], " + store, "", ""), Reason.Kind.CAPACITY, 0, 35);
    }

    @Test
    void aFullStoreCannotBurnASurplus() {
        String store = STORE.formatted("'initialMwh': 100, 'chargeEfficiency': 0.5");

        first(twoUnits("'demandMw': [50], " + store, "'requiredMw': 60", ""), Reason.Kind.MINIMUM_GENERATION, 0, 10);
    }

    @Test
    void aStoreThatCannotBeFilledOrKeptFilledIsNamed() {
        String late = STORE.formatted("'initialMwh': 30, 'finalMwh': 100");
        String leaking = STORE.formatted("'initialMwh': 80, 'minMwh': 80, 'lossPerHour': 0.5");

        assertThat(first(twoUnits("'demandMw': [50, 50], " + late, "", ""), Reason.Kind.STORAGE, 1, 10)
                        .units())
                .containsExactly("S");
        first(twoUnits("'demandMw': [50, 50], " + leaking, "", ""), Reason.Kind.STORAGE, 0, 10);
        first(
                twoUnits(
                        "'demandMw': [150], " + leaking.replace("'chargeMw': 30", "'chargeMw': 0"),
                        "",
                        "'initialMw': 0, 'rampUpMwPerHour': 1"),
                Reason.Kind.STORAGE,
                0,
                40);
    }

    @Test
    void aUnitThatIsStillCoolingDownIsNamed() {
        String b = "'commitment': {'initiallyOn': false, 'initialHours': 1, 'minDownHours': 4}";

        assertThat(first(twoUnits("'demandMw': [50, 130]", "", b), Reason.Kind.COMMITMENT, 1, 30)
                        .units())
                .containsExactly("B");
    }

    @Test
    void aTotalCapThatRunsOutComesBeforeALaterShortage() {
        String json = twoUnits(
                "'demandMw': [50, 50, 50, 220], 'emissionCapTotal': 60",
                "'emission': {'linear': 1}",
                "'emission': {'linear': 1}");

        first(json, Reason.Kind.EMISSION_CAP, 1, 90);
    }

    @Test
    void anIslandWithoutSupplyIsNamedByItsBuses() {
        String json = twoUnits("'demandMw': [60], " + BUSES.formatted(""), "'bus': 'x'", "'bus': 'x'");

        assertThat(first(json, Reason.Kind.NETWORK, 0, 60).units()).containsExactly("y");
    }

    @Test
    void aLineIsNamedWithTheOutageThatOverloadsIt() {
        String lines = ", 'lines': [" + LINE.formatted("one") + ", " + LINE.formatted("two") + "]";
        String json = twoUnits("'demandMw': [30, 60], " + BUSES.formatted(lines), "'bus': 'x'", "'bus': 'x'")
                .replace("{'case'", "{'study': {'contingencies': 'lines'}, 'case'");

        Reason reason = first(json, Reason.Kind.NETWORK, 1, 20);

        assertThat(reason.units()).containsExactlyInAnyOrder("one", "two");
        assertThat(reason.message()).contains("\"one\" by 20 MW after the loss of \"two\"");
    }

    private static Reason first(String json, Reason.Kind kind, int periodIndex, double amount) {
        Reason reason = Studies.run(json).reasons().get(0);
        assertThat(reason.kind()).as(reason.message()).isEqualTo(kind);
        assertThat(reason.periodIndex()).as(reason.message()).isEqualTo(periodIndex);
        assertThat(reason.amount()).as(reason.message()).isCloseTo(amount, within(1e-5));
        return reason;
    }
}
