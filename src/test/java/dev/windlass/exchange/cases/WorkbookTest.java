package dev.windlass.exchange.cases;

import static dev.windlass.exchange.Uploads.faults;
import static dev.windlass.exchange.Uploads.grid;
import static dev.windlass.exchange.Uploads.json;
import static dev.windlass.exchange.Uploads.row;
import static dev.windlass.exchange.Uploads.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Uploads;
import dev.windlass.exchange.export.Grid;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.RecordShape;
import dev.windlass.model.json.StrictReader;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class WorkbookTest {
    private static final String EVERY_KIND_OF_FIELD = """
            {"name": "=SUM(A1)", "case": {"demandMw": [100, 120.00000000000001], "periodMinutes": 7.5, "startTime": "2026-03-29T00:00+01:00[Europe/Berlin]",
              "pricePerMwh": 30, "currency": "€", "emissionUnit": "t CO₂", "emissionCapPerHour": [5, 6], "emissionCapTotal": 0,
              "losses": {"b": [[1e-5, 2e-6], [3e-6, 4e-5]], "b0": [0.001, -0.002], "b00Mw": 0.5}, "correlation": [[1, 0.5, 0], [0.5, 1, 0], [0, 0, 1]],
              "units": [
                {"id": %s, "minMw": 10, "maxMw": 100, "rampUpMwPerHour": 0, "rampDownMwPerHour": 30, "initialMw": 50,
                 "cost": {"constant": 1, "linear": 2, "quadratic": 0.1234567890123456, "valveAmplitude": 4, "valveFrequency": 0.05},
                 "emission": {"constant": 1, "linear": 2, "quadratic": 3, "expAmplitude": 4, "expRate": 0.01}, "reserveCost": {"constant": 1, "linear": 2},
                 "prohibitedZones": [{"fromMw": 40, "toMw": 45}, {"fromMw": 20, "toMw": 30}, {"fromMw": 60, "toMw": 70}]},
                {"id": "7", "minMw": 0, "maxMw": 50, "cost": {"points": [{"mw": 0, "cost": 0}, {"mw": 20, "cost": 9}, {"mw": 50, "cost": 80}]}, "emission": {}, "reserveCost": {}}],
              "windFarms": [{"id": %s, "ratedMw": 50, "cutInMps": 3, "ratedMps": 12, "cutOutMps": 25, "weibullShape": 2, "weibullScaleMps": [8, 9]}],
              "solarPlants": [{"id": "S: (1)", "peakMw": [0, 9], "betaAlpha": 2, "betaBeta": [3, 4]},
                {"id": "S/2", "meanShare": [0.4, 0.5], "standardDeviationShare": [0.1, 0.2], "panel": {"areaM2": 1000, "efficiency": 0.2, "temperatureCoefficientPerK": 0.004,
                 "referenceTemperatureC": 0, "cellTemperatureC": [30, 40], "peakIrradianceWPerM2": [800, 900]}}]},
             "study": {"objective": "profit-emission", "shortfallProbability": 0.25, "curtailment": false, "ramps": false, "frontPoints": 7, "compromise": "max-min"},
             "solver": {"algorithm": "nsga2", "gap": 1e-4, "seed": 9007199254740993, "populationSize": 40}}""";

    private static final String REAL_SYSTEM = """
            {"case": {"demandMw": [100, 120], "reserveMw": [5, 6], "penalties": {"unservedPerMwh": 3000, "reservePerMwh": 500, "overloadPerMwh": 900},
              "units": [
                {"id": %1$s, "bus": %1$s, "minMw": 10, "maxMw": 100, "cost": {"linear": 2}, "availableMw": [90, 0], "requiredMw": [20, 0], "maxReserveMw": 0,
                 "commitment": {"initiallyOn": true, "initialHours": 1.5, "minUpHours": 2, "minDownHours": 3, "stopCost": 4, "startEmission": 5, "startLimitMw": 30, "stopLimitMw": 40,
                   "startCosts": [{"afterHoursOff": 1, "cost": 6}, {"afterHoursOff": 4, "cost": 7}, {"afterHoursOff": 9, "cost": 8}]}},
                {"id": "G2", "bus": "007", "minMw": 0, "maxMw": 50, "cost": {}, "availableMw": 40, "commitment": {"initiallyOn": false}},
                {"id": "G3", "bus": "007", "minMw": 0, "maxMw": 50, "cost": {}, "requiredMw": 1}],
              "windFarms": [{"id": "W", "bus": %1$s, "ratedMw": 50, "cutInMps": 3, "ratedMps": 12, "cutOutMps": 25, "weibullShape": 2, "weibullScaleMps": 8}],
              "solarPlants": [{"id": "S", "bus": "007", "peakMw": [0, 9], "betaAlpha": 2, "betaBeta": 3}],
              "forecasts": [{"id": "Load: P50", "bus": %1$s, "capacityMw": [30, 40], "quantiles": [{"probability": 0.9, "mw": [30, 25]}, {"probability": 0.007, "mw": [1, 2]}, {"probability": 0, "mw": [0, 1]}]},
                {"id": "Sum", "bus": "007", "capacityMw": 9, "quantiles": [{"probability": 0.5, "mw": [3, 4]}]},
                {"id": "Run of river", "bus": "007", "capacityMw": 9, "mw": [3, 4]}, {"id": "Waste", "bus": "C", "capacityMw": [5, 6], "mw": 5}],
              "renewableCosts": {"shortfallPerMwh": 70, "surplusPerMwh": 3},
              "storage": [{"id": "Lake: 1", "bus": %1$s, "chargeMw": 0, "dischargeMw": 9, "capacityMwh": 90, "initialMwh": 40, "minMwh": 1, "finalMwh": 30,
                  "chargeEfficiency": 0.9, "dischargeEfficiency": 0.8, "lossPerHour": 0.001, "costPerMwh": 2, "inflowMw": [1, 2], "maxReserveMw": 3},
                {"id": "B", "bus": "007", "chargeMw": 1, "dischargeMw": 1, "capacityMwh": 2, "initialMwh": 0, "inflowMw": 1}],
              "network": {"baseMva": 50, "buses": [{"id": %1$s}, {"id": "007", "demandShare": [3, 4]}, {"id": "C", "demandShare": -1}],
                "lines": [{"id": %1$s, "from": %1$s, "to": "007", "reactancePu": 0.1234567890123456, "shiftDegrees": -2, "limitMw": 70, "emergencyLimitMw": 80},
                  {"id": "L2", "from": "C", "to": %1$s, "reactancePu": -0.2}],
                "links": [{"id": "DC", "from": "C", "to": %1$s, "minMw": -5, "maxMw": 6}]}},
             "study": {"renewables": "expected", "contingencies": "lines", "uncoveredProbability": 0.02}}""";

    private static Request realSystem(String id, UnaryOperator<String> change) {
        return StrictReader.DEFAULT.readRequest(change.apply(REAL_SYSTEM.formatted(Json.MAPPER.writeValueAsString(id)))
                .getBytes(StandardCharsets.UTF_8));
    }

    private static Request request(String unitId, String farmId) {
        return StrictReader.DEFAULT.readRequest(EVERY_KIND_OF_FIELD
                .formatted(Json.MAPPER.writeValueAsString(unitId), Json.MAPPER.writeValueAsString(farmId))
                .getBytes(StandardCharsets.UTF_8));
    }

    private static Request throughWorkbook(Request request) {
        return throughWorkbook(request, false);
    }

    private static Request throughWorkbook(Request request, boolean full) {
        ObjectNode answer =
                (ObjectNode) seen(WorkbookImport.read(Uploads.of(Uploads.xlsx(CaseWorkbook.of(request, full)), "")));
        assertThat(answer.remove("warnings").toString()).doesNotContain("ignored");
        return StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(answer));
    }

    @ParameterizedTest
    @MethodSource("dev.windlass.model.json.JsonTest#examples")
    void everyExampleReadsBackTheSame(Path file) throws IOException {
        Request request = StrictReader.DEFAULT.readRequest(Files.readAllBytes(file));

        assertThat(throughWorkbook(request)).isEqualTo(request);
        assertThat(throughWorkbook(request, true)).isEqualTo(request);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Süd 1, 2",
                "=1+1",
                "NA",
                "Total",
                "b0",
                "1",
                "0.5",
                " padded ",
                "two\nlines\1",
                "\"quoted\"",
                "a_x0041_<&>",
                "Pmax",
                "MW",
                "N/S",
                "none",
                "Note: x",
                "-",
                "x (kW)",
                "🌬: a/b"
            })
    void everyKindOfFieldAndAnyNameReadsBackTheSame(String name) {
        for (Request request : List.of(request(name, "W"), request("G", name), realSystem(name, text -> text))) {
            assertThat(throughWorkbook(request)).isEqualTo(request);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{'b0':[0.01]}", "{'b':[[1e-5]]}", "{'b00Mw':2}"})
    void partsOfTheLossFormulaReadBackTheSame(String losses) {
        Request request = Json.MAPPER.treeToValue(
                json("{'case':{'demandMw':5,'losses':" + losses
                        + ",'units':[{'id':'A','minMw':0,'maxMw':9,'cost':{}}]}}"),
                Request.class);

        assertThat(throughWorkbook(request)).isEqualTo(request);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"none\"}", "\"lines\"}, \"solver\": {\"gap\": 1e-6}"})
    void settingsThatLookLikeNoValueOrLikeADefaultReadBackTheSame(String ending) {
        Request request = realSystem("A", text -> text.replace("\"lines\"}", ending));

        assertThat(throughWorkbook(request)).isEqualTo(request);
    }

    @Test
    void aPlainCaseIsSparedThePlacesOfARealSystem() {
        List<Grid> plain = CaseWorkbook.of(request("G", "W"));

        assertThat(plain)
                .extracting(Grid::title)
                .containsExactly("Settings", "Units", "Periods", "Wind farms", "Solar plants", "Losses", "Correlation");
        assertThat(plain.get(1).headings()).noneMatch(heading -> heading.matches("bus|commitment.*|availableMw"));
        assertThat(CaseWorkbook.of(request("G", "W"), true))
                .extracting(Grid::title)
                .contains("Storage", "Buses", "Lines", "Links");
    }

    /** Fails when the model gains a field that workbooks have no place for, or that the requests above leave out. */
    @Test
    void everyFieldOfACaseIsCoveredAbove() {
        JsonNode covered = Json.MAPPER.valueToTree(List.of(
                request("G", "W").dispatchCase(), realSystem("A", text -> text).dispatchCase()));

        assertThat(fieldNames(DispatchCase.class))
                .allSatisfy(name -> assertThat(covered.findValue(name)).as(name).isNotNull());
    }

    private static Stream<String> fieldNames(Type type) {
        if (type instanceof ParameterizedType list) {
            return fieldNames(list.getActualTypeArguments()[0]);
        }
        return !((Class<?>) type).isRecord()
                ? Stream.empty()
                : RecordShape.of((Class<?>) type).fields().stream()
                        .flatMap(field -> Stream.concat(Stream.of(field.name()), fieldNames(field.type())));
    }

    @Test
    void aHandMadeWorkbookIsReadAndItsMatrixMatchedById() {
        Grid units =
                grid("Generators", row("Unit", "Pmin", "Pmax", "linear"), row("A", 0, 100, 1), row("B", 0, 100, 2));
        Grid losses = grid("B matrix", row("", "B", "A"), row("B", 4e-5, 1e-5), row("A", 1e-5, 2e-5));

        JsonNode read = seen(WorkbookImport.read(Uploads.of(
                Uploads.xlsx(
                        List.of(units, grid("Load", row("Hour", "Load"), row(1, 50)), losses, grid("Notes", row("x")))),
                "")));

        assertThat(read.at("/case/losses/b")).isEqualTo(json("[[2e-5,1e-5],[1e-5,4e-5]]"));
        assertThat(read.get("warnings").toString()).contains("Notes");
        assertThat(faults(() -> WorkbookImport.read(Uploads.of(
                        Uploads.xlsx(List.of(units, grid("Load", row("Hour", "Load"), row(1, -50)))), ""))))
                .singleElement()
                .extracting(FileFault::sheet, FileFault::row, FileFault::column, FileFault::pointer)
                .containsExactly("Load", 2, "B", "/case/demandMw/0");
    }
}
