package dev.windlass.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.windlass.exchange.export.Grid;
import dev.windlass.exchange.export.XlsxWriter;
import dev.windlass.model.json.Json;
import dev.windlass.model.rules.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Files for the readers' tests. */
public final class Uploads {
    private Uploads() {}

    /** @param query such as {@code costOrder=constant-first&baseMva=100} */
    public static Upload of(byte[] bytes, String query) {
        Map<String, List<String>> options = Arrays.stream(query.split("&"))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.groupingBy(
                        pair -> pair[0], Collectors.mapping(pair -> pair[1], Collectors.toList())));
        return new Upload(bytes, Options.of(options), Limits.DEFAULT);
    }

    public static Upload of(String text, String query) {
        return of(text.getBytes(StandardCharsets.UTF_8), query);
    }

    /** As a client would see it. */
    public static JsonNode seen(Object answer) {
        return Json.MAPPER.readTree(Json.MAPPER.writeValueAsBytes(answer));
    }

    /** JSON written with apostrophes. */
    public static JsonNode json(String text) {
        return Json.MAPPER.readTree(text.replace('\'', '"'));
    }

    public static List<FileFault> faults(Runnable reading) {
        RefusedFileException refusal = catchThrowableOfType(RefusedFileException.class, reading::run);
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.faults();
    }

    public static Grid grid(String title, Object[]... rows) {
        return new Grid(
                title,
                Arrays.stream(rows[0]).map(String::valueOf).toList(),
                rows.length - 1,
                i -> Arrays.asList(rows[i + 1]));
    }

    public static Object[] row(Object... cells) {
        return cells;
    }

    public static byte[] xlsx(List<Grid> grids) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            XlsxWriter.write(grids, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static String fixture(String name) {
        try {
            return Files.readString(Path.of("docs/samples", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
