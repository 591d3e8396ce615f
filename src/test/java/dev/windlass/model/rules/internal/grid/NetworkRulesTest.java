package dev.windlass.model.rules.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.rules.RequestRules;
import dev.windlass.model.rules.internal.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkRulesTest {
    private static final String BASE = """
            {'case': {'demandMw': [50, 60, 0],
              'units': [{'id': 'A', 'bus': '1', 'minMw': 0, 'maxMw': 100, 'cost': {'linear': 10}}],
              'storage': [{'id': 'S', 'bus': '2', 'chargeMw': 30, 'dischargeMw': 30, 'capacityMwh': 80, 'initialMwh': 40}],
              'network': {'buses': [{'id': '1'}, {'id': '2', 'demandShare': 1}, {'id': '3', 'demandShare': 2}, {'id': '4'}],
                'lines': [{'id': 'a', 'from': '1', 'to': '2', 'reactancePu': 0.1, 'limitMw': 40},
                          {'id': 'b', 'from': '2', 'to': '3', 'reactancePu': 0.2},
                          {'id': 'c', 'from': '3', 'to': '1', 'reactancePu': 0.3}],
                'links': [{'id': 'K', 'from': '1', 'to': '3', 'minMw': -20, 'maxMw': 20}]}},
             'study': {'contingencies': 'lines'}}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /case/units/0 | 'bus':'9' | bus | take one of "1", "2"
            /case/storage/0 | 'bus':null | bus | bus is required
            /case | 'losses':{'b00Mw':1} | losses | cannot be combined with network
            /case | 'network':'yes' | network | an object
            /case/network | 'baseMva':0 | baseMva | from
            /case/network | 'buses':null | buses | required
            /case/network/buses/0 | 'id':null | id | required
            /case/network/buses/3 | 'id':'2' | id | buses/1
            /case/network/buses/1 | 'demandShare':[1,2] | demandShare | 3 periods
            /case/network/buses/1 | 'demandShare':1e300 | demandShare/0 | proportions
            /case/network/buses/1 | 'demandShare':[1,-2,1] | /case/network/buses | adds up to 0 in period 2
            /case/network/buses/1 | 'demandShare':-1.9999999 | /case/network/buses | nearly cancels in period 1
            /case/network/lines/1 | 'id':'a' | id | lines/0
            /case/network/lines/0 | 'from':'0' | from | no such bus
            /case/network/lines/0 | 'to':'1' | to | two different
            /case/network/lines/0 | 'reactancePu':0 | reactancePu | of "a" is 0
            /case/network/lines/0 | 'reactancePu':-1e9 | reactancePu | per unit
            /case/network/lines/2 | 'reactancePu':-0.3 | reactancePu | cancels the rest
            /case/network/lines/2 | 'from':'2','reactancePu':-0.1 | reactancePu | parallel lines "c", "a" cancel
            /case/network/lines/0 | 'shiftDegrees':400 | shiftDegrees | 360
            /case/network/lines/0 | 'limitMw':-40 | limitMw | both directions
            /case/network/lines/0 | 'emergencyLimitMw':30 | emergencyLimitMw | below the limitMw of 40
            /case/network/lines/1 | 'emergencyLimitMw':30 | emergencyLimitMw | no limitMw
            /case/network/links/0 | 'to':'5' | to | no such bus
            /case/network/links/0 | 'minMw':30 | minMw | negative minMw
            /case/network/links/0 | 'maxMw':1e9 | maxMw | not in kW
            """)
    void aBrokenRuleNamesItsFieldAndAFix(String where, String fields, String pointer, String words) {
        Requests.assertOneFault(BASE, where, fields, pointer, words);
    }

    @Test
    void busesWithoutANetworkAreOneFault() {
        Requests.assertOneFault(
                BASE.replace("'contingencies': 'lines'", ""),
                "/case",
                "'network':null",
                "units/0/bus",
                "1 other plant");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /case/network/buses/1 | 'demandShare':[-1,0,-2]
            /case/network/lines/0 | 'reactancePu':-0.05,'shiftDegrees':-12,'emergencyLimitMw':40
            /case/network/links/0 | 'minMw':20
            """)
    void whatIsMerelyUnusualPasses(String where, String fields) {
        assertThat(RequestRules.warnings(Requests.read(BASE, where, fields))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'limitMw':0 | no flow at all
            'limitMw':null | contingencies has no effect
            """)
    void odditiesAreWarnedOf(String fields, String words) {
        assertThat(RequestRules.warnings(Requests.read(BASE, "/case/network/lines/0", fields)))
                .singleElement()
                .asString()
                .contains(words);
    }
}
