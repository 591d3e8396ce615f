package dev.windlass.model.rules.internal.renewable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.rules.RequestRules;
import dev.windlass.model.rules.internal.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastRulesTest {
    private static final String BASE = """
            {'case': {'demandMw': [50, 60], 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}}],
              'forecasts': [{'id': 'W', 'capacityMw': 40, 'quantiles': [{'probability': 0.1, 'mw': [5, 9]}, {'probability': 0.9, 'mw': 30}]},
                            {'id': 'H', 'capacityMw': [9, 8], 'mw': 7}]},
             'study': {'shortfallProbability': 0.3}, 'solver': {}}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /case/forecasts/0 | 'id':'A' | id | A
            /case/forecasts/0 | 'bus':'1' | bus | no network
            /case/forecasts/0 | 'mw':3 | mw | both
            /case/forecasts/0 | 'quantiles':[] | quantiles | no quantiles
            /case/forecasts/0 | 'capacityMw':-1 | capacityMw/0 | negative
            /case/forecasts/0 | 'capacityMw':'big' | capacityMw | number
            /case/forecasts/0 | 'capacityMw':[40,40,40] | capacityMw | 2 periods
            /case/forecasts/0 | 'quantiles':[{'probability':0.9,'mw':[8,4]},{'probability':0.1,'mw':5}] | quantiles | cross in period 2
            /case/forecasts/0/quantiles/1 | 'probability':90 | probability | P10 is 0.1
            /case/forecasts/0/quantiles/1 | 'probability':0.1 | probability | once
            /case/forecasts/0/quantiles/1 | 'probability':'P90' | probability | number
            /case/forecasts/0/quantiles/1 | 'mw':[30,41] | mw/1 | capacityMw is 40
            /case/forecasts/0/quantiles/1 | 'mw':[30,30,30] | mw | 2 periods
            /case/forecasts/0/quantiles/0 | 'mw':-1 | mw/0 | negative
            /case/forecasts/1 | 'mw':8.5 | mw/0 | period 2
            /case/forecasts/1 | 'mw':{} | mw | number
            /case | 'correlation':[[1]] | correlation | 2 renewable sources
            /case | 'renewableCosts':{'surplusPerMwh':-1} | renewableCosts/surplusPerMwh | negative
            /study | 'shortfallProbability':1 | shortfallProbability | below 1
            /study | 'uncoveredProbability':2 | uncoveredProbability | 5 % is 0.05
            """)
    void aBrokenRuleNamesItsFieldAndAFix(String where, String fields, String pointer, String words) {
        Requests.assertOneFault(BASE, where, fields, pointer, words);
    }

    @Test
    void thePapersAlgorithmsRefuseARiskSizedReserveAndRenewableCosts() {
        String sized = BASE.replace("'study': {", "'study': {'uncoveredProbability': 0.1, ");

        Requests.assertOneFault(sized, "/solver", "'algorithm':'pso'", "algorithm", "uncoveredProbability");
        Requests.assertOneFault(priced(), "/solver", "'algorithm':'pso'", "algorithm", "renewableCosts");
    }

    @Test
    void aStudyIsWarnedOfSettingsThatDefeatEachOther() {
        assertThat(RequestRules.warnings(Requests.read(BASE, "/study", "'uncoveredProbability':0.4")))
                .singleElement()
                .asString()
                .contains("adds no reserve");
        assertThat(RequestRules.warnings(Requests.read(priced(), "/study", "'curtailment':false")))
                .singleElement()
                .asString()
                .contains("whole capacity");
        assertThat(RequestRules.warnings(Requests.read(priced(), "/study", "'uncoveredProbability':0.4")))
                .isEmpty();
    }

    @Test
    void aRiskSizedReserveAloneTakesARequestBeyondTheClassicOnes() {
        String plain =
                "{'case': {'demandMw': 5, 'units': [{'id': 'A', 'minMw': 0, 'maxMw': 9, 'cost': {}}]}, 'study': {}}";

        assertThat(Requests.read(plain, "/study", "'ramps':true").isClassic()).isTrue();
        assertThat(Requests.read(plain, "/study", "'uncoveredProbability':0.1").isClassic())
                .isFalse();
    }

    private static String priced() {
        return BASE.replace("'shortfallProbability': 0.3", "")
                .replace("'case': {", "'case': {'renewableCosts': {'shortfallPerMwh': 30}, ");
    }
}
