package dev.windlass.exchange.wind;

import static dev.windlass.exchange.Uploads.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.exchange.Uploads;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up readings, as masts, stations and turbines record them. */
class WindRecordTest {
    private static final List<String> SPEEDS = List.of("6.2 3.9 8.4 11.0 5.1 7.3 9.6 2.8 6.8 12.4 4.5 7.9".split(" "));
    /** The maximum-likelihood scale of those speeds, worked out apart. */
    private static final double SCALE = 8.0576;

    /** In a row, HH stands for its hour and VV for its speed. */
    private static WindFit fit(String head, String row, String query) {
        String rows = IntStream.range(0, SPEEDS.size())
                .mapToObj(i -> row.replace("HH", "" + (10 + i)).replace("VV", SPEEDS.get(i)))
                .collect(Collectors.joining("~"));
        String text = head.contains("ROWS") ? head.replace("ROWS", rows) : head + "~" + rows;
        return WindFitter.fit(Uploads.of(text.replace('~', '\n'), query));
    }

    private static double onlyScale(WindFit fit) {
        assertThat(fit.sites()).hasSize(1);
        return fit.sites().get(0).fits().get(0).scaleMps();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Time,Spd_60m,Dir_60m                                          | 2026-02-01 HH:00,VV,HH          | 1
            Time,Spd60mA,Spd60mAStd,Spd60mAMax,Dir58m,T2m,RH2m            | 2026-02-01 HH:00,VV,0.HH,HH,200,4,88 | 1
            Time,Wind speed,"Wind speed, Standard deviation",Rotor speed,Generator speed | 2026-02-01 HH:00,VV,0.HH,HH,HH00 | 1
            Timestamp,Ch1_Anem_80m_Avg_m/s,Ch1_Anem_80m_SD_m/s,Ch1_Anem_80m_Gust_m/s | 2026-02-01 HH:00,VV,0.HH,HH | 1
            Time,Wind speed 10 min avg,Wind speed 10 min max,Wind speed flag | 2026-02-01 HH:00,VV,HH,1     | 1
            Time,ws80m,ws80mstd,WS80Min,Ws1_min                           | 2026-02-01 HH:00,VV,0.HH,1.HH,1.HH | 1
            Time,North,Heading,Ok                                         | 2026-02-01 HH:00,VV,2HH,1       | 1
            Speed,Direction~m/s,Degrees~10,10                             | VV,200                          | 1
            Time,Speed,Direction~,50,48                                   | 2026-02-01 HH:00,VV,200         | 1
            TOA5,Mast~TIMESTAMP,RECORD,WS_ms_Avg~TS,RN,meters/second~,,Avg | 2026-02-01 HH:00,HH,VV         | 1
            `#YY  MM DD hh mm WDIR WSPD GST~#yr  mo dy hr mn degT m/s m/s` | 2026 02 01 HH 50 200  VV HH.5  | 1
            `# Turbine: One~# Date and time,Wind speed (m/s),Power (kW)`  | 2026-02-01 HH:00,VV,500         | 1
            time(UTC),T2m,WS10m~ROWS~~T2m: air temperature~WS10m: wind speed (m/s) | 20260201:HH00,2,VV     | 1
            Date/Time,Wind Speed (m/s)                                    | 15 02 2026 HH:00,VV             | 1
            Time,Wind speed (0.1 m/s)                                     | 2026-02-01 HH:00,VV             | 0.1
            """)
    void onlyTheMeanSpeedBecomesAFarm(String head, String row, double mps) {
        assertThat(onlyScale(fit(head, row, "speedUnit=mps"))).isCloseTo(SCALE * mps, within(1e-4));
    }

    @Test
    void anOptionDoesNotOverruleAUnitThatIsNotUnderstood() {
        assertThat(faults(() -> fit("Speed (Bft)", "VV", "speedUnit=mps"))
                        .get(0)
                        .choices())
                .contains("A:speed (knots)");
        assertThat(onlyScale(fit("Speed (Bft)", "VV", "column=A:speed (km/h)"))).isCloseTo(SCALE / 3.6, within(1e-4));
        assertThat(onlyScale(fit("windspeed_10m (mp/h)", "VV", ""))).isCloseTo(SCALE * 0.44704, within(1e-4));
    }

    @Test
    void theMeasuredHeightPicksItsAnemometer() {
        assertThat(onlyScale(fit("Spd60m,Spd80m", "HH,VV", "speedUnit=mps&measuredHeightM=80&hubHeightM=80")))
                .isCloseTo(SCALE, within(1e-4));
    }

    @Test
    void frequenciesCountAsThatManyReadings() {
        double readings = onlyScale(WindFitter.fit(Uploads.of(
                "Speed (m/s)\n" + "1\n".repeat(20) + "3\n".repeat(70) + "5\n".repeat(60) + "7\n".repeat(40)
                        + "9\n".repeat(10),
                "")));

        assertThat(Stream.of(
                        "Speed (m/s),Hours\n1,20\n3,70\n5,60\n7,40\n9,10",
                        "Speed (m/s),Cumulative %,Count\n9E+00,5,10\n7,25,40\n5,55,60\n3,90,70\n1,100,20",
                        "Wind speed (m/s),Share\n0-2,10%\n2-4,35%\n4-6,30%\n6-8,20%\n8-10,5%"))
                .allSatisfy(table -> assertThat(onlyScale(WindFitter.fit(Uploads.of(table, ""))))
                        .isCloseTo(readings, within(1e-9)));
    }

    @Test
    void aPowerCurveIsNoRecord() {
        assertThat(faults(() -> fit("Wind speed (m/s),Power (kW)", "HH,VV", ""))
                        .get(0)
                        .detail())
                .contains("no readings");
    }

    @Test
    void fromAndToTakeAPartOfTheRecord() {
        assertThat(fit("Time,Speed (m/s)", "2026-02-01 HH:00,VV", "from=2026-02-01T11:00&to=2026-02-01T21:00")
                        .sites()
                        .get(0)
                        .used())
                .isEqualTo(10);
    }
}
