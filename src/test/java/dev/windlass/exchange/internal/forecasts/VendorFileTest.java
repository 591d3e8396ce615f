package dev.windlass.exchange.internal.forecasts;

import static dev.windlass.exchange.Uploads.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.exchange.Uploads;
import dev.windlass.exchange.cases.TableImports;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class VendorFileTest {
    private static final String QUANTILES =
            "[{'probability':0.1,'mw':[20]},{'probability':0.5,'mw':[50]},{'probability':0.9,'mw':[70]}]";

    private static JsonNode read(String table, @Nullable String options) {
        return Uploads.seen(TableImports.periods(Uploads.of(table.replace("//", "\n"), Objects.toString(options, ""))));
    }

    private static String warnings(JsonNode read) {
        return read.get("warnings").valueStream().map(JsonNode::asString).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Wind P10 (MW),Wind P50 (MW),Wind P90 (MW)             | 20,50,70          | Wind
            Wind P10 (kW),P50,P90                                 | 20000,50000,70000 | Wind
            P10,P50,P90                                           | 20,50,70          | F1
            wind_p90_gw,wind_p10_gw,wind_p50_gw                   | 0.07,0.02,0.05    | wind
            Site 2 q0.1,Site 2 q0.5,Site 2 q0.9                   | 20,50,70          | Site 2
            Wind (P10) [MW],Wind (P50) [MW],Wind (P90) [MW]       | 20,50,70          | Wind
            P10 North,P50 north,P90 North                         | 20,50,70          | North
            Wind forecast 10 %,Wind forecast 50%,Wind forecast 90% | 20,50,70         | Wind
            W 10th percentile,W median,W 90th percentile          | 20,50,70          | W
            WindP10,WindP50,WindP90                               | 20,50,70          | Wind
            Wind POE90,Wind POE50,Wind 10% POE                    | 20,50,70          | Wind
            Wind: P10 (MWh),Wind: P50 (MWh),Wind: P90 (MWh)       | 20,50,70          | Wind
            """)
    void readsTheUsualHeadings(String headings, String figures, String id) {
        JsonNode read = read("Demand," + headings + "//500," + figures, "capacityMw=100");

        assertThat(read.at("/case/forecasts"))
                .isEqualTo(json("[{'id':'%s','capacityMw':[100],'quantiles':%s}]".formatted(id, QUANTILES)));
        assertThat(warnings(read)).contains("3 columns of quantiles").doesNotContain("low value", "ignored");
    }

    @Test
    void eachSitesFiguresSettleWhichEndIsLow() {
        JsonNode read = read(Uploads.fixture("vendor.csv"), "capacityMw=Wind:120");

        assertThat(read.at("/case/demandMw/0").asDouble()).isEqualTo(410.5);
        assertThat(read.at("/case/forecasts/0/quantiles/0"))
                .isEqualTo(json("{'probability':0.1,'mw':[22.4,25.9,31.2,28.7]}"));
        assertThat(read.at("/case/forecasts/1/quantiles/0"))
                .isEqualTo(json("{'probability':0.1,'mw':[0,0.15,1.8,5.2]}"));
        assertThat(warnings(read))
                .contains("For \"Solar\", \"Solar P90 (kW)\" is the low value", "\"Solar\" was taken as 15.8 MW")
                .doesNotContain("For \"Wind\"", "\"Wind\" was taken");
    }

    @Test
    void anEmptyQuantileIsLeftOutAloud() {
        JsonNode read = read("Wind P10,P50,P90//,50,70", null);

        assertThat(read.findValuesAsString("probability")).containsExactly("0.5", "0.9");
        assertThat(warnings(read)).contains("Column A (\"Wind P10\"): The column is empty");
    }

    @Test
    void levelsThatAreExceededTurnIntoTheirComplements() {
        assertThat(read("Wind P50,Wind P75,Wind P99.5//50,40,5", null).findValuesAsString("probability"))
                .containsExactly("0.005", "0.25", "0.5");
        assertThat(read("Wind P90//5", "quantiles=exceeded").findValuesAsString("probability"))
                .containsExactly("0.1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Wind forecast (MW) |                        | Wind
            Wind P50           |                        | Wind
            Forecast           |                        | F1
            Wind (MW)          | forecasts=true         | Wind
            X                  | column=X:Hill forecast | Hill
            """)
    void aLoneForecastIsCertainAndSaysSo(String heading, @Nullable String options, String id) {
        JsonNode read = read("Demand," + heading + "//500,30//510,40", options);

        assertThat(read.at("/case/forecasts"))
                .isEqualTo(json("[{'id':'%s','capacityMw':[40],'mw':[30,40]}]".formatted(id)));
        assertThat(warnings(read)).contains("that is certain", "taken as 40 MW");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P1,P2,P3                                       | 100,200,200 |
            Load P10,Load P50,Load P90                     | 450,500,550 |
            Price P10,Price P50,Price P90                  | 20,50,70    |
            Wind P10 (m/s),Wind P50 (m/s),Wind P90 (m/s)   | 2,5,7       |
            Day-ahead forecast,Wind (MW),Capacity          | 490,30,900  |
            Wind P10,Wind P50,Wind P90                     | 20,50,70    | forecasts=false
            """)
    void whatOnlyLooksLikeASourceIsPassedOverAloud(String headings, String figures, @Nullable String options) {
        JsonNode read = read("Demand," + headings + "//500," + figures, options);

        assertThat(read.get("case")).isEqualTo(json("{'demandMw':[500]}"));
        assertThat(read.get("warnings"))
                .hasSize(3)
                .allMatch(each -> each.asString().contains("was ignored"));
    }

    @Test
    void aLoadForecastIsTheDemandAndAColumnMayGiveTheCapacity() {
        JsonNode read = read("Day-ahead total load forecast [GW],PV forecast,PV capacity//0.5,3,8//0.6,4,9", null);

        assertThat(read.get("case"))
                .isEqualTo(json("{'demandMw':[500,600],'forecasts':[{'id':'PV','capacityMw':[8,9],'mw':[3,4]}]}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            W P10,W P90//1,5//6,4//2,3       |              | Row 3, column B ("W P90"): The quantiles cross: 4 MW is below the 6 MW of "W P10"
            W P10,W P90//5,1                 | quantiles=below | The quantiles cross
            W P10,W P90//1,5//1,             |              | Row 3, column B ("W P90"): The cell is empty
            W P10,W P90//-1,5                |              | Row 2, column A
            W P10,W P90//1,5//1,9            | capacityMw=6 | Row 3, column B
            W P10,W P90//1,5                 | capacityMw=x | a positive figure in MW
            W P90//1                         |              | option quantiles
            W P10,W q0.1,W P90//1,1,2        |              | have the same meaning
            Total forecast,W forecast//3,1   |              | count twice
            Forecast (MW)//500               |              | No column gives demandMw
            """)
    void refusesWithThePlaceAndTheFix(String table, @Nullable String options, String cause) {
        assertThat(Uploads.faults(() -> read(table, options)))
                .anyMatch(fault -> fault.detail().contains(cause));
    }
}
