package dev.windlass.model.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class RequestRulesTest {
    private static final String BASE = """
            {"case": {"demandMw": [50, 60], "units": [
              {"id": "A", "minMw": 10, "maxMw": 100, "cost": {"linear": 10}},
              {"id": "B", "minMw": 0, "maxMw": 100, "cost": {"linear": 50}}]}, "study": {}, "solver": {}}""";
    private static final String FARM =
            "{'id':'W','ratedMw':50,'cutInMps':5,'ratedMps':15,'cutOutMps':45,'weibullShape':2,'weibullScaleMps':15}";

    /** Sets fields of the object at a pointer. */
    private static Request read(String where, String fields) {
        JsonNode tree = Json.MAPPER.readTree(BASE);
        ((ObjectNode) tree.at(where)).setAll((ObjectNode)
                Json.MAPPER.readTree("{" + fields.replace("FARM", FARM).replace('\'', '"') + "}"));
        return StrictReader.DEFAULT.readRequest(Json.MAPPER.writeValueAsBytes(tree));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /case/units/0 | 'minMw':120 | /case/units/0/minMw | swapped
            /case/units/0 | 'maxMw':1e9 | /case/units/0/maxMw | not in kW
            /case/units/1 | 'id':'A' | /case/units/1/id | units/0
            /case/units/0 | 'id':' ' | /case/units/0/id | blank
            /case/units/0 | 'rampDownMwPerHour':-5 | /case/units/0/rampDownMwPerHour | positive
            /case/units/0 | 'emission':{'expAmplitude':1,'expRate':2.857} | /case/units/0/emission/expRate | per unit
            /case/units/0 | 'cost':{'quadratic':1e300} | /case/units/0/cost/quadratic | overflows
            /case/units/0 | 'cost':{'valveAmplitude':0.04,'valveFrequency':300} | /case/units/0/cost/valveFrequency | valve-points
            /case/units/0 | 'cost':{'points':[{'mw':20,'cost':1},{'mw':100,'cost':2}]} | /case/units/0/cost/points | cover
            /case/units/0 | 'cost':{'points':[{'mw':100,'cost':1},{'mw':0,'cost':2}]} | /case/units/0/cost/points/1/mw | rising
            /case/units/0 | 'cost':{'linear':1,'points':[{'mw':0,'cost':1},{'mw':100,'cost':2}]} | /case/units/0/cost | both
            /case/units/0 | 'prohibitedZones':[{'fromMw':30,'toMw':20}] | /case/units/0/prohibitedZones/0/fromMw | Swap
            /case/units/0 | 'prohibitedZones':[{'fromMw':40,'toMw':101},{'fromMw':0,'toMw':50}] | /case/units/0/prohibitedZones | whole range
            /case | 'units':[] | /case/units | at least one
            /case | 'demandMw':[] | /case/demandMw | empty
            /case | 'demandMw':-5 | /case/demandMw/0 | positive
            /case | 'periodMinutes':0 | /case/periodMinutes | from
            /case | 'pricePerMwh':[1,2,3] | /case/pricePerMwh | 2 periods
            /case | 'emissionCapTotal':5 | /case/emissionCapTotal | emission curve
            /case | 'startTime':'2026-03-29T00:00' | /case/startTime | offset
            /case | 'startTime':'2026-07-01T00:00+01:00[Europe/Berlin]' | /case/startTime | +02:00
            /case | 'losses':{'b':[[1e-5]]} | /case/losses/b | 2 units
            /case | 'losses':{'b':[[1e-5,0],[0]]} | /case/losses/b/1 | 1 value
            /case | 'losses':{'b':[[0.02,0],[0,0.02]]} | /case/losses/b | per-unit
            /case | 'losses':{'b':[[0.003,0.004],[0,0]]} | /case/losses/b | 1 MW of losses
            /case | 'losses':{'b0':[0,1.5]} | /case/losses/b0/1 | share
            /case | 'windFarms':[FARM] | /study/shortfallProbability | required
            /study | 'objective':'profit' | /case/pricePerMwh | needs prices
            /study | 'objective':'cost-emission' | /study/objective | emission curves
            /study | 'shortfallProbability':30 | /study/shortfallProbability | share
            /study | 'frontPoints':501 | /study/frontPoints | windlass.limits.front-points
            /solver | 'timeLimitSeconds':1e6 | /solver/timeLimitSeconds | windlass.limits.time-limit-seconds
            """)
    void aBrokenRuleNamesItsFieldAndAFix(String where, String fields, String pointer, String words) {
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> read(where, fields))
                        .faults())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.pointer()).isEqualTo(pointer);
                    assertThat(fault.detail()).contains(words);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /case/units/0 | 'minMw':100
            /case/units/0 | 'minMw':-50,'maxMw':0
            /case/units/0 | 'cost':{'linear':-3,'quadratic':-0.1}
            /case/units/0 | 'initialMw':500,'rampUpMwPerHour':0
            /case/units/0 | 'prohibitedZones':[{'fromMw':0,'toMw':50},{'fromMw':50,'toMw':101}]
            /case | 'demandMw':[0,9999],'pricePerMwh':-20
            /case | 'startTime':'2026-10-25T02:30+01:00[Europe/Berlin]'
            """)
    void whatIsMerelyUnusualPasses(String where, String fields) {
        assertThat(RequestRules.warnings(read(where, fields))).isEmpty();
    }

    @Test
    void odditiesAreWarnedOf() {
        assertThat(RequestRules.warnings(read("/case", "'losses':{'b':[[1e-5,2e-6],[3e-6,1e-5]]}")))
                .singleElement()
                .asString()
                .contains("not symmetric");
        assertThat(RequestRules.warnings(read("/case/units/0", "'emission':{'linear':1}")))
                .singleElement()
                .asString()
                .contains("\"B\"");
    }

    @Test
    void aCasePastALimitIsRefusedByName() {
        assertThatThrownBy(() -> read("/case", "'demandMw':[" + "1,".repeat(8784) + "1]"))
                .hasMessageContaining("windlass.limits.periods");
    }
}
