package dev.windlass.exchange.cases;

import static dev.windlass.exchange.Uploads.faults;
import static dev.windlass.exchange.Uploads.json;
import static dev.windlass.exchange.Uploads.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.exchange.Uploads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class LossImportTest {
    private static JsonNode read(String rows, String query) {
        return seen(TableImports.losses(Uploads.of(rows.replace('~', '\n'), query)))
                .at("/case/losses");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0001,0.00002~0.00003,0.0004",
                "0,0001;0,00002~0,00003;0,0004",
                "B matrix~1e-4   2e-5~3e-5   4×10⁻⁴",
                "Loss coefficients~~,G1,G2~G1,1e-4,2e-5~G2,3e-5,4e-4",
                "G1,G2~1e-4,2e-5~3e-5,4e-4",
                "G1,1e-4,2e-5~G2,3e-5,4e-4",
                "Unit,1,2~1,1e-4,2e-5~2,3e-5,4e-4",
                ",101,205~101,1e-4,2e-5~205,3e-5,4e-4",
                "1,2~1e-4,2e-5~3e-5,4e-4",
                "1,1e-4,2e-5~2,3e-5,4e-4"
            })
    void labelsAndTitlesAreOptional(String rows) {
        assertThat(read(rows, "")).isEqualTo(json("{'b':[[1e-4,2e-5],[3e-5,4e-4]]}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",A,B~A,0.02,0.01~B,0.01,0.03~B0,0.001,0.002~B00,0.0005",
                "0.02,0.01~0.01,0.03~0.001,0.002~0.0005",
                ",A,B,B0~A,0.02,0.01,0.001~B,0.01,0.03,0.002~b00,0.0005"
            })
    void aBaseDividesTheMatrixAndMultipliesTheConstant(String rows) {
        assertThat(read(rows, "baseMva=100"))
                .isEqualTo(json("{'b':[[2e-4,1e-4],[1e-4,3e-4]],'b0':[0.001,0.002],'b00Mw':0.05}"));
    }

    @Test
    void aFactorInTheTitleIsAskedFor() {
        String rows = "B x 10^-5~4.9,1.4~1.4,4.5";

        assertThat(faults(() -> read(rows, "")).get(0).option()).isEqualTo("scale");
        assertThat(read(rows, "scale=1e-5").at("/b/0/0").asDouble()).isEqualTo(4.9e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1,0.2,0.3~0.1,0.2,0.3",
                "0.1,0.2~,0.3",
                "0.1~0.2,0.3",
                ",A,B~B,0.1,0.2~A,0.2,0.3",
                "only words"
            })
    void aMatrixThatIsNotWholeIsRefused(String rows) {
        assertThat(faults(() -> read(rows, ""))).isNotEmpty();
    }
}
