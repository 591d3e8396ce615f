package dev.windlass.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.json.StrictReader;
import org.junit.jupiter.api.Test;

class ResultNamesTest {
    @Test
    void namesWhatItListsAndKeepsPeriodsTheirLengthWhenTheClocksChange() {
        StudyResult result = solve("""
                {"case": {"demandMw": [50, 60, 70], "periodMinutes": 30, "startTime": "2026-03-29T01:00+01:00[Europe/Berlin]",
                  "units": [{"id": "gas", "minMw": 0, "maxMw": 99, "cost": {"linear": 2}},
                            {"id": "coal", "minMw": 0, "maxMw": 99, "cost": {"linear": 1}}],
                  "storage": [{"id": "lake", "chargeMw": 1, "dischargeMw": 1, "capacityMwh": 1, "initialMwh": 0}],
                  "forecasts": [{"id": "roofs", "capacityMw": 5, "mw": 1}],
                  "solarPlants": [{"id": "field", "peakMw": 5, "betaAlpha": 2, "betaBeta": 2}]},
                 "study": {"renewables": "expected"}}""");

        assertThat(result.unitIds()).containsExactly("gas", "coal");
        assertThat(result.storageIds()).containsExactly("lake");
        assertThat(result.sourceIds()).containsExactly("field", "roofs");
        assertThat(result.busIds()).isNull();
        assertThat(result.periodStarts())
                .containsExactly("2026-03-29T01:00:00+01:00", "2026-03-29T01:30:00+01:00", "2026-03-29T03:00:00+02:00");
    }

    @Test
    void inventsNoTimesForACaseWithoutAStart() {
        StudyResult result = solve("""
                {"case": {"demandMw": 5, "units": [{"id": "gas", "minMw": 0, "maxMw": 9, "cost": {"linear": 2}}]}}""");

        assertThat(result.periodStarts()).isNull();
    }

    private static StudyResult solve(String request) {
        return Study.run(StrictReader.DEFAULT.readRequest(request.getBytes(UTF_8)), StudyListener.NONE);
    }
}
