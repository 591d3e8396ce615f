package dev.windlass.model.rules.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.rules.Fault;
import dev.windlass.model.rules.RequestRules;
import dev.windlass.model.rules.internal.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetRulesTest {
    private static final String BASE = """
            {'case': {'demandMw': [50, 60, 70, 80], 'pricePerMwh': 30, 'reserveMw': 5, 'units': [
               {'id': 'A', 'minMw': 20, 'maxMw': 100, 'cost': {'linear': 10}, 'prohibitedZones': [{'fromMw': 40, 'toMw': 60}]},
               {'id': 'B', 'minMw': 20, 'maxMw': 100, 'cost': {'linear': 50},
                'commitment': {'initiallyOn': false, 'initialHours': 1, 'minDownHours': 2, 'startLimitMw': 50}}],
              'storage': [{'id': 'S', 'chargeMw': 30, 'dischargeMw': 30, 'capacityMwh': 80, 'initialMwh': 40}]},
             'study': {}, 'solver': {}}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /case/units/0 | 'availableMw':[100,0,0.8,100] | availableMw/2 | not a share
            /case/units/0 | 'availableMw':-1 | availableMw/0 | 0 for an outage
            /case/units/0 | 'availableMw':[100,0],'requiredMw':[0,0,0,30] | availableMw | 4 periods
            /case/units/0 | 'availableMw':1e8 | availableMw/0 | not in kW
            /case/units/0 | 'availableMw':['x',0,50,50],'requiredMw':[30,0,0,0] | availableMw/0 | number
            /case/units/0 | 'minMw':45,'availableMw':[70,50,0,60] | availableMw/1 | zones
            /case/units/0 | 'minMw':120,'availableMw':100 | minMw | swapped
            /case/units/0 | 'requiredMw':-5 | requiredMw/0 | negative
            /case/units/0 | 'requiredMw':[0,0,101,0] | requiredMw/2 | maxMw of 100
            /case/units/0 | 'requiredMw':35,'availableMw':[90,30,30,90] | requiredMw/0 | period 2, above the availableMw of 30
            /case/units/0 | 'requiredMw':[0,30,0,0],'availableMw':[0,0,90,90] | requiredMw/1 | outage
            /case/units/0 | 'requiredMw':45,'availableMw':55 | requiredMw/0 | zones
            /case/units/0 | 'maxReserveMw':-1 | maxReserveMw | negative
            /case/units/0 | 'cost':{'quadratic':1e8} | cost | incremental cost
            /case/units/0 | 'cost':{'points':[{'mw':20,'cost':0},{'mw':21,'cost':1e10},{'mw':100,'cost':1e10}]} | cost | incremental cost
            /case/units/0 | 'bus':'1' | bus | no network
            /case/units/0 | 'initialMw':30,'commitment':{} | commitment/initiallyOn | required
            /case/units/1 | 'initialMw':30 | initialMw | initiallyOn is false
            /case/units/1 | 'requiredMw':30 | requiredMw/0 | only 1 h of its minDownHours of 2
            /case/units/1 | 'requiredMw':[0,30,0,30],'availableMw':[90,90,0,90] | requiredMw/3 | only 1 h
            /case/units/1 | 'requiredMw':[0,0,60,0],'availableMw':[90,0,90,90] | requiredMw/2 | startLimitMw of 50
            /case/units/1/commitment | 'minUpHours':-1 | minUpHours | negative
            /case/units/1/commitment | 'initialHours':1e9 | initialHours | at most
            /case/units/1/commitment | 'stopCost':-1 | stopCost | negative
            /case/units/1/commitment | 'startEmission':1e300 | startEmission | at most
            /case/units/1/commitment | 'startLimitMw':10 | startLimitMw | never start
            /case/units/1/commitment | 'stopLimitMw':0 | stopLimitMw | never stop
            /case/units/1/commitment | 'startCosts':[{'afterHoursOff':0,'cost':-1}] | startCosts/0/cost | negative
            /case/units/1/commitment | 'startCosts':[{'afterHoursOff':0,'cost':9},{'afterHoursOff':4,'cost':8}] | startCosts/1/cost | must not fall
            /case/units/1/commitment | 'startCosts':[{'afterHoursOff':4,'cost':9},{'afterHoursOff':0,'cost':8}] | startCosts/1/afterHoursOff | hot to cold
            /case/storage/0 | 'id':'B' | id | units/1
            /case/storage/0 | 'chargeMw':-30 | chargeMw | positive
            /case/storage/0 | 'capacityMwh':-1 | capacityMwh | negative
            /case/storage/0 | 'capacityMwh':8e10 | capacityMwh | not in kWh
            /case/storage/0 | 'initialMwh':100 | initialMwh | above the capacityMwh
            /case/storage/0 | 'minMwh':50 | initialMwh | below the minMwh
            /case/storage/0 | 'minMwh':90 | minMwh | above the capacityMwh
            /case/storage/0 | 'finalMwh':90 | finalMwh | above the capacityMwh
            /case/storage/0 | 'chargeEfficiency':90 | chargeEfficiency | 90 % is 0.9
            /case/storage/0 | 'dischargeEfficiency':0 | dischargeEfficiency | from 0.01 to 1
            /case/storage/0 | 'lossPerHour':1 | lossPerHour | share
            /case/storage/0 | 'costPerMwh':-2 | costPerMwh | negative
            /case/storage/0 | 'inflowMw':[1,2] | inflowMw | 4 periods
            /case | 'demandMw':-5,'storage':[] | demandMw/0 | no unit or store
            /case | 'reserveMw':[1,-1,1,1] | reserveMw/1 | negative
            /case | 'penalties':{'unservedPerMwh':-1} | penalties/unservedPerMwh | negative
            /case | 'penalties':{'reservePerMwh':1e20} | penalties/reservePerMwh | really be paid
            /study | 'contingencies':'lines' | contingencies | no network
            /solver | 'algorithm':'pso' | algorithm | commitment, storage, reserveMw. Choose auto
            """)
    void aBrokenRuleNamesItsFieldAndAFix(String where, String fields, String pointer, String words) {
        Requests.assertOneFault(BASE, where, fields, pointer, words);
    }

    @Test
    void penaltiesNeedTheObjectiveCost() {
        Requests.assertOneFault(
                BASE.replace("'study': {", "'study': {'objective': 'profit'"),
                "/case",
                "'penalties':{'unservedPerMwh':1000}",
                "penalties",
                "ask for cost");
    }

    /** One more MW from A adds 0.012·100 − 0.02·B of losses: 0.8 with B at its minimum, and 1.2 with B off. */
    @Test
    void lossesMustAlsoHoldWithAUnitOff() {
        String losses = "'losses':{'b':[[0.006,-0.01],[-0.01,0]]}";
        String alwaysOn = BASE.replaceFirst(",\\s*'commitment': \\{[^}]*}", "");

        assertThat(Requests.read(alwaysOn, "/case", losses).dispatchCase().losses())
                .isNotNull();
        Requests.assertOneFault(BASE, "/case", losses, "losses/b", "can add 1.2 MW");
    }

    @Test
    void allFaultsComeAtOnce() {
        assertThat(Requests.faults(BASE, "/case/storage/0", "'chargeMw':'high','minMwh':50,'chargeEfficiency':90"))
                .extracting(Fault::pointer)
                .containsExactly(
                        "/case/storage/0/chargeMw", "/case/storage/0/initialMwh", "/case/storage/0/chargeEfficiency");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /case/units/0 | 'availableMw':[20,0,50,100],'requiredMw':[20,0,5,100],'maxReserveMw':0
            /case/units/0 | 'minMw':-50,'maxMw':-10,'availableMw':[-20,0,-50,-10],'prohibitedZones':[]
            /case/units/1 | 'initialMw':0,'requiredMw':[0,60,0,30]
            /case/units/1 | 'availableMw':[90,90,0,90],'requiredMw':[0,0,0,50]
            /case/units/1/commitment | 'startLimitMw':20,'startCosts':[{'afterHoursOff':2,'cost':5},{'afterHoursOff':4,'cost':5}]
            /case/storage/0 | 'minMwh':40,'finalMwh':0,'chargeMw':0,'inflowMw':500
            /case | 'demandMw':-5
            /case | 'penalties':{'unservedPerMwh':1e4,'reservePerMwh':500}
            /study | 'contingencies':'none'
            """)
    void whatIsMerelyUnusualPasses(String where, String fields) {
        assertThat(RequestRules.warnings(Requests.read(BASE, where, fields))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /case/units/0 | 'availableMw':120 | cannot raise
            /case/units/1 | 'initialMw':0,'commitment':{'initiallyOn':true} | initialMw is 0
            /case/storage/0 | 'lossPerHour':0.5 | not in per cent
            /case/storage/0 | 'chargeMw':0,'dischargeMw':0 | no energy
            /case | 'penalties':{} | stays hard
            /case | 'penalties':{'unservedPerMwh':0} | at no cost
            /case | 'penalties':{'reservePerMwh':5},'reserveMw':0 | reservePerMwh has no effect
            /case | 'penalties':{'overloadPerMwh':5} | overloadPerMwh has no effect
            /study | 'ramps':false | still tie the periods
            """)
    void odditiesAreWarnedOf(String where, String fields, String words) {
        assertThat(RequestRules.warnings(Requests.read(BASE, where, fields)))
                .singleElement()
                .asString()
                .contains(words);
    }
}
