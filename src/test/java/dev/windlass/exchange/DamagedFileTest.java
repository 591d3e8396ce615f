package dev.windlass.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.windlass.exchange.cases.CaseWorkbook;
import dev.windlass.exchange.cases.TableImports;
import dev.windlass.exchange.cases.WorkbookImport;
import dev.windlass.exchange.export.Grid;
import dev.windlass.exchange.internal.history.ForecastFitter;
import dev.windlass.exchange.internal.pglib.PglibImport;
import dev.windlass.exchange.matpower.MatpowerImport;
import dev.windlass.exchange.wind.WindFitter;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.json.UnreadableJsonException;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.RequestRules;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

/** However a file is damaged, it is either read or refused with a cause. */
class DamagedFileTest {
    private static final int TRIALS = Integer.getInteger("damage.trials", 300);
    private static final List<String> SPLINTERS = List.of(
            ",",
            ";",
            "\n",
            "\"",
            "\t",
            "\0",
            "\1",
            "-",
            ":",
            "(",
            "]",
            "[",
            "{",
            "%",
            "'",
            "=",
            "0",
            "1e999",
            "1e-999",
            "NaN",
            "99999999999",
            "...",
            "ÿ",
            " ",
            "/",
            "<",
            "Total",
            "b0",
            "null");

    private static byte[] damage(byte[] file, Random random) {
        StringBuilder text = new StringBuilder(new String(file, StandardCharsets.ISO_8859_1));
        for (int blows = 1 + random.nextInt(4); blows > 0 && !text.isEmpty(); blows--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 40));
            switch (random.nextInt(12)) {
                case 0 -> text.setLength(at);
                case 1 -> text.setCharAt(at, (char) random.nextInt(256));
                case 2, 3, 4 -> text.delete(at, end);
                case 5, 6 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                default -> text.replace(at, end, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void survives(int trials, Function<Random, byte[]> damaged, Consumer<byte[]> reader) {
        Random random = new Random(7);
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            byte[] file = damaged.apply(random);
            try {
                reader.accept(file);
            } catch (RefusedFileException | InvalidInputException | UnreadableJsonException e) {
                assertThat(e.getMessage()).isNotBlank();
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(
                        "Trial " + trial + ": "
                                + new String(file, 0, Math.min(400, file.length), StandardCharsets.UTF_8),
                        e);
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"units.csv", "periods.csv", "losses.csv", "four_bus.m", "wind.csv", "pglib-uc.json", "vendor.csv"
            })
    void textFiles(String name) {
        Map<String, Function<Upload, Object>> readers = Map.of(
                "units.csv",
                TableImports::units,
                "periods.csv",
                TableImports::periods,
                "vendor.csv",
                TableImports::periods,
                "losses.csv",
                TableImports::losses,
                "four_bus.m",
                MatpowerImport::read,
                "wind.csv",
                WindFitter::fit,
                "pglib-uc.json",
                PglibImport::read);
        byte[] file = Uploads.fixture(name).getBytes(StandardCharsets.UTF_8);

        survives(
                TRIALS,
                random -> damage(file, random),
                bytes -> Uploads.seen(
                        readers.get(name).apply(Uploads.of(bytes, "costOrder=constant-first&timeZone=Europe/Berlin"))));
    }

    @Test
    void aHistory() {
        List<String> lines = Uploads.fixture("history.csv").lines().toList();
        byte[] file =
                (lines.get(0) + "\n" + String.join("\n", lines.subList(230, 484))).getBytes(StandardCharsets.UTF_8);

        survives(
                TRIALS / 10,
                random -> damage(file, random),
                bytes -> Uploads.seen(ForecastFitter.fit(Uploads.of(bytes, ""))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fleet.csv", "storage.csv", "buses.csv", "lines.csv", "links.csv", "four_bus.m"})
    void filesOfARealSystem(String name) {
        Map<String, Function<Upload, Object>> readers = Map.of(
                "fleet.csv",
                TableImports::units,
                "storage.csv",
                TableImports::storage,
                "buses.csv",
                TableImports::buses,
                "lines.csv",
                TableImports::lines,
                "links.csv",
                TableImports::links,
                "four_bus.m",
                MatpowerImport::read);
        byte[] file = Uploads.fixture(name).getBytes(StandardCharsets.UTF_8);

        survives(
                TRIALS,
                random -> damage(file, random),
                bytes -> Uploads.seen(readers.get(name).apply(Uploads.of(bytes, "network=true&commitment=true"))));
    }

    @Test
    void json() throws IOException {
        byte[] file = Files.readAllBytes(Path.of("examples/ieee30-wind-solar.json"));

        survives(
                TRIALS,
                random -> damage(file, random),
                bytes -> RequestRules.warnings(StrictReader.DEFAULT.readRequest(bytes)));
    }

    private static List<Grid> example() throws IOException {
        return CaseWorkbook.of(
                StrictReader.DEFAULT.readRequest(Files.readAllBytes(Path.of("examples/dynamic-wind-10h.json"))));
    }

    @Test
    void workbooksAndTheirParts() throws IOException {
        byte[] file = Uploads.xlsx(example());

        survives(
                TRIALS / 3,
                random -> random.nextInt(3) == 0
                        ? damage(file, random)
                        : repack(file, (name, part) -> random.nextInt(8) == 0 ? damage(part, random) : part),
                bytes -> WorkbookImport.read(Uploads.of(bytes, "")));
    }

    @Test
    void workbooksWithWrongCells() throws IOException {
        List<Grid> grids = example();

        survives(
                TRIALS / 3,
                random -> Uploads.xlsx(grids.stream()
                        .map(grid -> random.nextInt(4) > 0
                                ? grid
                                : new Grid(grid.title(), grid.headings(), grid.size(), i -> {
                                    List<Object> cells =
                                            new ArrayList<>(grid.row().apply(i));
                                    cells.replaceAll(cell -> random.nextInt(30) > 0
                                            ? cell
                                            : random.nextBoolean()
                                                    ? null
                                                    : SPLINTERS.get(random.nextInt(SPLINTERS.size())));
                                    return cells;
                                }))
                        .toList()),
                bytes -> Uploads.seen(WorkbookImport.read(Uploads.of(bytes, ""))));
    }

    @Test
    void aSmallArchiveCannotUnpackPastTheLimit() throws IOException {
        byte[] padded =
                repack(Uploads.xlsx(example()), (name, part) -> name.contains("app.xml") ? new byte[3 << 20] : part);
        ObjectNode limits = Json.MAPPER.valueToTree(Limits.DEFAULT);
        Upload upload = new Upload(
                padded, Options.NONE, Json.MAPPER.treeToValue(limits.put("unpackedBytes", 1 << 20), Limits.class));

        assertThatThrownBy(() -> WorkbookImport.read(upload)).hasMessageContaining("windlass.limits.unpacked-bytes");
    }

    @Test
    void aCellFarOutsideTheSheetOrAnEndlessRowIsRefused() throws IOException {
        byte[] far = repack(
                Uploads.xlsx(example()),
                (name, part) -> new String(part, StandardCharsets.UTF_8)
                        .replace("r=\"B2\"", "r=\"ZZZZZZ2\"")
                        .getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> WorkbookImport.read(Uploads.of(far, ""))).hasMessageContaining("outside the sheet");
        assertThatThrownBy(() -> TableImports.units(Uploads.of("1,".repeat(1 << 20), "")))
                .hasMessageContaining("never ends");
    }

    private static byte[] repack(byte[] workbook, BiFunction<String, byte[], byte[]> change) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(change.apply(entry.getName(), in.getInputStream(entry).readAllBytes()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
