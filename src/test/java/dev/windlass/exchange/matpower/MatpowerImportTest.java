package dev.windlass.exchange.matpower;

import static dev.windlass.exchange.Uploads.faults;
import static dev.windlass.exchange.Uploads.json;
import static dev.windlass.exchange.Uploads.seen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.windlass.exchange.Imported;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Uploads;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class MatpowerImportTest {
    private static final String CASE = Uploads.fixture("four_bus.m");
    private static final JsonNode EXPECTED = json("""
            {'demandMw':[250.3],'units':[
             {'id':'G1','minMw':20,'maxMw':200,'rampUpMwPerHour':90,'rampDownMwPerHour':90,'cost':{'constant':100,'linear':12,'quadratic':0.02}},
             {'id':'G2','minMw':10,'maxMw':120,'cost':{'points':[{'mw':10,'cost':150},{'mw':60,'cost':900},{'mw':100,'cost':1700},{'mw':120,'cost':2100}]}}]}""");

    private static Imported read(String text) {
        return MatpowerImport.read(Uploads.of(text, ""));
    }

    @Test
    void unitsInServiceAndConnectedLoadMakeTheCase() {
        Imported imported = read(CASE);

        assertThat(seen(imported).get("case")).isEqualTo(EXPECTED);
        assertThat(String.join("\n", imported.warnings()))
                .contains("network is left out", "out of service are left out: \"G3\"", "Isolated", "extended");
    }

    @Test
    void otherWaysOfWritingItGiveTheSameCase() {
        List<String> texts = List.of(
                CASE.replace("\n", "\r\n"),
                CASE.replace("mpc", "ppc"),
                CASE.replace(";\n", "\n"),
                CASE.replace("\t", ", "),
                CASE.replace("\t0.02\t", " ... the quadratic term ];\n 2d-2 "),
                CASE.replace("mpc.", "").replace("mpc =", "[baseMVA, bus, gen, branch, areas, gencost] ="),
                CASE
                        + "%{\nmpc.gen(:, 9) = 0;\n%}\nmpc.bus_name = {'50% [a'; 'O''Hare; x = 1'};\ndefine_constants;\nkv = mpc.bus(1, 10)';\nend\n",
                CASE.substring(0, CASE.lastIndexOf("];")) + "2 0 0 1 5\n".repeat(4) + "];");

        assertThat(texts)
                .allSatisfy(text -> assertThat(seen(read(text)).get("case")).isEqualTo(EXPECTED));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3;",
                "mpc.gen(2, :) = [];",
                "mpc = scale_load(2, mpc);",
                "mpc.gencost = [2 0 0 1 5];",
                "x = 1; mpc.gen(1,9) += 5;",
                "[a, mpc.bus] = deal(1, 2);",
                "mpc.('gen') = 1;",
                "eval('mpc.gen = 1');",
                "x = evalc('1');",
                "if 1 == 1",
                "my_changes"
            })
    void aStatementThatMayAlterTheTablesIsRefusedWithItsLine(String statement) {
        assertThat(faults(() -> read(CASE + statement))).singleElement().satisfies(fault -> {
            assertThat(fault.row()).isEqualTo(CASE.lines().count() + 1);
            assertThat(fault.detail()).contains("may alter");
        });
    }

    @Test
    void theAnswerSaysHowEachColumnWasRead() {
        JsonNode gen = seen(read(CASE)).at("/tables/1");

        assertThat(gen.get("sheet").asString()).isEqualTo("gen");
        assertThat(gen.at("/columns/0/meaning").asString()).isEqualTo("ignore");
        assertThat(gen.at("/columns/18"))
                .isEqualTo(json(
                        "{'key':'19','heading':'RAMP_30','sample':'45','meaning':'ramp','by':'heading','factor':2}"));
    }

    @Test
    void savingTheCaseAltersNothing() {
        assertThat(seen(read(CASE + "save('a.mat', 'mpc');\nsave a.mat mpc")).get("case"))
                .isEqualTo(EXPECTED);
    }

    @Test
    void figuresBeyondTheCountOfACostAreLeftOutAloud() {
        Imported imported = MatpowerImport.read(Uploads.of(CASE.replace("\t4\t0\t0.02", "\t2\t0\t0.02"), ""));

        assertThat(imported.warnings()).anyMatch(warning -> warning.contains("NCOST"));
        assertThat(seen(imported).at("/case/units/0/cost")).isEqualTo(json("{'constant':0.02}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '\t4\t0\t0.02' | '\t4\t1\t0.02' | degree 3
            '\t200\t20'    | '\tInf\t20'    | PMAX
            '\t200\t20'    | '\t400/2\t20'  | not a plain number
            '\t200\t20'    | '\t20\t200'    | swapped
            '\t120\t10'    | '\t120'        | columns
            mpc.gencost    | mpc.cost       | no table mpc.gencost
            """)
    void whatCannotBeReadFaithfullyIsRefused(String right, String wrong, String words) {
        assertThatThrownBy(() -> read(CASE.replace(right, wrong)))
                .isInstanceOf(RefusedFileException.class)
                .hasMessageContaining(words);
    }
}
