package dev.windlass.exchange.internal.units;

import static dev.windlass.exchange.Uploads.faults;
import static dev.windlass.exchange.Uploads.grid;
import static dev.windlass.exchange.Uploads.json;
import static dev.windlass.exchange.Uploads.row;
import static dev.windlass.exchange.Uploads.seen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.Uploads;
import dev.windlass.exchange.cases.TableImports;
import dev.windlass.model.ProhibitedZone;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class UnitImportTest {
    private static final String CLEAN = "id,minMw,maxMw,cost.linear\nSüd 1,10.5,1200,2.25\nG2,0,300,-3\n";
    private static final JsonNode EXPECTED = json(
            "[{'id':'Süd 1','minMw':10.5,'maxMw':1200,'cost':{'linear':2.25}},{'id':'G2','minMw':0,'maxMw':300,'cost':{'linear':-3}}]");

    private static JsonNode units(Upload upload) {
        return seen(TableImports.units(upload)).at("/case/units");
    }

    private static JsonNode unit(String text, String query) {
        return units(Uploads.of(text, query)).get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\uFEFFUnit;PMIN (MW);Pmax [MW];Linear\r\nSüd 1;10,5;1.200;2,25\r\nG2;0;300;-3\r\n;;;\r\n",
                "Fleet, as of May\n\nName\tP_min\tP max MW\tMarginal cost ($/MWh)\n\nSu\u0308d 1 \t10.5\t1,200\t2.25\nG2\t0\t3E+2\t−3\nTotal\t10.5\t1,500\t\n",
                "sep=;\nGen;Min;Max;c1;Note\n;(kW);GW;$/kWh;\nSüd\u00A01;10 500;1,2;0,00225;old\nG2;0;0,3;(0,003);\n",
                "No., \"Unit\", \"Pmin\", \"Pmax\", \"linear\", UR\r1, \"Süd 1\", \"10.5\", \"1,200.0\", 2.25, NA\r2, G2, 0, 300, 3-,"
            })
    void filesAsPeopleSaveThemGiveTheSameUnits(String text) {
        assertThat(units(Uploads.of(text, ""))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void encodingsAreFound(String encoding) throws IOException {
        assertThat(units(Uploads.of(CLEAN.getBytes(encoding), ""))).isEqualTo(EXPECTED);
    }

    @Test
    void anotherScriptsCodePageIsAskedFor() throws IOException {
        byte[] cyrillic = CLEAN.replace("Süd 1", "Блок").getBytes("windows-1251");

        assertThat(faults(() -> units(Uploads.of(cyrillic, ""))).get(0).choices())
                .contains("windows-1251");
        assertThat(units(Uploads.of(cyrillic, "encoding=windows-1251"))
                        .at("/0/id")
                        .asString())
                .isEqualTo("Блок");
    }

    @Test
    void theRightSheetOfAWorkbookIsFound() {
        byte[] workbook = Uploads.xlsx(List.of(
                grid("Notes", row("Read me")),
                grid(
                        "Sheet2",
                        row("Unit", "Pmin", "Pmax", "linear"),
                        row("Süd 1", 10.5, 1200, "2,25"),
                        row("G2", 0, 300, -3))));

        assertThat(units(Uploads.of(workbook, ""))).isEqualTo(EXPECTED);
        assertThat(faults(() -> units(Uploads.of(workbook, "sheet=Fleet")))
                        .get(0)
                        .choices())
                .containsExactly("Notes", "Sheet2");
    }

    @Test
    void theOrderOfLettersIsNeverGuessed() {
        String text = "Unit,Pmin,Pmax,a,b,c,e,f,α,β,γ,η,δ\nA,0,100,1,2,3,4,0.5,6,7,8,9,0.01";

        assertThat(faults(() -> unit(text, "")))
                .extracting(FileFault::option)
                .containsExactly("costOrder", "emissionOrder");
        JsonNode unit = unit(text, "costOrder=quadratic-first&emissionOrder=constant-first");
        assertThat(unit.get("cost"))
                .isEqualTo(json("{'quadratic':1,'linear':2,'constant':3,'valveAmplitude':4,'valveFrequency':0.5}"));
        assertThat(unit.get("emission"))
                .isEqualTo(json("{'constant':6,'linear':7,'quadratic':8,'expAmplitude':9,'expRate':0.01}"));
    }

    @Test
    void unitsInTheHeadingsSettleTheOrder() {
        assertThat(unit("Pmin,Pmax,a ($/MW²h),b ($/MWh),c ($/h)\n0,100,1,2,3", "")
                        .get("cost"))
                .isEqualTo(json("{'quadratic':1,'linear':2,'constant':3}"));
        assertThat(unit("Pmin,Pmax,a_i ($/h),b_i ($/MWh),c_i ($/(MW)^2h)\n0,100,1,2,3", "")
                        .get("cost"))
                .isEqualTo(json("{'constant':1,'linear':2,'quadratic':3}"));
    }

    @Test
    void aRatePerMwhIsTheLinearCoefficient() {
        assertThat(unit("Name,Min,Max,Cost (EUR/MWh),CO₂ (t/MWh)\nA,0,9,40,0.4", ""))
                .isEqualTo(json("{'id':'A','minMw':0,'maxMw':9,'cost':{'linear':40},'emission':{'linear':0.4}}"));
    }

    @Test
    void theGreekCodePageIsNotTakenForTheWesternOne() throws IOException {
        byte[] greek = "Pmin,Pmax,α,β,γ\n0,9,1,2,3".getBytes("windows-1253");

        assertThat(faults(() -> units(Uploads.of(greek, ""))).get(0).choices()).contains("windows-1253");
    }

    @Test
    void perUnitCoefficientsAreConverted() {
        // The first unit of the IEEE 30-bus system, as papers print it and as examples/ieee30.json has it.
        JsonNode unit = unit(
                "Pmin,Pmax,a,b,c,zeta,lambda\n0.05,0.5,10,200,100,2e-4,2.857",
                "costOrder=constant-first&baseMva=100&powerUnit=pu");

        assertThat(unit)
                .isEqualTo(
                        json(
                                "{'id':'G1','minMw':5,'maxMw':50,'cost':{'constant':10,'linear':2,'quadratic':0.01},'emission':{'expAmplitude':2e-4,'expRate':0.02857}}"));
    }

    @Test
    void rampsZonesAndPointsAreRead() {
        JsonNode unit = unit(
                "GEN UID,PMin MW,PMax MW,Ramp Rate MW/Min,POZ,Point 1 MW,Point 1 cost,Point 2 MW,Point 2 cost\nA,0,100,0.07,\"[10, 20] [30.5, 40]\",0,5,100,900",
                "");

        assertThat(unit).isEqualTo(json("""
                {'id':'A','minMw':0,'maxMw':100,'rampUpMwPerHour':4.2,'rampDownMwPerHour':4.2,
                'cost':{'points':[{'mw':0,'cost':5},{'mw':100,'cost':900}]},'prohibitedZones':[{'fromMw':10,'toMw':20},{'fromMw':30.5,'toMw':40}]}"""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10-20; 30.5-40",
                "10-20,30.5-40",
                "10–20 / 30,5–40",
                "(10 20), (30.5 40)",
                "10 to 20 and 30.5 to 40"
            })
    void zonesHaveSeveralSpellings(String text) {
        assertThat(ZoneText.read(text, 1)).containsExactly(new ProhibitedZone(10, 20), new ProhibitedZone(30.5, 40));
    }

    @Test
    void anIgnoredColumnIsListedAndCanBeAssigned() {
        String text = "Pmin,Pmax,Kosten\n0,100,7";

        assertThat(TableImports.units(Uploads.of(text, "")).warnings())
                .anyMatch(warning -> warning.contains("Kosten") && warning.contains("ignored"));
        assertThat(unit(text, "column=Kosten:cost.linear").at("/cost/linear").asInt())
                .isEqualTo(7);
        assertThat(unit(text, "column=C:cost.linear").at("/cost/linear").asInt())
                .isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Pmin,Pmax,linear/0,100,2/,100,2            | ``          | 3 | A |           | empty
            Pmin,Pmax,linear,quadratic/0,100,2,NA      | ``          | 2 | D |           | Write 0
            Pmin,Pmax,linear,e,f/0,100,2,300,          | ``          | 2 | E |           | empty
            Pmin,Pmax,linear/0,100,#REF!               | ``          | 2 | C |           | not a finite number
            Pmin,Pmax,linear/0,100,2,5                 | ``          | 2 | D |           | more cells
            Pmin,Pmax,linear/0,100,2//120,100,2        | ``          | 4 | A |           | swapped
            Pmin;Pmax;linear/0;1.200;2                 | ``          | 2 | B | decimal   | 1.2 or 1200
            Pmin;Pmax;linear/0,5;100,5;2.5           | decimal=comma | 2 | C |           | decimal comma
            Pmin (pu),Pmax (pu),linear/0,1,2           | ``          | 1 | A | baseMva   | per unit
            Pmin,Pmax,linear/0,1,2                     | baseMva=100 | 1 | B | powerUnit | per unit
            Pmin,Pmax,quadratic (x1e-4)/0,1,2          | ``          | 1 | C | column    | not understood
            Pmin,Pmax,Capacity/0,1,2                   | ``          | 1 | C | column    | same meaning
            Pmin,Size/0,1                              | ``          | 1 |   | column    | maxMw
            Pmin,Pmax,constant (k$),linear ($)/0,1,2,3 | ``          | 1 | D |           | one unit
            """)
    void aRefusalGivesThePlaceTheCauseAndTheOption(
            String text, String query, int row, String column, String option, String words) {
        assertThat(faults(() -> unit(text.replace('/', '\n'), query)))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(Arrays.asList(fault.row(), fault.column(), fault.option()))
                            .containsExactly(row, column, option);
                    assertThat(fault.detail()).contains(words);
                });
    }

    @Test
    void aMistypedOptionIsNotIgnored() {
        assertThatThrownBy(() -> Uploads.of(CLEAN, "basemva=100")).hasMessageContaining("Did you mean baseMva?");
    }
}
