package dev.windlass.model.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.rules.RequestRules;
import dev.windlass.testing.Studies;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseWarningsTest {
    @ParameterizedTest
    @ValueSource(strings = {"{}", "{'linear': 0}", "{'constant': -0.0, 'quadratic': 0}"})
    void aUnitWhoseCostIsEmptyIsPointedOut(String cost) {
        assertThat(warnings(cost))
                .singleElement()
                .asString()
                .contains("counts as free", "\"B\"")
                .doesNotContain("\"A\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{'constant': 5}", "{'linear': -1}", "{'points': [{'mw': 0, 'cost': 0}, {'mw': 100, 'cost': 0}]}"
            })
    void aCostThatSaysAnythingIsNot(String cost) {
        assertThat(warnings(cost)).isEmpty();
    }

    private static List<String> warnings(String cost) {
        return RequestRules.warnings(Studies.request("""
                {'case': {'demandMw': 50, 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}},
                  {'id': 'B', 'minMw': 0, 'maxMw': 100, 'cost': %s}]}}""".formatted(cost)));
    }
}
