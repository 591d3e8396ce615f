package dev.windlass.exchange.cases;

import static dev.windlass.exchange.Uploads.faults;
import static dev.windlass.exchange.Uploads.json;
import static dev.windlass.exchange.Uploads.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.Uploads;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class EquipmentImportTest {
    private static JsonNode read(String table, String text, String query) {
        Map<String, Function<Upload, Imported>> readers = Map.of(
                "storage",
                TableImports::storage,
                "buses",
                TableImports::buses,
                "lines",
                TableImports::lines,
                "links",
                TableImports::links);
        return seen(Objects.requireNonNull(readers.get(table)).apply(Uploads.of(text.replace("\\n", "\n"), query)));
    }

    @Test
    void aBusGoesByItsNumberAndItsLoadIsItsShare() {
        JsonNode read = read("buses", """
                Bus Name,Bus ID,Load (kW),Load (MVAr),MW Shunt G
                Ash,007,40500,9,0.5
                Elm,8,,0,0
                Oak,9.0,-1000,0,0""", "");

        assertThat(read.get("case"))
                .isEqualTo(
                        json(
                                "{'network':{'buses':[{'id':'007','demandShare':[41]},{'id':'8'},{'id':'9','demandShare':[-1]}]}}"));
        assertThat(read.get("warnings").toString())
                .contains("add up to 40 MW", "shunt", "MVAr", "does not apply, for: \\\"8");
    }

    @Test
    void linesTakeTheirRatioAndTheShortTermRating() {
        JsonNode read = read("lines", """
                UID,From Bus,To Bus,R,X,Cont Rating,LTE Rating,STE Rating,Tr Ratio,Status
                A,1,2,0.01,0.1,175,193,200,0,1
                T,2,3,0.01,0.08,400,510,600,1.025,1
                Free,1,3,0.01,0.2,0,0,50,0,1
                Low,1,3,0.01,0.2,90,0,50,1,1
                Out,1,3,0.01,0,90,0,50,1,0""", "baseMva=50");

        assertThat(read.at("/case/network")).isEqualTo(json("""
                {'baseMva':50,'lines':[
                 {'id':'A','from':'1','to':'2','reactancePu':0.1,'limitMw':175,'emergencyLimitMw':200},
                 {'id':'T','from':'2','to':'3','reactancePu':0.082,'limitMw':400,'emergencyLimitMw':600},
                 {'id':'Free','from':'1','to':'3','reactancePu':0.2},
                 {'id':'Low','from':'1','to':'3','reactancePu':0.2,'limitMw':90}]}"""));
        assertThat(read.get("warnings").toString()).contains("ratio", "no limit", "out of service", "LTE Rating");
    }

    @Test
    void theUnitsOfLinesAreConverted() {
        JsonNode read = read("lines", "from,to,X (%),Rating (kVA),Rate B (kVA),Shift (rad)\nN,S,12,5000,6000,0.5", "");

        assertThat(read.at("/case/network/lines"))
                .isEqualTo(
                        json(
                                "[{'id':'L1','from':'N','to':'S','reactancePu':0.12,'shiftDegrees':28.6478897565412,'limitMw':5,'emergencyLimitMw':6}]"));
    }

    @Test
    void aLinksRatingHoldsInBothDirections() {
        assertThat(read("links", "Name,From,To,Capacity (GW)\nSea,N,S,1.4", "").at("/case/network/links"))
                .isEqualTo(json("[{'id':'Sea','from':'N','to':'S','minMw':-1400,'maxMw':1400}]"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Power (MW),Energy (MWh),Initial SOC (%),Round-trip efficiency (%)\nB,10,40,25,81",
                "Name,Capacity (kW),Capacity (kWh),Initial (kWh),RTE\nB,10000,40000,10000,81",
                "Name,Pmax,Duration (h),Initial SOC (pu),RTE\nB,10,4,0.25,0.81",
                "id,chargeMw,dischargeMw,capacityMwh,initialMwh,Charge efficiency,Discharge efficiency (%)\nB,10,10,40,10,0.9,90"
            })
    void waysOfDescribingAStoreGiveTheSameOne(String table) {
        assertThat(read("storage", table, "").at("/case/storage")).isEqualTo(json("""
                [{'id':'B','chargeMw':10,'dischargeMw':10,'capacityMwh':40,'initialMwh':10,'chargeEfficiency':0.9,'dischargeEfficiency':0.9}]"""));
    }

    @Test
    void storesAreFoundAmongOtherGeneratorsAndTheirEnergyIsNotGuessed() {
        JsonNode read = read("storage", """
                GEN UID,Bus ID,Gen ID,PMax MW,Pump Load MW,Storage Roundtrip Efficiency
                Coal,1,1,300,0,0
                Lake,2,1,50,45,64""", "");

        assertThat(read.at("/case/storage"))
                .isEqualTo(
                        json(
                                "[{'id':'Lake','bus':'2','chargeMw':45,'dischargeMw':50,'chargeEfficiency':0.8,'dischargeEfficiency':0.8}]"));
        assertThat(read.get("warnings").toString())
                .contains("Coal", "per cent", "needs a capacityMwh", "needs an initialMwh");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            storage | Name,Power,Efficiency\\nB,1,0.9              | round trip         | 1 | C
            storage | Name,Power,RTE (%)\\nB,1,0.9                 | no figure is above | 1 | C
            storage | Name,Power,RTE\\nB,1,0.9\\nC,1,85            | at most 1          | 3 | C
            storage | Name,Power,RTE,Charge efficiency\\nB,1,1,1   | Keep the round     | 1 | C
            storage | Name,Power,Energy,Initial SOC\\nB,1,80,50    | state of charge    | 1 | D
            storage | Name,Power,Energy,Initial\\nB,1,,0           | empty              | 2 | C
            storage | Name,Power,Energy,Initial\\nB,1,4,5          | initialMwh         | 2 | D
            storage | Name,Power,Self-discharge (%/day)\\nB,1,2    | not understood     | 1 | C
            lines   | From,To,X (ohm)\\n1,2,30                     | not understood     | 1 | C
            lines   | From,To,X,Ratio\\n1,2,0.1,102.5              | near 1             | 2 | D
            lines   | From,To,X\\n1,2,0.1\\n2,3,0                  | reactancePu        | 3 | C
            lines   | From,To,X\\n1,2,0.1\\n2,,0.1                 | required           | 3 | B
            lines   | From,To,X\\n1,2,0.1\\n2,1,-0.1                | cancel             | 3 | C
            links   | From,To,Pmin,Pmax\\n1,2,5,-5                 | minMw              | 2 | C
            buses   | Bus,Load\\n1,5\\n1,6                         | id                 | 3 | A
            buses   | Bus,demandShare.1,demandShare.2\\n1,5,       | empty              | 2 | C
            """)
    void whatIsAmbiguousOrBreaksARuleIsRefusedAtItsCell(
            String table, String text, String words, int row, String column) {
        FileFault fault = faults(() -> read(table, text, "")).get(0);

        assertThat(fault.detail()).contains(words);
        assertThat(fault).extracting(FileFault::row, FileFault::column).containsExactly(row, column);
    }
}
