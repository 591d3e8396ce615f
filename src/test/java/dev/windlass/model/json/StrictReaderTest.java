package dev.windlass.model.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.windlass.model.Algorithm;
import dev.windlass.model.Request;
import dev.windlass.model.Series;
import dev.windlass.model.rules.Fault;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrictReaderTest {
    private static final String VALID = """
            {"name":"Süd","case":{"demandMw":50,"units":[{"id":"A","minMw":0,"maxMw":100,"cost":{"linear":10}}]},"study":{"frontPoints":20}}""";

    private static Request read(String json) {
        return StrictReader.DEFAULT.readRequest(json.getBytes(StandardCharsets.UTF_8));
    }

    private static List<Fault> faults(String json) {
        return catchThrowableOfType(InvalidInputException.class, () -> read(json))
                .faults();
    }

    @Test
    void absentFieldsTakeTheirDefaults() {
        Request request = read(VALID);

        assertThat(request.dispatchCase().demandMw()).isEqualTo(Series.of(50));
        assertThat(request.dispatchCase().periodMinutes()).isEqualTo(60);
        assertThat(request.solver().algorithm()).isEqualTo(Algorithm.AUTO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void unicodeIsReadWithOrWithoutAByteOrderMark(String encoding) throws IOException {
        assertThat(StrictReader.DEFAULT.readRequest(("\uFEFF" + VALID + "\r\n").getBytes(encoding)))
                .isEqualTo(read(VALID));
        assertThat(StrictReader.DEFAULT.readRequest(VALID.getBytes(encoding))).isEqualTo(read(VALID));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            :50,       | :[50,null],       | /case/demandMw/1          | is null
            :50,       | :1e999,           | /case/demandMw            | finite
            :50,       | :[NaN],           | /case/demandMw/0          | finite
            :50,       | :"50",            | /case/demandMw            | a number or a list
            "maxMw"    | "maxMW"           | /case/units/0/maxMW       | Did you mean maxMw?
            "demandMw" | "demand"          | /case/demand              | Did you mean demandMw?
            "minMw":0, | ``                | /case/units/0/minMw       | required
            "minMw":0  | "minMw":[1,{}]    | /case/units/0/minMw       | is a list
            "linear"   | "a/b~"            | /case/units/0/cost/a~1b~0 | constant, linear
            {"linear":10} | 10             | /case/units/0/cost        | an object
            :20        | :2.7              | /study/frontPoints        | whole number
            :20        | :3000000000       | /study/frontPoints        | 2147483647
            :20        | :20,"ramps":null  | /study/ramps              | leave the field out
            :20        | :20,"objective":1 | /study/objective          | cost-emission
            "A"        | "\\u0000"         | /case/units/0/id          | NUL
            "A"        | "\\ud800"         | /case/units/0/id          | surrogate
            """)
    void oneSlipGivesOneFault(String right, String wrong, String pointer, String words) {
        assertThat(faults(VALID.replace(right, wrong))).singleElement().satisfies(fault -> {
            assertThat(fault.pointer()).isEqualTo(pointer);
            assertThat(fault.detail()).contains(words);
        });
    }

    @Test
    void faultsOfShapeAndOfRuleComeTogether() {
        assertThat(faults(VALID.replace(":50,", ":[null],").replace("\"minMw\":0", "\"minMw\":200")))
                .extracting(Fault::pointer)
                .containsExactly("/case/demandMw/0", "/case/units/0/minMw");
    }

    @Test
    void aLongListOfFaultsIsCutAndSaysSo() {
        List<Fault> faults = faults("{\"case\":{\"units\":[" + "{},".repeat(100_000) + "{}]}}");

        assertThat(faults).hasSize(Faults.MOST_LISTED + 1);
        assertThat(faults.get(Faults.MOST_LISTED).detail()).contains("more faults");
    }

    @Test
    void readingStopsWhenNoCaseCouldBeSoLarge() {
        assertThat(faults("{\"case\":{\"demandMw\":[" + "0,".repeat(1_100_000) + "0]}}")
                        .get(0)
                        .detail())
                .contains("limits");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                         | empty
            {"name":"a","name":"b"}    | twice
            {} {}                      | more text
            {"case":{"demandMw":[1,    | end-of-input
            {"name":"a",}              | Unexpected character
            {/* note */}               | no comments
            """)
    void textThatIsNotJsonIsUnreadable(String text, String words) {
        assertThatThrownBy(() -> read("\n" + text))
                .isInstanceOf(UnreadableJsonException.class)
                .hasMessageContaining("line 2")
                .hasMessageContaining(words);
    }

    @Test
    void deepNestingNamesItsLimit() {
        assertThatThrownBy(() -> read("[".repeat(10_000)))
                .isInstanceOf(UnreadableJsonException.class)
                .hasMessageContaining("json-depth");
    }
}
