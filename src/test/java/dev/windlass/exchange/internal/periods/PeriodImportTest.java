package dev.windlass.exchange.internal.periods;

import static dev.windlass.exchange.Uploads.faults;
import static dev.windlass.exchange.Uploads.json;
import static dev.windlass.exchange.Uploads.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.exchange.Uploads;
import dev.windlass.exchange.cases.TableImports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PeriodImportTest {
    private static JsonNode read(String rows, String query) {
        return seen(TableImports.periods(Uploads.of(rows.replace('~', '\n'), query)))
                .get("case");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,demandMw~2026-01-31T23:00,100~2026-02-01 00:00:00,120.5",
                "Timestamp;Load (kW)~31.01.2026 23:00;100000~01.02.2026 00:00;120500",
                "Date,Time,Load~1/31/2026,11:00 PM,100~2/1/2026,12:00 AM,120.5",
                "When,Load~31 Jan 2026 23:00,100~\"Feb 1, 2026 00:00\",120.5",
                "Date,Demand~46053.958333333,100~46054,120.5",
                "Year,Month,Day,Hour,Load~2026,1,31,23,100~2026,2,1,0,120.5",
                "Date,HE,Load~2026/01/31,24,100~2026/02/01,1,120.5",
                "Time (UTC),Load~31-01-26 22:00 - 23:00,100~31-01-26 23:00 - 24:00,120.5"
            })
    void datesHaveManySpellings(String rows) {
        assertThat(read(rows, "timeZone=Europe/Berlin"))
                .isEqualTo(
                        json(
                                "{'periodMinutes':60,'startTime':'2026-01-31T23:00+01:00[Europe/Berlin]','demandMw':[100,120.5]}"));
    }

    @Test
    void anHourThatComesTwiceNeedsTheZone() {
        String rows = "time,load~2026-10-25 01:00,1~2026-10-25 02:00,2~2026-10-25 02:00,3~2026-10-25 03:00,4";

        assertThat(faults(() -> read(rows, "")).get(0).option()).isEqualTo("timeZone");
        assertThat(read(rows, "timeZone=Europe/Berlin").get("startTime").asString())
                .isEqualTo("2026-10-25T01:00+02:00[Europe/Berlin]");
    }

    @Test
    void dayAndMonthAreNotGuessed() {
        String rows = "time,load~01/02/2026 00:00,1~01/02/2026 00:15,2";

        assertThat(faults(() -> read(rows, "")).get(0).option()).isEqualTo("dateOrder");
        assertThat(read(rows, "dateOrder=month-first&timeZone=Z"))
                .isEqualTo(json("{'periodMinutes':15,'startTime':'2026-01-02T00:00Z','demandMw':[1,2]}"));
    }

    @Test
    void pricesCapsAndWeatherAreRead() {
        assertThat(read(
                        "Hour,Load,Price (ct/kWh),Cap,North shape,North scale (km/h),PV (1): peakMw~1,100,5,900,2,36,0~2,110,-1,800,2.5,18,7",
                        ""))
                .isEqualTo(json("""
                {'demandMw':[100,110],'pricePerMwh':[50,-10],'emissionCapPerHour':[900,800],
                'windFarms':[{'id':'North','weibullShape':[2,2.5],'weibullScaleMps':[10,5]}],'solarPlants':[{'id':'PV (1)','peakMw':[0,7]}]}"""));
    }

    @Test
    void oneColumnMayHaveDecimalCommas() {
        assertThat(read("Demand~100,5~200,25", "")).isEqualTo(json("{'demandMw':[100.5,200.25]}"));
    }

    @Test
    void anEmptyRowInALoneColumnIsPointedOut() {
        assertThat(TableImports.periods(Uploads.of("Load\n5\n\n6", "")).warnings())
                .singleElement()
                .asString()
                .contains("3", "empty");
    }

    @Test
    void periodsMayRunAcrossTheColumns() {
        assertThat(read("Table 2~Hour,1,2,3~Load (MW),5,6,7~Source: a paper", ""))
                .isEqualTo(json("{'demandMw':[5,6,7]}"));
        assertThat(faults(() -> read("Hour,1,2,3~Load,5,6,x", "")).get(0))
                .extracting("row", "column")
                .containsExactly(2, "D");
    }

    @Test
    void energyBecomesPower() {
        assertThat(read("Time,Load (MWh)~23:45,25~00:00,30", ""))
                .isEqualTo(json("{'periodMinutes':15,'demandMw':[100,120]}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Hour,Load~1,5~2,5~4,5",
                "Time,Load~00:00,5~01:00,5~03:00,5",
                "Hour,Load~1,5~2,5~3,",
                "Hour,Load,shape~1,5,2~2,5,2~3,5,-2"
            })
    void aGapOrABadValueNamesItsRow(String rows) {
        assertThat(faults(() -> read(rows, "")).get(0).row()).isEqualTo(4);
    }
}
