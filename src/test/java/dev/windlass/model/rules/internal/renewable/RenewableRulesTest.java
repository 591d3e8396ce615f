package dev.windlass.model.rules.internal.renewable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Fault;
import dev.windlass.model.rules.InvalidInputException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenewableRulesTest {
    private static final String SHAPES = "'betaAlpha':2,'betaBeta':2";
    private static final String PANEL = "'areaM2':1e5,'efficiency':0.2,'peakIrradianceWPerM2':[0,1000]";

    private static DispatchCase read(String fields) {
        String json = "{'case':{'demandMw':[50,60],'units':[{'id':'A','minMw':0,'maxMw':99,'cost':{}}]," + fields
                + "},'study':{'renewables':'expected'}}";
        return StrictReader.DEFAULT
                .readRequest(json.replace("SHAPES", SHAPES)
                        .replace("PANEL", PANEL)
                        .replace('\'', '"')
                        .getBytes(StandardCharsets.UTF_8))
                .dispatchCase();
    }

    private static String plant(String fields) {
        return "'solarPlants':[{'id':'S'," + fields + "}]";
    }

    private static String correlated(String matrix) {
        return "'correlation':" + matrix
                + ",'solarPlants':[{'id':'1','peakMw':5,SHAPES},{'id':'2','peakMw':5,SHAPES},{'id':'3','peakMw':5,SHAPES}]";
    }

    private static void assertFault(String fields, String pointer, String words) {
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> read(fields))
                        .faults())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.pointer()).isEqualTo(pointer);
                    assertThat(fault.detail()).contains(words);
                });
    }

    @Test
    void aMeanAndADeviationGiveTheShapesWithThoseMoments() {
        SolarPlant plant = read(plant("'peakMw':[0,9],'meanShare':[0,0.4],'standardDeviationShare':[0,0.2]"))
                .solarPlants()
                .get(0);
        // Beta(2, 3) has the mean 2/5 and the variance 6/150.
        assertThat(plant.alphaAt(1)).isCloseTo(2, within(1e-12));
        assertThat(plant.betaAt(1)).isCloseTo(3, within(1e-12));
    }

    @Test
    void aNegativeReserveCostIsRefused() {
        byte[] json =
                "{'case':{'demandMw':5,'units':[{'id':'A','minMw':0,'maxMw':9,'cost':{},'reserveCost':{'linear':-1}}]}}"
                        .replace('\'', '"')
                        .getBytes(StandardCharsets.UTF_8);
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> StrictReader.DEFAULT.readRequest(json))
                        .faults())
                .extracting(Fault::pointer)
                .containsExactly("/case/units/0/reserveCost/linear");
    }

    @Test
    void aPanelLosesEfficiencyAsItWarms() {
        SolarPlant plant = read(plant(
                        "SHAPES,'panel':{PANEL,'temperatureCoefficientPerK':0.004,'cellTemperatureC':50}"))
                .solarPlants()
                .get(0);
        assertThat(plant.peakMwAt(0)).isZero();
        assertThat(plant.peakMwAt(1)).isCloseTo(18, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SHAPES | /peakMw | missing
            SHAPES,'peakMw':5,'panel':{PANEL} | /panel | Remove one
            SHAPES,'peakMw':[1,2,3] | /peakMw | 2 periods
            SHAPES,'peakMw':[1,-2] | /peakMw/1 | from 0
            SHAPES,'panel':7 | /panel | object
            SHAPES,'panel':{'areaM2':1,'efficiency':18,'peakIrradianceWPerM2':900} | /panel/efficiency | 0.18
            SHAPES,'panel':{PANEL,'temperatureCoefficientPerK':-0.4,'cellTemperatureC':40} | /panel/temperatureCoefficientPerK | 0.004
            SHAPES,'panel':{PANEL,'temperatureCoefficientPerK':0.004} | /panel/cellTemperatureC | missing
            SHAPES,'panel':{PANEL,'cellTemperatureC':318} | /panel/cellTemperatureC/0 | kelvin
            SHAPES,'panel':{PANEL,'temperatureCoefficientPerK':0.04,'cellTemperatureC':[20,70]} | /panel/cellTemperatureC/1 | efficiency would be
            'peakMw':5,'betaAlpha':2 | /betaBeta | missing
            'peakMw':5,'betaAlpha':0,'betaBeta':1 | /betaAlpha/0 | from 0.001
            'peakMw':5,'betaAlpha':[1,2,3],'betaBeta':1 | /betaAlpha | 2 periods
            'peakMw':5,SHAPES,'meanShare':0.5 | `` | not both
            'peakMw':5,'meanShare':0.5 | /standardDeviationShare | missing
            'peakMw':5,'meanShare':'x','standardDeviationShare':0.1 | /meanShare | number
            'peakMw':5,'meanShare':600,'standardDeviationShare':0.1 | /meanShare/0 | not W/m²
            'peakMw':5,'meanShare':0,'standardDeviationShare':0 | /meanShare/0 | set the peak to 0
            'peakMw':5,'meanShare':0.5,'standardDeviationShare':[0.1,0.6] | /standardDeviationShare/1 | 0.4995
            'peakMw':5,'meanShare':0.5,'standardDeviationShare':0 | /standardDeviationShare/0 | between
            """)
    void aFaultyPlantIsToldHowToMend(String fields, String pointer, String words) {
        assertFault(plant(fields), "/case/solarPlants/0" + pointer, words);
    }

    @ParameterizedTest
    @CsvSource({
        "5,4,45,2,9,ratedMps,cutInMps <",
        "5,15,14,2,9,cutOutMps,≤ cutOutMps",
        "5,15,25,0,9,weibullShape/0,from 0.1",
        "5,15,25,2,0,weibullScaleMps/0,above 0"
    })
    void soIsAFaultyFarm(
            double cutIn, double rated, double cutOut, double shape, double scale, String field, String words) {
        String farm =
                "'windFarms':[{'id':'W','ratedMw':9,'cutInMps':%s,'ratedMps':%s,'cutOutMps':%s,'weibullShape':%s,'weibullScaleMps':%s}]";
        assertFault(farm.formatted(cutIn, rated, cutOut, shape, scale), "/case/windFarms/0/" + field, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [[1,0],[0,1]] | `` | 3 renewable sources
            [[1,0,0],[0,4,0],[0,0,1]] | /1/1 | covariances
            [[1,0.5,0],[0.2,1,0],[0,0,1]] | /1/0 | symmetric
            [[1,0.9,-0.9],[0.9,1,0.9],[-0.9,0.9,1]] | `` | by 0.5555
            """)
    void aMatrixThatIsNoCorrelationIsRefused(String matrix, String pointer, String words) {
        assertFault(correlated(matrix), "/case/correlation" + pointer, words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[1,1,1],[1,1,1],[1,1,1]]",
                "[[1,-0.5,-0.5],[-0.5,1,-0.5],[-0.5,-0.5,1]]",
                "[[1,0,0.707107],[0,1,0.707107],[0.707107,0.707107,1]]"
            })
    void aSingularMatrixPassesEvenWhenRounded(String matrix) {
        assertThat(read(correlated(matrix)).correlation()).hasSize(3);
    }
}
