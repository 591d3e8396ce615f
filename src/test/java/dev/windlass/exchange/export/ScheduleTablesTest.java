package dev.windlass.exchange.export;

import static dev.windlass.exchange.Uploads.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.exchange.Uploads;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Sheets;
import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.study.Solution;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class ScheduleTablesTest {
    private static final String REQUEST = """
            {'case':{'demandMw':[80],'currency':'EUR','emissionUnit':'t',
              'units':[{'id':'A','minMw':0,'maxMw':90,'cost':{}},{'id':'B','minMw':0,'maxMw':90,'cost':{}}]%s}}""";
    private static final String GRID = """
            ,'storage':[{'id':'Lake','chargeMw':9,'dischargeMw':9,'capacityMwh':30,'initialMwh':20}],
            'network':{'buses':[{'id':'007'},{'id':'=S'}],'lines':[{'id':'1E5','from':'007','to':'=S','reactancePu':0.1,'limitMw':50}],
                       'links':[{'id':'DC','from':'=S','to':'007','minMw':-20,'maxMw':5}]}""";
    private static final String SOLUTION = """
            {'cost':900,'emission':0,'bound':900,'gap':0,'periods':[{'unitsMw':[70,0],'renewableMw':0,'allowanceMw':0,'lossMw':0,
              'shortfallProbability':0,'marginalPricePerMwh':30,'cost':900,'emission':0,'binding':[]%s}]%s}""";
    private static final String DETAILS = SOLUTION.formatted("""
            ,'unitsOn':[true,false],'storageMw':[9],'storedMwh':[11],'unservedMw':1,'headroomMw':20,'uncoveredProbability':0.25,
            'reservePricePerMwh':4,'flowsMw':[50],'linksMw':[-20],'busUnservedMw':[0,1],'busPricesPerMwh':[null,30],
            'lines':[{'id':'1E5','flowMw':50,'limitMw':50,'overloadMw':0,'shadowPricePerMwh':20}]""", """
            ,'costParts':{'fuel':700,'starts':100,'stops':30,'storage':20,'unserved':50,'reserveShort':0,'overload':0},
            'units':[{'id':'A','starts':1,'stops':0,'cost':800,'energyRevenue':700,'profit':-100}]""");
    private static final String FIRST_HEADINGS =
            "Period,Demand (MW),A (MW),B (MW),Losses (MW),Cost (EUR),Emission (t),Marginal price (EUR/MWh)";

    private static List<Grid> tables(ObjectNode request, ObjectNode solution) {
        return ScheduleGrid.withDetails(
                Json.MAPPER.treeToValue(request, Request.class), Json.MAPPER.treeToValue(solution, Solution.class));
    }

    private static List<Grid> tables(String more, String solution) {
        return tables((ObjectNode) json(REQUEST.formatted(more)), (ObjectNode) json(solution));
    }

    private static List<String> csv(Grid grid) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvWriter.write(grid, false, out);
        return out.toString(StandardCharsets.UTF_8).substring(1).lines().toList();
    }

    @Test
    void aResultThatReleaseOneStoredGivesItsOneTable() throws IOException {
        List<Grid> tables = tables("", SOLUTION.formatted("", ""));

        assertThat(tables).hasSize(1);
        assertThat(csv(tables.get(0))).containsExactly(FIRST_HEADINGS, "1,80,70,0,0,900,0,30");
    }

    @Test
    void furtherColumnsFollowThoseOfAPlainSchedule() throws IOException {
        assertThat(csv(tables(GRID, DETAILS).get(0)))
                .containsExactly(
                        FIRST_HEADINGS
                                + ",Headroom (MW),Uncovered probability,Unserved demand (MW),Reserve price (EUR/MWh),Lake (MW),Lake stored (MWh),A on,B on",
                        "1,80,70,0,0,900,0,30,20,0.25,1,4,9,11,1,0");
    }

    @Test
    void costsUnitsAndTheNetworkHaveTablesOfTheirOwn() throws IOException {
        List<Grid> tables = tables(GRID, DETAILS);

        assertThat(tables)
                .extracting(Grid::title)
                .containsExactly("Schedule", "Costs", "Units", "Flows", "Bus prices", "Bus unserved", "Binding lines");
        assertThat(csv(tables.get(1)))
                .contains("Fuel,700", "Starts,100", "Stops,30", "Storage,20", "Unserved demand,50");
        assertThat(csv(tables.get(2))).endsWith("A,1,0,800,700,,-100");
        assertThat(csv(tables.get(3))).endsWith("1E5,line,007,'=S,-50,50,50", "DC,link,'=S,007,-20,5,-20");
        assertThat(csv(tables.get(4))).containsExactly("Bus,Period 1 (EUR/MWh)", "007,", "'=S,30");
        assertThat(csv(tables.get(5))).endsWith("007,0", "'=S,1");
        assertThat(csv(tables.get(6))).endsWith("1,1E5,,50,50,0,20");
    }

    @Test
    void moreLinesThanASheetHasColumnsFitAndTheirIdsStayText() {
        ObjectNode request = (ObjectNode) json(REQUEST.formatted(GRID));
        ObjectNode solution = (ObjectNode) json(DETAILS);
        ArrayNode lines = request.withArray("/case/network/lines");
        for (int k = 1; k < 17_000; k++) {
            lines.add(((ObjectNode) lines.get(0)).deepCopy().put("id", "0" + k));
            solution.withArray("/periods/0/flowsMw").add(k);
        }

        Sheet flows = Sheets.all(Uploads.of(Uploads.xlsx(tables(request, solution)), ""), heading -> false)
                .get(3);

        assertThat(flows.row(17_000).filled())
                .startsWith("016999", "line", "007", "=S")
                .endsWith("16999.0");
        assertThat(flows.row(17_000).isStoredNumber(0)).isFalse();
    }
}
