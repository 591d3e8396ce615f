package dev.windlass.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.Violation.Kind;
import dev.windlass.testing.Studies;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private static final DispatchCase CASE = Studies.request("""
            {'case': {'demandMw': [99, 99], 'periodMinutes': 30, 'losses': {'b00Mw': 1},
              'emissionCapPerHour': 130, 'emissionCapTotal': 120, 'units': [
              {'id': 'A', 'minMw': 20, 'maxMw': 70, 'initialMw': 50, 'rampUpMwPerHour': 30, 'rampDownMwPerHour': 70,
               'cost': {'linear': 10}, 'emission': {'linear': 2}, 'prohibitedZones': [{'fromMw': 30, 'toMw': 40}]},
              {'id': 'B', 'minMw': 0, 'maxMw': 80, 'cost': {'linear': 50}}]}}
            """).dispatchCase();
    private static final OperatingRules RULES = new OperatingRules(Series.of(10), true, true);

    @ParameterizedTest
    @CsvSource({
        "50, 48, 0, BALANCE, 2",
        "18, 72, 10, MINIMUM_OUTPUT, 2",
        "20, 83, -3, MAXIMUM_OUTPUT, 3",
        "33, 67, 0, PROHIBITED_ZONE, 3",
        "69, 31, 0, RAMP_UP, 4",
        "10, 80, 10, RAMP_DOWN, 5",
        "50, 38, 12, RENEWABLE_ALLOWANCE, 2",
        "68, 32, 0, EMISSION_CAP_PER_HOUR, 6",
        "72, 28, 0, EMISSION_CAP_TOTAL, 2"
    })
    void findsEachKindWithItsAmount(double a, double b, double renewable, Kind kind, double amount) {
        assertThat(Checker.violations(CASE, RULES, schedule(a, b, renewable))).anySatisfy(violation -> {
            assertThat(violation.kind()).isEqualTo(kind);
            assertThat(violation.amount()).isCloseTo(amount, within(1e-9));
        });
    }

    @Test
    void passesAScheduleOnItsLimits() {
        assertThat(Checker.violations(CASE, RULES, schedule(65, 25, 10))).isEmpty();
        assertThat(Checker.violations(CASE, RULES, schedule(40, 60, 0))).isEmpty();
    }

    @Test
    void failsAValueThatIsNotANumber() {
        assertThat(Checker.violations(CASE, RULES, schedule(Double.NaN, 50, 0)))
                .extracting(Violation::kind)
                .contains(Kind.BALANCE, Kind.MINIMUM_OUTPUT);
    }

    @Test
    void withoutCurtailmentTheWholeAllowanceMustBeTaken() {
        OperatingRules mustTake = new OperatingRules(Series.of(10), false, true);

        assertThat(Checker.violations(CASE, mustTake, schedule(50, 46, 4)))
                .extracting(Violation::message)
                .containsExactly("Period 2 counts on 4 MW of renewables, but must take 10 MW.");
    }

    private static Schedule schedule(double a, double b, double renewable) {
        return new Schedule(
                List.of(new Schedule.Period(Vector.of(50, 40), 10), new Schedule.Period(Vector.of(a, b), renewable)));
    }
}
