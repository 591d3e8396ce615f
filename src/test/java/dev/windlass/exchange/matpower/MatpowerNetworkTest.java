package dev.windlass.exchange.matpower;

import static dev.windlass.exchange.Uploads.faults;
import static dev.windlass.exchange.Uploads.json;
import static dev.windlass.exchange.Uploads.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Uploads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class MatpowerNetworkTest {
    private static final String CASE = """
            function mpc = ring
            mpc.baseMVA = 50;
            mpc.bus = [1 3 0 0 0; 20 1 100.1 0 0.2; 12345678 1 -10 0 0; 4 4 40 0 0];
            mpc.gen = [1 0 0 0 0 1 100 1 200 20; 20 0 0 0 0 1 100 1 0 -30];
            mpc.gencost = [2 500 40 2 12 0; 2 0 0 2 30 0];
            mpc.branch = [
              1 20       0 0.1  0 80  90 120 0    0  1 -30  30
              20 12345678 0 0.2  0 100 0  60  1.05 -3 1 -20  20
              12345678 1 0 -0.5 0 0   0  70  0    0  1 -360 360
              1 20       0 0    0 80  0  0   0    0  0 0    0
              1 4        0 0.1  0 80  0  0   0    0  1 0    0
            ];
            mpc.dcline = [
              1 20 0 0 0 0 0 1 1 0   10 0 0 0 0 0 0
              20 1 1 0 0 0 0 1 1 -25 35 0 0 0 0 1 0.01
            ];
            """;

    private static Imported read(String text, String query) {
        return MatpowerImport.read(Uploads.of(text, query));
    }

    @Test
    void theNetworkFollowsTheDcModel() {
        JsonNode imported = seen(read(CASE, "network=true")).get("case");

        assertThat(imported.get("demandMw")).isEqualTo(json("[90.3]"));
        assertThat(imported.get("units").findValuesAsString("bus")).containsExactly("1", "20");
        assertThat(imported.get("network")).isEqualTo(json("""
                {'baseMva':50,
                 'buses':[{'id':'1'},{'id':'20','demandShare':[100.3]},{'id':'12345678','demandShare':[-10]}],
                 'lines':[{'id':'L1','from':'1','to':'20','reactancePu':0.1,'limitMw':80,'emergencyLimitMw':120},
                          {'id':'L2','from':'20','to':'12345678','reactancePu':0.21,'shiftDegrees':-3,'limitMw':100},
                          {'id':'L3','from':'12345678','to':'1','reactancePu':-0.5}],
                 'links':[{'id':'DC2','from':'20','to':'1','minMw':-25,'maxMw':35}]}"""));
    }

    /** At its rating L1 spans 9.2° of the 30° allowed, and L2 24° of 20°. */
    @Test
    void whatIsLeftOutIsNamed() {
        assertThat(String.join(
                        "\n", read(CASE + "mpc.if.map = [1 1];", "network=true").warnings()))
                .contains(
                        "before the rating does: \"L2\".",
                        "out of service are left out: \"L4\", \"DC1\".",
                        "isolated buses are left out: \"L5\".",
                        "losses of these DC lines are left out: \"DC2\".",
                        "sets no limit: \"L3\".",
                        "constraints are left out: \"if.map\".")
                .doesNotContain("network is left out", "shunt");
    }

    @Test
    void startUpCostsBecomeCommitmentOnlyOnRequest() {
        JsonNode units = seen(read(CASE, "commitment=true")).at("/case/units");

        assertThat(units.at("/0/commitment"))
                .isEqualTo(json("{'initiallyOn':true,'startCosts':[{'afterHoursOff':0,'cost':500}],'stopCost':40}"));
        assertThat(units.get(1).has("commitment")).as("a dispatchable load").isFalse();
        assertThat(seen(read(CASE, "network=true")).findValues("commitment")).isEmpty();
    }

    @Test
    void withoutTheOptionADamagedNetworkDoesNotMatter() {
        String damaged = CASE.replace("0.2  0 100", "1/5").replace("= 50", "= 100 / 2") + "mpc.dcline(1, 3) = 1;";

        assertThat(seen(read(damaged, ""))).isEqualTo(seen(read(CASE, "network=false")));
        assertThat(seen(read(damaged, "")).at("/case/demandMw")).isEqualTo(json("[90.1]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '0 0.1  0 80  90'                 | '0 0 0 80 90'               | L1       | 7
            '0 0    0 80  0  0   0    0  0'   | '0 -0.1 0 80 0 0 0 0 1'     | cancel   | 10
            '1 4        0'                    | '1 5 0'                     | bus 5    | 11
            '1.05 -3 1'                       | '1.05 -3 2'                 | BR_STATUS | 8
            'mpc.baseMVA = 50;'               | ''                          | baseMVA  |
            'mpc.baseMVA = 50;'               | 'mpc.baseMVA = 100 / 2;'    | may alter | 2
            'mpc.dcline = ['                  | 'mpc.dcline(:, :) = ['      | may alter | 13
            'mpc.branch'                      | 'mpc.lines'                 | no table branch |
            '1 -10 0 0'                       | '1 -100.3 0 0'              | add up to 0 | 3
            """)
    void aNetworkThatCannotBeReadFaithfullyIsRefused(String right, String wrong, String words, Integer line) {
        FileFault fault =
                faults(() -> read(CASE.replace(right, wrong), "network=true")).get(0);

        assertThat(fault.detail()).contains(words);
        if (line != null) {
            assertThat(fault.row()).isEqualTo(line);
        }
    }
}
