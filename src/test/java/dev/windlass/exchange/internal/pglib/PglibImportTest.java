package dev.windlass.exchange.internal.pglib;

import static dev.windlass.exchange.Uploads.faults;
import static dev.windlass.exchange.Uploads.json;
import static dev.windlass.exchange.Uploads.seen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Imported;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Uploads;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class PglibImportTest {
    private static final String CASE = Uploads.fixture("pglib-uc.json");
    private static final JsonNode EXPECTED = json("""
            {'demandMw':[210,340,390,230],'reserveMw':[10,15,20,10],'units':[
             {'id':'Coal','minMw':100,'maxMw':250,'rampUpMwPerHour':80,'rampDownMwPerHour':90,'initialMw':180,'maxReserveMw':250,
              'cost':{'points':[{'mw':100,'cost':2000},{'mw':200,'cost':3800},{'mw':250,'cost':4800}]}},
             {'id':'Gas','minMw':30,'maxMw':150,'rampUpMwPerHour':120,'rampDownMwPerHour':110,'maxReserveMw':150,
              'cost':{'points':[{'mw':30,'cost':1200},{'mw':150,'cost':5400}]},
              'commitment':{'initiallyOn':false,'initialHours':5,'minUpHours':2,'minDownHours':3,'startLimitMw':90,'stopLimitMw':140,
                            'startCosts':[{'afterHoursOff':3,'cost':300},{'afterHoursOff':6,'cost':450}]}},
             {'id':'Wind','minMw':0,'maxMw':60,'cost':{},'availableMw':[40,0,25,60],'requiredMw':[0,0,5,0],'maxReserveMw':0}]}""");

    private static Imported read(String text) {
        return PglibImport.read(Uploads.of(text, ""));
    }

    /** The sample with pairs of old and new text, written with apostrophes. */
    private static String changed(String... pairs) {
        String text = CASE.replace('"', '\'');
        for (int k = 0; k < pairs.length; k += 2) {
            assertThat(text).contains(pairs[k]);
            text = text.replace(pairs[k], pairs[k + 1]);
        }
        return text.replace('\'', '"');
    }

    @Test
    void generatorsBecomeUnits() {
        Imported imported = read(CASE);

        assertThat(seen(imported).get("case")).isEqualTo(EXPECTED);
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void aFileSavedOnWindowsGivesTheSameCase() {
        byte[] bytes = ("\uFEFF" + CASE.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE);

        assertThat(seen(PglibImport.read(Uploads.of(bytes, ""))).get("case")).isEqualTo(EXPECTED);
    }

    @Test
    void aUnitThatMustRunButIsOffPaysForItsStart() {
        JsonNode gas = seen(read(changed("'must_run': 0", "'must_run': true"))).at("/case/units/1");

        assertThat(gas.get("requiredMw")).isEqualTo(json("[30]"));
        assertThat(gas.get("commitment")).isEqualTo(EXPECTED.at("/units/1/commitment"));
    }

    @Test
    void aUnitThatMustStartWithoutAMinimumGetsAFloorAboveZero() {
        Imported imported =
                read(changed("'must_run': 0", "'must_run': 1", "_minimum': 30", "_minimum': 0", "'mw': 30", "'mw': 0"));

        assertThat(seen(imported).at("/case/units/1/requiredMw/0").asDouble()).isBetween(1e-9, 1e-5);
        assertThat(imported.warnings()).singleElement().asString().contains("kept on", "\"Gas\"");
    }

    @Test
    void whatRoundingHasBentIsMendedAndTold() {
        Imported imported = read(changed(
                "{'mw': 150, 'cost': 5400}",
                "{'mw': 90, 'cost': 3300.0000001}, {'mw': 149.99999999999997, 'cost': 5400}"));

        assertThat(seen(imported).get("case")).isEqualTo(EXPECTED);
        assertThat(imported.warnings()).hasSize(2).allMatch(warning -> warning.matches(".*by rounding.*: \"Gas\"."));
    }

    @Test
    void aCurveThatIsTrulyNotConvexIsKept() {
        Imported imported = read(changed("'cost': 3800", "'cost': 3900"));

        assertThat(seen(imported).at("/case/units/0/cost/points")).hasSize(3);
        assertThat(imported.warnings()).singleElement().asString().contains("not convex", "\"Coal\"");
    }

    @Test
    void aUnitWithOneOutputHasACurveOfOnePoint() {
        String text = changed("_maximum': 150", "_maximum': 30", ", {'mw': 150, 'cost': 5400}", "");

        assertThat(seen(read(text)).at("/case/units/1/cost/points")).isEqualTo(json("[{'mw':30,'cost':1200}]"));
    }

    @Test
    void whatIsLeftOutIsTold() {
        String text = changed(
                "'reserves'", "'reserve'", "'lag': 8", "'lag': 8, 'fuel': 2", "output_t0': 0", "output_t0': 30");

        assertThat(String.join("\n", read(text).warnings()))
                .contains("left out: \"reserve\", \"fuel\"", "power_output_t0 is left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'ramp_up_limit': 80,   | ``                       | In thermal_generators "Coal": ramp_up_limit is missing
            'ramp_up_limit': 80    | 'ramp_up_limit': '80'    | ramp_up_limit is the text "80", but must be a number
            'ramp_up_limit': 80    | 'ramp_up_limit': -80     | In thermal_generators "Coal", ramp_up_limit: rampUpMwPerHour is -80
            'unit_on_t0': 1        | 'unit_on_t0': 2          | unit_on_t0 is 2, but must be 0 or 1
            'lag': 6               | 'lag': null              | "Gas", entry 2 of startup: lag is null
            'mw': 150              | 'mw': 149                | "Gas", piecewise_production: The points run from 30 to 149
            [40, 0, 25, 60]        | [40]                     | "Wind": power_output_maximum has 1 value, but time_periods is 4
            340                    | NaN                      | demand in period 2 is NaN
            'time_periods': 4      | 'time_periods': 4.5      | must be a whole number
            'Gas': {               | 'Coal': {                | Line 14: The JSON is unreadable
            'Wind': {              | 'Gas': {                 | In renewable_generators "Gas": The id "Gas" is already
            'must_run': 0,         | 'must_run': 0            | Line 16: The JSON is unreadable
            """)
    void aFaultIsToldWithItsPlace(String old, String wrong, String detail) {
        assertThat(faults(() -> read(changed(old, wrong))))
                .singleElement()
                .extracting(FileFault::detail)
                .asString()
                .contains(detail);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   | The file is empty
            [1, 2]                               | no pglib-uc case
            {"Parameters": {}, "Generators": {}} | no pglib-uc case
            {"case": {}}                         | Post it to /api/v1/jobs
            {} {}                                | more text after the end
            function mpc = case5                 | Line 1: The JSON is unreadable
            """)
    void otherFilesAreRefused(String text, String detail) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(RefusedFileException.class)
                .hasMessageContaining(detail);
    }

    @Test
    void aFileCutShortAnywhereIsRefused() {
        for (int end = 0; end < CASE.strip().length(); end += 7) {
            String head = CASE.substring(0, end);
            assertThat(faults(() -> read(head))).hasSize(1);
        }
    }

    @Test
    void aFileTooLargeForAnyCaseIsNotHeldInMemory() {
        assertThatThrownBy(() -> read("[" + "0,".repeat(3_000_000) + "0]"))
                .hasMessageContaining("windlass.limits.unit-periods");
    }
}
