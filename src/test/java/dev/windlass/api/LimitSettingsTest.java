package dev.windlass.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.rules.Limits;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.mock.env.MockEnvironment;

class LimitSettingsTest {
    private static Limits bind(MockEnvironment settings) {
        return new WebConfiguration().limits(settings);
    }

    @Test
    void withoutSettingsTheDefaultsHold() {
        assertThat(bind(new MockEnvironment())).isEqualTo(Limits.DEFAULT);
    }

    @Test
    void argumentsAndVariablesSetSingleLimits() {
        MockEnvironment settings = new MockEnvironment().withProperty("windlass.limits.buses", "7");
        settings.getPropertySources()
                .addLast(new SystemEnvironmentPropertySource(
                        "systemEnvironment", Map.of("WINDLASS_LIMITS_LOSS_UNITS", "9")));

        assertThat(bind(settings))
                .extracting(Limits::buses, Limits::lossUnits, Limits::units)
                .containsExactly(7, 9, Limits.DEFAULT.units());
    }
}
