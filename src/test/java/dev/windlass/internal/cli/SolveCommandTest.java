package dev.windlass.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.windlass.exchange.cases.CaseWorkbook;
import dev.windlass.exchange.export.XlsxWriter;
import dev.windlass.model.json.Json;
import dev.windlass.study.Progress;
import dev.windlass.testing.Examples;
import dev.windlass.testing.Programs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SolveCommandTest {
    /** By merit order: 100 MW at 10 and 50 MW at 20. */
    private static final String TWO_UNITS = """
            {"name": "Öl\\u001b[2J", "case": {"demandMw": 150, "currency": "EUR", "units": [
              {"id": "coal", "minMw": 0, "maxMw": 100, "cost": {"linear": 10}, "emission": {"linear": 2}},
              {"id": "gas", "minMw": 0, "maxMw": 100, "cost": {"linear": 20}, "emission": {"linear": 1}}]}}""";

    private final Map<String, String> variables = new HashMap<>();
    private byte[] in = TWO_UNITS.getBytes(UTF_8);
    private boolean interrupted;

    @TempDir
    Path folder;

    @Test
    void aPersonGetsAShortSummaryInWhichTheFilesTextStaysText() {
        Programs.Ended ended = run("solve", "-");

        assertThat(ended.status()).isZero();
        assertThat(ended.out())
                .contains("Öl?[2J", "2 units", "optimal", "cost 2,000.00 EUR, emission 250")
                .hasLineCount(5);
        assertThat(ended.errors()).isEmpty();
    }

    @Test
    void aProgramGetsTheResultAloneWhileTheBarGoesToTheErrors() {
        in = TWO_UNITS.getBytes(UTF_16);

        Programs.Ended ended = run("solve", "-", "--format", "json", "--progress", "--set", "case.units.0.maxMw=120");

        JsonNode result = Json.MAPPER.readTree(ended.out());
        assertThat(result.at("/solutions/0/cost").asDouble()).isCloseTo(1800, within(1e-6));
        assertThat(result.at("/unitIds/1").asString()).isEqualTo("gas");
        assertThat(ended.errors()).startsWith("[-----").endsWith(" \r");
        assertThat(ProgressBar.line(new Progress(0.5, 0, 1200.0, 1100.0), 3))
                .isEqualTo("[##########----------]  50 %    3 s  best 1,200.00  bound 1,100.00");
    }

    @Test
    void writesTablesOfAnyPointOfAFront() throws IOException {
        Path workbook = folder.resolve("front.XLSX");
        String front = "--set=study={\"objective\": \"cost-emission\", \"frontPoints\": 3}";

        assertThat(run("solve", "-", front, "-f", "csv", "--solution", "2", "--decimal-comma")
                        .out())
                .contains("1;150;50;100");
        assertThat(run("solve", "-", front, "-f", "csv", "--table", "front").out())
                .hasLineCount(4);
        assertThat(run("solve", "-", front, "-o", workbook.toString()).out())
                .contains("3 points", "cost 2,500.00 EUR, emission 200");
        try (var sheets = new ReadableWorkbook(workbook.toFile())) {
            assertThat(sheets.getSheets().map(sheet -> sheet.getName())).contains("Schedule", "Front");
        }
    }

    @Test
    void knowsAFileByItsContent() throws IOException {
        Path workbook = folder.resolve("case.json");
        try (OutputStream out = Files.newOutputStream(workbook)) {
            XlsxWriter.write(CaseWorkbook.of(Examples.request("valve-13"), false), out);
        }
        assertThat(run("solve", workbook.toString()).out()).contains("17,963.83");

        in = Files.readAllBytes(Path.of("docs/samples/four_bus.m"));
        assertThat(run("solve", "-", "--network").out()).contains("3 buses", "optimal");
        assertThat(run("solve", "-", "-f", "json").out()).contains("The network is left out");
        assertThat(run("solve", "-", "-f", "csv").errors()).contains("The network is left out");

        in = Files.readAllBytes(Path.of("docs/samples/pglib-uc.json"));
        assertThat(run("solve", "-", "-f", "json").out()).contains("\"unitsOn\"");
    }

    @Test
    void anInfeasibleCaseSaysWhyAndWritesNoTable() {
        Path table = folder.resolve("schedule.csv");

        Programs.Ended ended = run("solve", "-", "-s", "case.demandMw=230", "-o", table.toString());

        assertThat(ended.status()).isEqualTo(3);
        assertThat(ended.out()).contains("infeasible", "30 MW");
        assertThat(table).doesNotExist();
    }

    @Test
    void aSolveThatIsStoppedBeforeItsFirstScheduleIsUnsolved() {
        interrupted = true;

        assertThat(run("solve", "examples/two-farms-1800.json").status()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve                                      | FILE
            slove x                                    | solve
            solve absent.json                          | no such file
            solve docs                                 | cannot be read
            solve docs/samples/units.csv               | put the tables in a workbook
            solve package.json                         | /case: case is required
            solve - --network                          | Use --set
            solve - -s solver.gpa=1                    | Did you mean gap?
            solve - -s case.units.2.maxMw=1            | count from 0
            solve - -s gap                             | equals sign
            solve - -f pdf                             | --format
            solve - -o result.pdf                      | Add --format
            solve - -o absent/result.csv               | cannot be written
            solve - --table costs                      | apply to csv and xlsx
            solve - -f csv --table flows               | has no table flows
            solve - -f csv --solution 1                | has 1 solution
            solve docs/samples/four_bus.m -i netwrok=1 | Did you mean network?
            """)
    void badInputIsTwoWithTheFixAndNoOutput(String line, String advice) {
        Programs.Ended ended = run(line.split(" "));

        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.errors()).contains(advice).doesNotContain("\tat ");
        assertThat(ended.out()).isEmpty();
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path file = Files.writeString(folder.resolve("case.json"), TWO_UNITS);

        assertThat(run("solve", file.toString(), "-o", folder + "/./case.json").status())
                .isEqualTo(2);
        assertThat(Files.readString(file)).isEqualTo(TWO_UNITS);
    }

    @Test
    void brokenJsonHasItsPlaceAndALimitItsVariable() {
        variables.put("WINDLASS_LIMITS_UNITS", "1");
        assertThat(run("solve", "-").errors()).contains("The limit is 1 (WINDLASS_LIMITS_UNITS)");

        in = "{\"name\": \"a\",\n \"name\": \"b\"}".getBytes(UTF_8);
        assertThat(run("solve", "-", "-s", "name=c").errors()).contains("Line 2", "twice");
    }

    @Test
    void aGapIsNeverRoundedDown() {
        assertThat(Stream.of(0.0, 1e-15, 0.001201, 0.5).map(Summary::percent))
                .containsExactly("0 %", "0.0000001 %", "0.13 %", "50 %");
    }

    @Test
    void settingsAloneStillStartTheService() {
        assertThat(Commands.areAskedFor()).isFalse();
        assertThat(Commands.areAskedFor("--server.port=9000", "--debug")).isFalse();
        assertThat(Commands.areAskedFor("--server.port=9000", "--help")).isTrue();
        assertThat(run("--help").out()).contains("solve", "--server.port");
        assertThat(run("solve", "--help").out()).contains("--format", "proven infeasible");
        assertThat(run("--version").out()).matches("Windlass \\d\\S+\\R");
    }

    private Programs.Ended run(String... args) {
        var out = new ByteArrayOutputStream();
        var errors = new StringWriter();
        var terminal = new Terminal(
                new ByteArrayInputStream(in), out, new PrintWriter(errors), false, false, variables, () -> interrupted);
        return new Programs.Ended(Commands.run(terminal, args), out.toString(UTF_8), errors.toString());
    }
}
