package dev.windlass.model.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.Request;
import dev.windlass.model.rules.Limits;
import dev.windlass.study.sweep.SweepRequest;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapDefaultTest {
    private static final String UNIT = "{'id':'A','minMw':0,'maxMw':9,'cost':{}";

    private static byte[] json(String text) {
        return text.replace("PLAIN", "'demandMw':5,'units':[" + UNIT + "}]")
                .replace("COMMITTED", "'demandMw':5,'units':[" + UNIT + ",'commitment':{'initiallyOn':true}}]")
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'case':{PLAIN}}                           | 1e-6
            {'case':{COMMITTED}}                       | 1e-4
            {'solver':{'seed':3},'case':{COMMITTED}}   | 1e-4
            {'solver':{'gap':1e-6},'case':{COMMITTED}} | 1e-6
            {'case':{COMMITTED},'solver':{'gap':1e-6}} | 1e-6
            """)
    void anAbsentGapIsWiderWithCommitmentAndSurvivesStorage(String text, double gap) {
        Request request = StrictReader.DEFAULT.readRequest(json(text));

        assertThat(request.solver().gap()).isEqualTo(gap);
        assertThat(Json.MAPPER.readValue(Json.MAPPER.writeValueAsBytes(request), Request.class))
                .isEqualTo(request);
    }

    @Test
    void leavingTheGapOutIsTheSameRequestAsGivingItsDefault() {
        assertThat(StrictReader.DEFAULT.readRequest(json("{'case':{COMMITTED},'solver':{'effort':2,'seed':3}}")))
                .isEqualTo(StrictReader.DEFAULT.readRequest(
                        json("{'case':{COMMITTED},'solver':{'effort':2,'seed':3,'gap':1e-4}}")));
    }

    @Test
    void aSweepsRowsGetItToo() {
        byte[] sweep = json("""
                {'shortfallProbabilities':[0.1,0.2],
                 'case':{COMMITTED,'solarPlants':[{'id':'PV','peakMw':3,'betaAlpha':2,'betaBeta':2}]}}""");

        assertThat(SweepRequest.read(sweep, Limits.DEFAULT).rows())
                .extracting(row -> row.solver().gap())
                .containsExactly(1e-4, 1e-4);
    }
}
