package dev.windlass.model.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.windlass.model.Request;
import dev.windlass.model.Unit;
import dev.windlass.model.Vector;
import dev.windlass.study.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JsonTest {
    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("examples"))) {
            return files.filter(file -> file.toString().endsWith(".json")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsValidAndReadsBackEqual(Path file) throws IOException {
        Request request = StrictReader.DEFAULT.readRequest(Files.readAllBytes(file));
        byte[] written = Json.MAPPER.writeValueAsBytes(request);

        assertThat(StrictReader.DEFAULT.readRequest(written)).isEqualTo(request);
        assertThat(Json.MAPPER.readValue(written, Request.class)).isEqualTo(request);
    }

    @Test
    void aWrittenUnitLooksLikeATypedOne() {
        String typed = """
                {"id":"A","minMw":0,"maxMw":10.5,"rampUpMwPerHour":0,"cost":{"points":[{"mw":0,"cost":0},{"mw":11,"cost":7}]}}""";

        assertThat(Json.MAPPER.writeValueAsString(Json.MAPPER.readValue(typed, Unit.class)))
                .isEqualTo(typed);
    }

    record Helped(
            double mw,
            @JsonInclude(JsonInclude.Include.ALWAYS) Double price,
            Double profit,
            Vector list) {
        public boolean isLarge() {
            return mw > 1;
        }

        public double getHalf() {
            return mw / 2;
        }
    }

    @Test
    void helpersAndNullsAreLeftOutUnlessAskedFor() {
        assertThat(Json.MAPPER.writeValueAsString(new Helped(0.1 + 0.2, null, null, Vector.of(1, 2e-7))))
                .isEqualTo("{\"mw\":0.30000000000000004,\"price\":null,\"list\":[1,2.0E-7]}");
    }

    @Test
    void aResultReadsBackEqual() {
        String stored = """
                {"outcome":"optimal","objective":"cost-emission","solutions":[{"cost":1.5,"emission":0,"bound":1.25,"gap":1.0E-9,
                "periods":[{"unitsMw":[1,0.1],"renewableMw":0,"allowanceMw":0,"lossMw":0,"shortfallProbability":0,
                "marginalPricePerMwh":null,"cost":1.5,"emission":0,"binding":[{"kind":"ramp-up","units":["A"]}]}]}],
                "reasons":[],"warnings":[],"algorithm":"nspso-ls","seed":9007199254740993,"version":"1","stopReason":"time-limit",
                "solveSeconds":0.25,"convergence":[{"done":1,"seconds":0.25}]}""".replace("\n", "");

        assertThat(Json.MAPPER.writeValueAsString(Json.MAPPER.readValue(stored, StudyResult.class)))
                .isEqualTo(stored);
    }
}
