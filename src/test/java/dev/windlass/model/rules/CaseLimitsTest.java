package dev.windlass.model.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.ObjectNode;

class CaseLimitsTest {
    private static String list(int size, IntFunction<String> entry) {
        return IntStream.range(0, size).mapToObj(entry).collect(Collectors.joining(",", "[", "]"));
    }

    /** Units with commitment, on a chain of buses whose further lines and links double its first steps. */
    private static byte[] request(int periods, int units, int stores, int buses, int lines, int links) {
        IntFunction<String> ends =
                k -> "'id':'" + k + "','from':'" + k % (buses - 1) + "','to':'" + (k % (buses - 1) + 1) + "'";
        String bus = buses > 0 ? ",'bus':'0'" : "";
        String network = buses == 0
                ? ""
                : ",'network':{'buses':" + list(buses, b -> "{'id':'" + b + "','demandShare':1}")
                        + ",'lines':" + list(lines, l -> "{" + ends.apply(l) + ",'reactancePu':0.1,'limitMw':9}")
                        + ",'links':" + list(links, k -> "{" + ends.apply(k) + ",'minMw':0,'maxMw':9}") + "}";
        return json("{'case':{'demandMw':" + list(periods, t -> "5")
                + ",'units':"
                + list(
                        units,
                        i -> "{'id':'G" + i + "','minMw':0,'maxMw':9,'cost':{},'commitment':{'initiallyOn':true}" + bus
                                + "}")
                + ",'storage':"
                + list(
                        stores,
                        s -> "{'id':'S" + s + "','chargeMw':1,'dischargeMw':1,'capacityMwh':1,'initialMwh':0" + bus
                                + "}")
                + network + "}}");
    }

    private static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    private static StrictReader readerWith(String limit, int value) {
        ObjectNode limits = Json.MAPPER.valueToTree(Limits.DEFAULT);
        return new StrictReader(Json.MAPPER.treeToValue(limits.put(limit, value), Limits.class));
    }

    @ParameterizedTest
    @CsvSource({
        "8760,10,2,0,0,0",
        "168,600,0,0,0,0",
        "48,1060,0,0,0,0",
        "24,510,0,2869,4582,0",
        "1,5000,1000,15000,25000,1000"
    })
    void realWorkloadsFitTheDefaults(int periods, int units, int stores, int buses, int lines, int links) {
        Request request = StrictReader.DEFAULT.readRequest(request(periods, units, stores, buses, lines, links));

        assertThat(request.dispatchCase().units()).hasSize(units);
    }

    /** 10 periods of 2 units, 3 stores, 4 buses, 5 lines and 2 links: 12 + 2·2 + 2·3 + 4 + 5 + 2 values each. */
    @ParameterizedTest
    @CsvSource({
        "stores, 3, 3 stores, stores",
        "buses, 4, 4 buses, buses",
        "lines, 5, 5 lines, lines",
        "links, 2, 2 links, links",
        "unitPeriods, 70, 70 unit-periods, unit-periods",
        "resultValues, 330, 330 values, result-values"
    })
    void eachLimitTakesItsSizeAndRefusesOneMoreByName(String limit, int size, String count, String setting) {
        byte[] request = request(10, 2, 3, 4, 5, 2);

        assertThat(readerWith(limit, size).readRequest(request).dispatchCase().periods())
                .isEqualTo(10);
        assertThatThrownBy(() -> readerWith(limit, size - 1).readRequest(request))
                .hasMessageContainingAll(count, "windlass.limits." + setting);
    }

    @Test
    void aLossMatrixHasALimitOfItsOwn() {
        String units =
                "{'case':{'demandMw':5,'units':" + list(2, i -> "{'id':'" + i + "','minMw':0,'maxMw':9,'cost':{}}");
        StrictReader reader = readerWith("lossUnits", 1);

        assertThat(reader.readRequest(json(units + ",'losses':{'b0':[0,0]}}}"))
                        .dispatchCase()
                        .losses())
                .isNotNull();
        assertThatThrownBy(() -> reader.readRequest(json(units + ",'losses':{'b':[[0,0],[0,0]]}}}")))
                .hasMessageContaining("windlass.limits.loss-units");
    }
}
