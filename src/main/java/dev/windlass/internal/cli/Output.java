package dev.windlass.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.windlass.exchange.export.CsvWriter;
import dev.windlass.exchange.export.Grid;
import dev.windlass.exchange.export.XlsxWriter;
import dev.windlass.model.json.Json;
import dev.windlass.model.rules.Wording;
import dev.windlass.study.StudyResult;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What to write, and where. */
final class Output {
    enum Format {
        SUMMARY,
        JSON,
        CSV,
        XLSX
    }

    @Option(
            names = {"-f", "--format"},
            paramLabel = "FORMAT",
            description = "summary, json, csv or xlsx. By default the output file's extension, or else summary.")
    @Nullable
    Format named;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result here, and print the summary.")
    @Nullable
    Path file;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description =
                    "The one table for csv or xlsx: schedule, front, costs, units, flows, bus-prices, bus-unserved"
                            + " or binding-lines. By default csv has the schedule, and xlsx has all.")
    @Nullable
    String table;

    @Option(
            names = "--solution",
            paramLabel = "N",
            description = "The point of a front for csv or xlsx, counted from 0. By default the compromise.")
    @Nullable
    Integer solution;

    @Option(names = "--decimal-comma", description = "Write csv with decimal commas and semicolons.")
    boolean decimalComma;

    Format format() {
        if (named != null || file == null) {
            return Objects.requireNonNullElse(named, Format.SUMMARY);
        }
        String name = file.toString().toUpperCase(Locale.ROOT);
        return Stream.of(Format.JSON, Format.CSV, Format.XLSX)
                .filter(format -> name.endsWith("." + format))
                .findFirst()
                .orElseThrow(() ->
                        new BadInput("The name " + file + " does not end in .json, .csv or .xlsx. Add --format."));
    }

    /** Before the solve, so that a slip costs no time. */
    void check(Input input, Terminal terminal) throws IOException {
        Format format = format();
        if ((table != null || solution != null) && !isTables()) {
            throw new BadInput("--table and --solution apply to csv and xlsx. Add --format, or leave them out.");
        } else if (decimalComma && format != Format.CSV) {
            throw new BadInput("--decimal-comma applies to csv. Add --format csv, or leave it out.");
        } else if (table != null && !Tables.NAMES.contains(table)) {
            throw new BadInput(
                    "--table is " + Wording.quoted(table) + ". Give one of " + String.join(", ", Tables.NAMES) + ".");
        } else if (file == null) {
            if (format == Format.XLSX && terminal.outWatched()) {
                throw new BadInput("A workbook cannot be shown in a terminal. Add --output FILE.");
            }
        } else if (input.isAt(file)) {
            throw new BadInput("--output is the input file, which would be lost. Name another.");
        } else if (!isWritable(file.toAbsolutePath())) {
            throw new BadInput(
                    file + " cannot be written. Name a file in a folder that exists and that you may write.");
        }
    }

    /** Whether it has something to write. A result without a schedule has no tables. */
    boolean suits(StudyResult result) {
        return !isTables() || !result.solutions().isEmpty();
    }

    void write(Input.Read input, StudyResult result, OutputStream standardOutput) throws IOException {
        // Chosen first, so that a table that the result lacks leaves an earlier file whole.
        List<Grid> grids = isTables() ? Tables.of(input.request(), result, solution, table) : List.of();
        try (var out = new BufferedOutputStream(file == null ? standardOutput : Files.newOutputStream(file))) {
            switch (format()) {
                case SUMMARY -> out.write(Summary.of(input, result).getBytes(UTF_8));
                case JSON -> writeJson(result, input.warnings(), out);
                case CSV -> CsvWriter.write(grids.get(0), decimalComma, out);
                case XLSX -> XlsxWriter.write(grids, out);
            }
        }
    }

    private boolean isTables() {
        return format() == Format.CSV || format() == Format.XLSX;
    }

    private static boolean isWritable(Path file) {
        Path folder = file.getParent();
        return Files.exists(file)
                ? !Files.isDirectory(file) && Files.isWritable(file)
                : folder != null && Files.isDirectory(folder) && Files.isWritable(folder);
    }

    /** The API's result, whose warnings start with the import's. */
    private static void writeJson(StudyResult result, List<String> importWarnings, OutputStream out)
            throws IOException {
        Object document = result;
        if (!importWarnings.isEmpty()) {
            ObjectNode tree = Json.MAPPER.valueToTree(result);
            ArrayNode warnings = tree.putArray("warnings");
            Stream.concat(importWarnings.stream(), result.warnings().stream()).forEach(warnings::add);
            document = tree;
        }
        Json.MAPPER.writer().without(StreamWriteFeature.AUTO_CLOSE_TARGET).writeValue(out, document);
        out.write('\n');
    }
}
