package dev.windlass.console;

import static dev.windlass.console.Page.card;
import static dev.windlass.console.Page.named;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.testing.Requests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class OpeningFilesTest extends BrowserTest {
    @TempDir
    Path folder;

    @Test
    void anAmbiguousTableIsAskedAboutAndNeverGuessed() throws IOException {
        page.expectError("status of 422");
        page.open("#/new");
        pick("file", "fleet.csv", "Name;Pmin;Pmax;a;b;c\nSüd;10;200;0,01;20;100\n".getBytes(UTF_8));
        page.press("dialog", "Open");
        page.holds("costOrder", "");
        page.choose("costOrder", "quadratic-first");
        page.press("dialog", "Open");
        page.holds("/case/units/0/id", "Süd");
        page.holds("/case/units/0/cost/quadratic", "0.01");

        pick("file", "demand.csv", "Demand (MW)\n100\n".getBytes(UTF_8));
        page.press("dialog", "Open");
        page.holds("/case/demandMw/0", "100");
        page.click(named("solve"));
        page.sees(card("Verdict"), "2,200.00");
    }

    @Test
    void aDroppedMatpowerCaseIsReadWithItsWarning() {
        page.open("#/new");
        page.find(named("solve"));
        page.script("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([arguments[0]], 'one_bus.m'));
                document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
                """, """
                function mpc = one_bus
                mpc.version = '2';
                mpc.baseMVA = 100;
                mpc.bus = [1 3 90 0 0 0 1 1 0 230 1 1.1 0.9];
                mpc.gen = [1 0 0 0 0 1 100 1 200 0];
                mpc.gencost = [2 0 0 2 14 0];
                """);
        page.sees(".notice", "Read one_bus.m", "network");
        page.click(named("solve"));
        page.sees(card("Verdict"), "1,260.00");
    }

    @Test
    void jsonAndWorkbooksGiveWholeCasesAndABrokenFileChangesNothing() throws IOException {
        page.open("#/new");
        pick("file", "case.json", Requests.text("valve-13").getBytes(UTF_16));
        page.sees(".action-bar", "13 units");
        page.press(card("Case"), "JSON");
        page.press(card("Case"), "Case workbook");
        byte[] workbook = page.downloaded(".xlsx");

        page.choose("example", "zones-15");
        page.sees(".action-bar", "15 units");
        pick("file", "broken.json", "{\"case\": ".getBytes(UTF_8));
        page.sees("#toasts", "The JSON cannot be read");
        page.sees(".action-bar", "15 units");

        pick("file", "case.xlsx", workbook);
        page.press("dialog", "Open");
        page.sees(".action-bar", "13 units");
        page.click(named("solve"));
        page.sees(card("Verdict"), "17,963.83");
    }

    @Test
    void measuredWindIsFittedAndGivenToAFarm() throws IOException {
        // Evenly spaced quantiles of a Weibull law with shape 2 and scale 8 m/s.
        String speeds = IntStream.range(0, 1000)
                .mapToObj(i -> String.valueOf(8 * Math.sqrt(-Math.log((i + 0.5) / 1000))))
                .collect(Collectors.joining("\n", "Wind speed (m/s)\n", "\n"));
        page.open("#/new?example=ten-unit-2000-wind&tab=wind");
        page.choose("/study/objective", "cost");
        pick("measurements", "mast.csv", speeds.getBytes(UTF_8));
        page.press("dialog", "Fit");
        page.sees("dialog", "Fitted wind", "1,000");
        page.choose("target", "0");
        page.press("dialog", "Use in the case");
        page.counts("dialog", 0);
        page.click(named("solve"));

        JsonNode farm = shownJob("/request").at("/case/windFarms/0");
        assertThat(farm.at("/weibullShape/0").asDouble()).isCloseTo(2, within(0.02));
        assertThat(farm.at("/weibullScaleMps/0").asDouble()).isCloseTo(8, within(0.02));
    }

    private void pick(String input, String name, byte[] content) throws IOException {
        page.find(named(input))
                .sendKeys(Files.write(folder.resolve(name), content).toString());
    }
}
