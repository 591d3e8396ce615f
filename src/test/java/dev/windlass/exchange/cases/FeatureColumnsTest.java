package dev.windlass.exchange.cases;

import static dev.windlass.exchange.Uploads.faults;
import static dev.windlass.exchange.Uploads.grid;
import static dev.windlass.exchange.Uploads.json;
import static dev.windlass.exchange.Uploads.row;
import static dev.windlass.exchange.Uploads.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Uploads;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Columns and sheets of the network, commitment, reserve, availability and storage count only when asked for. */
class FeatureColumnsTest {
    private static final String UNITS = """
            Unit,Pmin,Pmax,linear,bus,Max reserve,Min Up Time Hr,Min down (min),Hot start cost ($),Cold start cost ($),Cold after (h),Initial status (h)
            A,10,100,20,007,30,4,90,500,900,6,-5
            B,10,100,30,8,,,,,,,""";
    private static final String PERIODS = """
            Hour,Load,Spinning reserve,A available (kW),A: required,Lake inflow
            1,50,5,90000,0,2
            2,60,6,80000,20,3""";

    private static JsonNode units(String text, String query) {
        return seen(TableImports.units(Uploads.of(text, query)));
    }

    private static JsonNode periods(String text, String query) {
        return seen(TableImports.periods(Uploads.of(text, query)));
    }

    @Test
    void unaskedTheyChangeNothingAndTheWarningNamesTheOption() {
        JsonNode units = units(UNITS.replace("500", "ask Jo"), "");
        JsonNode periods = periods(PERIODS, "");

        assertThat(units.at("/case/units/0")).isEqualTo(json("{'id':'A','minMw':10,'maxMw':100,'cost':{'linear':20}}"));
        assertThat(units.get("warnings").toString()).contains("network=true", "reserve=true", "commitment=true");
        assertThat(periods.get("case")).isEqualTo(json("{'demandMw':[50,60]}"));
        assertThat(periods.get("warnings").toString()).contains("reserve=true", "availability=true", "storage=true");
    }

    @Test
    void askedForTheUnitsColumnsAreRead() {
        assertThat(units(UNITS, "network=true&reserve=true&commitment=true").at("/case/units"))
                .isEqualTo(json("""
                [{'id':'A','minMw':10,'maxMw':100,'cost':{'linear':20},'maxReserveMw':30,'bus':'007',
                  'commitment':{'initiallyOn':false,'initialHours':5,'minUpHours':4,'minDownHours':1.5,
                                'startCosts':[{'afterHoursOff':0,'cost':500},{'afterHoursOff':6,'cost':900}]}},
                 {'id':'B','minMw':10,'maxMw':100,'cost':{'linear':30},'bus':'8'}]"""));
    }

    @Test
    void askedForThePeriodsColumnsAreRead() {
        assertThat(periods(PERIODS, "reserve=true&availability=true&storage=true")
                        .get("case"))
                .isEqualTo(json("""
                {'demandMw':[50,60],'reserveMw':[5,6],'units':[{'id':'A','availableMw':[90,80],'requiredMw':[0,20]}],
                 'storage':[{'id':'Lake','inflowMw':[2,3]}]}"""));
    }

    @Test
    void aRowOfUnitsAlsoCountsUnderAHeadingWithAnId() {
        assertThat(periods("Load,A: available\nMW,kW\n50,90000", "availability=true")
                        .at("/case/units/0/availableMw"))
                .isEqualTo(json("[90]"));
    }

    @Test
    void aFieldsOwnPathNeedsNoOptionButYieldsToOne() {
        String table = "Load,reserveMw\n50,5";

        assertThat(periods(table, "").at("/case/reserveMw")).isEqualTo(json("[5]"));
        assertThat(periods(table, "reserve=false").get("case").has("reserveMw")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"Initial status,1,true", "Initial status,0,false", "Initial state,OFF,false", "P0,0,false", "P0,50,true"
    })
    void theInitialStateMayBeATruthValueOrFollowFromTheOutput(String heading, String cell, boolean on) {
        JsonNode read = units("Pmin,Pmax,Start cost," + heading + "\n10,100,7," + cell, "commitment=true");

        assertThat(read.at("/case/units/0/commitment"))
                .isEqualTo(json("{'initiallyOn':" + on + ",'startCosts':[{'afterHoursOff':0,'cost':7}]}"));
    }

    @ParameterizedTest
    @CsvSource({
        "Cold after (h),Cold start hours,whole time off,1",
        "900,400,cost,2",
        "-5,0,neither on nor off,2",
        "Hot start cost ($),Hot start cost (MMBtu),one unit,1"
    })
    void commitmentThatCannotBeReadFaithfullyIsRefused(String right, String wrong, String words, int row) {
        FileFault fault = faults(() -> units(UNITS.replace(right, wrong), "commitment=true"))
                .get(0);

        assertThat(fault.detail()).contains(words);
        assertThat(fault.row()).isEqualTo(row);
    }

    @Test
    void aHandMadeWorkbookGivesItsNetworkAndStorageOnRequest() {
        byte[] file = Uploads.xlsx(List.of(
                grid("Settings", row("Setting", "Value"), row("Base MVA", 50)),
                grid("Units", row("Unit", "Pmin", "Pmax", "linear", "Bus"), row("A", 0, 100, 1, 1)),
                grid("Load", row("Hour", "Load"), row(1, 50)),
                grid("Storage", row("Name", "Bus", "Power", "Energy", "Initial"), row("B", 2, 5, 10, 0)),
                grid("Buses", row("Bus", "Load"), row(1, 0), row(2, 7)),
                grid("Branches", row("From", "To", "X"), row(1, 2, 0.1))));

        JsonNode unasked = seen(WorkbookImport.read(Uploads.of(file, "")));
        JsonNode asked = seen(WorkbookImport.read(Uploads.of(file, "network=true&storage=true")))
                .get("case");

        assertThat(unasked.get("case").propertyNames()).containsExactly("demandMw", "units");
        assertThat(unasked.get("warnings").toString()).contains("network=true", "storage=true");
        assertThat(asked.findValuesAsString("bus")).containsExactly("1", "2");
        assertThat(asked.get("network")).isEqualTo(json("""
                {'baseMva':50,'buses':[{'id':'1','demandShare':[0]},{'id':'2','demandShare':[7]}],'lines':[{'id':'L1','from':'1','to':'2','reactancePu':0.1}]}"""));
    }

    @Test
    void aColumnForAUnitThatTheWorkbookLacksIsRefused() {
        byte[] file = Uploads.xlsx(List.of(
                grid("Units", row("Unit", "Pmin", "Pmax", "linear"), row("A", 0, 100, 1)),
                grid("Load", row("Load", "Z: availableMw"), row(50, 60))));

        assertThat(faults(() -> WorkbookImport.read(Uploads.of(file, "")))
                        .get(0)
                        .detail())
                .contains("No unit has the id \"Z\"");
    }
}
