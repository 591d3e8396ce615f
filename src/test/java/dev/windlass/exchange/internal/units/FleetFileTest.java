package dev.windlass.exchange.internal.units;

import static dev.windlass.exchange.Uploads.faults;
import static dev.windlass.exchange.Uploads.json;
import static dev.windlass.exchange.Uploads.seen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Uploads;
import dev.windlass.exchange.cases.TableImports;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Made-up fleets, as planning tools and textbooks lay them out. */
class FleetFileTest {
    /** The heat at 40, 70 and 100 MW is 480, 720 and 1,020 MMBtu/h. */
    private static final String CURVES =
            "GEN UID,PMax MW,PMin MW,Min Down Time Hr,Start Time Cold Hr,Start Time Warm Hr,Start Time Hot Hr,"
                    + "Start Heat Cold MBTU,Start Heat Warm MBTU,Start Heat Hot MBTU,Non Fuel Start Cost $,Fuel Price $/MMBTU,"
                    + "Output_pct_0,Output_pct_1,Output_pct_2,Output_pct_3,HR_avg_0,HR_incr_1,HR_incr_2,HR_incr_3,VOM,Emissions SO2 Lbs/MMBTU,Emissions CO2 Lbs/MMBTU"
                    + "~Coal,100,40,6,24,5,1,300,200,100,50,2,0.4,0.7,1,NA,12000,8000,10000,NA,1,varies,200";

    private static Imported imported(String rows, String query) {
        return TableImports.units(Uploads.of(rows.replace('~', '\n'), query));
    }

    private static JsonNode units(String rows, String query) {
        return seen(imported(rows, query)).at("/case/units");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,p_nom,p_min_pu,p_max_pu,marginal_cost~A,250,0.2,0.8,25                                 | ''
            name,p_nom,p_min_pu,p_max_pu,marginal_cost~A,250,0.2,0.8,25                                 | baseMva=100
            Plant,Installed capacity (MW),Min stable level (%),Cost ($/MWh)~A,200,25,25                 | ''
            Plant,Minimum generation,Maximum generation,Cost ($/MWh)~A,50,200,25                        | ''
            Unit,Status,Pmin,Pmax,c1~Old,OFF,0,9,1~A,ON,50,200,25~Older,Retired,,,                      | ''
            Unit,Available,Pmin,Pmax,c1~A,1,50,200,25~B,0,0,9,1                                         | ''
            Unit,Pmin (kW),Pmax (kW),c1~A,50000,200000,0.025                                            | ''
            Unit,Pmin,Pmax (kW),c1~A,50000,200000,0.025                                                 | ''
            Unit,Pmin (GW),Pmax (GW),c1~A,0.05,0.2,25                                                   | powerUnit=mw
            Unit,Pmin,Pmax,β ($/MWh)~A,50,200,25                                                        | ''
            Unit,Pmin,Pmax,Heat rate (Btu/kWh),Fuel price ($/MMBtu),VOM ($/MWh)~A,50,200,7000,3,4       | ''
            Unit,Pmin,Pmax,Heat rate (kJ/kWh),Fuel cost (€/GJ),Variable cost~A,50,200,8000,3,1          | ''
            Unit,Pmin,Pmax,heat_rate,fuel_price~A,50,200,10,2.5                                         | ''
            Unit,Pmin,Pmax,Efficiency (%),Fuel price (EUR/MWh_th)~A,50,200,40,10                        | ''
            Unit,Pmin,Pmax,b (MBtu/MWh),Fuel cost ($/MBtu)~A,50,200,12.5,2                              | ''
            Unit,Pmin,Pmax,Fuel cost ($/MWh),VOM~A,50,200,22,3                                          | ''
            Unit,Pmin,Pmax,Marginal cost,Heat rate,Fuel price,VOM~A,50,200,25,10,9,9                    | ''
            Unit,Pmin,Pmax,c1,,Hour,Demand~A,50,200,25,,1,50~,,,,,2,60                                  | ''
            Unit,Pmin,Pmax,c1~A,50,200,25~~Hour,Demand~1,50~2,60                                        | ''
            Unit,Pmin,Pmax,c1~A,50,200,25~,,,~Demand,850,,                                              | ''
            Unit,Pmin,Pmax,c1~A,50,200,25~Pmin: the least output~Pmax: the most                         | ''
            Unit Pmin (MW) Pmax (MW) c1~A 50 200 25                                                     | ''
            """)
    void eachLayoutGivesTheSameUnit(String rows, String query) {
        assertThat(units(rows, query)).isEqualTo(json("[{'id':'A','minMw':50,'maxMw':200,'cost':{'linear':25}}]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,p_min_pu,p_max_pu,marginal_cost~A,0.3,1,25         | baseMva=100     | column    | p_nom
            Name,Number of units,Pmin,Pmax,c1~A,5,2,12,30           | ''              | column    | several units
            Unit,Status,Pmin,Pmax,c1~A,0,0,9,1~B,1,0,9,1            | commitment=true | column    | starts the day
            Unit,Status,Pmin,Pmax,c1~A,8,0,9,1~B,-5,0,9,1           | ''              | column    | starts the day
            Unit,State,Pmin,Pmax,c1~A,ON,0,9,1~B,OFF,0,9,1          | ''              | column    | in service
            Unit,Pmin (kW),Pmax (kW),c1~A,0,800,250                 | ''              | powerUnit | not in MW
            Unit,Lowest feed,Pmax,c1~A,5,9,1                        | ''              | column    | minimum
            Unit,Pmin,Pmax,α,β,γ~A,0,9,1,2,3                        | ''              | costOrder | emissionOrder
            Unit,Pmin,Pmax,,Unit,c1~A,0,9,,B,1~B,0,9,,A,2           | ''              | column    | another order
            Unit,Pmin,Pmax,Heat rate,Fuel price~A,0,9,,3~B,0,9,8,3            | ''              |           | empty
            Unit,Status,Pmin,Pmax,c1~A,0,0,9,1                      | ''              |           | in service
            Unit,Pmin,Pmax,c1~A,0,9,1~~B,soon,soon,soon~C,0,9,1     | ''              |           | not a finite number
            Unit Pmin Pmax c1~A 0 9 1~B 9 1                         | ''              |           | 3 cells
            """)
    void whatCouldChangeTheFleetIsAsked(String rows, String query, String option, String words) {
        FileFault fault = faults(() -> units(rows, query)).get(0);

        assertThat(fault.option()).isEqualTo(option);
        assertThat(fault.detail()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zone", "Retirement year", "Outage", "Weight"})
    void aColumnThatCouldMatterHasAWarningOfItsOwn(String heading) {
        assertThat(imported("Unit,Pmin,Pmax,c1," + heading + "~A,0,9,1,3~B,0,9,1,4", "")
                        .warnings())
                .singleElement()
                .asString()
                .contains(heading)
                .doesNotContain("ignored");
    }

    @Test
    void aCountGivesThatManyUnits() {
        assertThat(units("Name,Count,Pmax,c1~A,2,12,30~B,0,9,1~C,1,20,40", "column=Count:unitCount")
                        .findValuesAsString("id"))
                .containsExactly("A-1", "A-2", "C");
    }

    @Test
    void heatRatesGiveCostEmissionAndStarts() {
        JsonNode unit = units(CURVES, "commitment=true").get(0);
        JsonNode emission = unit.get("emission");

        assertThat(unit.get("cost"))
                .isEqualTo(json("{'points':[{'mw':40,'cost':1000},{'mw':70,'cost':1510},{'mw':100,'cost':2140}]}"));
        Map.of(40, 480, 70, 720, 100, 1020)
                .forEach((mw, heat) -> assertThat(emission.get("constant").asDouble()
                                + emission.get("linear").asDouble() * mw
                                + emission.get("quadratic").asDouble() * mw * mw)
                        .isCloseTo(200.0 * heat, within(1e-6)));
        // The unit is past a hot start before its down time is over.
        assertThat(unit.at("/commitment/startCosts"))
                .isEqualTo(json("[{'afterHoursOff':0,'cost':450},{'afterHoursOff':24,'cost':650}]"));
        assertThat(units(CURVES, "").get(0).has("commitment")).isFalse();
    }

    @Test
    void outputThatBurnsNoFuelIsPointedOut() {
        assertThat(imported(CURVES.replace(",8000,", ",0,"), "").warnings())
                .anyMatch(warning -> warning.contains("free of fuel"));
    }

    @Test
    void pypsaSwitchesOnlyItsCommittableUnits() {
        assertThat(units(
                        "name,p_nom,marginal_cost,ramp_limit_up,committable,start_up_cost~W,80,,,False,0~G,500,4,0.3,True,100",
                        "commitment=true"))
                .isEqualTo(json("""
                        [{'id':'W','minMw':0,'maxMw':80,'cost':{'linear':0}},
                        {'id':'G','minMw':0,'maxMw':500,'rampUpMwPerHour':150,'cost':{'linear':4},
                        'commitment':{'initiallyOn':true,'startCosts':[{'afterHoursOff':0,'cost':100}]}}]"""));
    }

    @Test
    void pypsaSharesHoldForLinksAndStoresToo() {
        assertThat(seen(TableImports.links(Uploads.of("name,bus0,bus1,p_nom,p_min_pu\nL,A,B,1000,-0.9\nM,A,B,10,", "")))
                        .at("/case/network/links"))
                .isEqualTo(
                        json(
                                "[{'id':'L','from':'A','to':'B','minMw':-900,'maxMw':1000},{'id':'M','from':'A','to':'B','minMw':0,'maxMw':10}]"));
        assertThat(seen(TableImports.storage(Uploads.of(
                                "name,p_nom,max_hours,p_min_pu,p_max_pu,state_of_charge_initial\nS,100,6,-0.5,0.8,50",
                                "")))
                        .at("/case/storage/0"))
                .isEqualTo(json("{'id':'S','chargeMw':50,'dischargeMw':80,'capacityMwh':600,'initialMwh':50}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CURVES,
                "Unit,p_nom,p_min_pu,In service,a,b,c,e,f,POZ,Initial status,Start cost,committable~A,100,0.1,1,1,2,0.1,4,0.5,20-30,-4,7,1",
                "Unit,Pmin (kW),Pmax (kW),Point 1 (kW),Point 1 cost,Point 2 (kW),Point 2 cost,Ramp rate (MW/min)~A,0,900,0,5,900,90,1"
            })
    void theReportedMeaningsGiveTheSameUnitsAsOptions(String rows) {
        String query = "commitment=true&costOrder=constant-first";
        String named = imported(rows, query).tables().get(0).columns().stream()
                .map(column -> "&column=" + column.key() + ":" + column.meaning())
                .collect(Collectors.joining());

        assertThat(units(rows, query + named)).isEqualTo(units(rows, query));
    }
}
