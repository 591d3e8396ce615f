package dev.windlass.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.cases.WorkbookImport;
import dev.windlass.exchange.internal.pglib.PglibImport;
import dev.windlass.exchange.matpower.MatpowerImport;
import dev.windlass.model.Request;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.node.ObjectNode;

/** The file to solve, and the options that say how to read it. Its content tells its kind, whatever its name. */
final class Input {
    private static final String STANDARD_INPUT = "-";
    private static final Pattern MATPOWER = Pattern.compile("\\b(gencost|baseMVA)\\b|\\.(gen|bus)\\s*=|^MATLAB ");
    private static final Set<String> PGLIB_FIELDS = Set.of("thermal_generators", "time_periods");

    /** @param warnings what the import left out or assumed */
    record Read(Request request, List<String> warnings) {}

    @Parameters(
            paramLabel = "FILE",
            description =
                    "A request in JSON, an xlsx workbook, a MATPOWER .m case or a pglib-uc case. - is the standard input.")
    String file = STANDARD_INPUT;

    @Option(names = "--network", description = "Read the file's buses and lines too. Short for --import network=true.")
    boolean network;

    @Option(
            names = {"-i", "--import"},
            paramLabel = "NAME=VALUE",
            description = "An option of the import, such as timeZone=Europe/Berlin. May be repeated.")
    List<String> importOptions = new ArrayList<>();

    @Option(
            names = {"-s", "--set"},
            paramLabel = "FIELD=VALUE",
            description =
                    "Replace a field of the request, such as solver.timeLimitSeconds=10, study.objective=emission or"
                            + " case.units.0.maxMw=500. May be repeated.")
    List<String> changes = new ArrayList<>();

    String name() {
        return file.equals(STANDARD_INPUT) ? "The standard input" : file;
    }

    boolean isAt(Path other) throws IOException {
        return !file.equals(STANDARD_INPUT) && Files.isRegularFile(other) && Files.isSameFile(Path.of(file), other);
    }

    Read read(InputStream standardInput, Limits limits) {
        byte[] json = bytes(standardInput, limits);
        List<String> warnings = List.of();
        Imported imported = imported(new Upload(json, options(), limits));
        if (imported != null) {
            warnings = imported.warnings();
            ObjectNode request = Json.MAPPER.valueToTree(imported);
            json = Json.MAPPER.writeValueAsBytes(request.without("warnings"));
        } else if (network || !importOptions.isEmpty()) {
            throw new BadInput("The file is a request, which --network and --import do not apply to. Use --set.");
        }
        var reader = new StrictReader(limits);
        return new Read(reader.readRequest(changes.isEmpty() ? json : Changes.apply(changes, json, reader)), warnings);
    }

    private byte[] bytes(InputStream standardInput, Limits limits) {
        try (InputStream in = file.equals(STANDARD_INPUT) ? standardInput : Files.newInputStream(Path.of(file))) {
            byte[] bytes = in.readNBytes(limits.bodyBytes());
            if (bytes.length == 0) {
                throw new BadInput(name() + " is empty.");
            } else if (in.read() >= 0) {
                throw new BadInput(name() + " has too many bytes. " + Limits.named("body-bytes", limits.bodyBytes()));
            }
            return bytes;
        } catch (IOException failure) {
            throw new BadInput(name() + " cannot be read: " + BadInput.reason(failure) + ".");
        } catch (InvalidPathException unspellable) {
            throw new BadInput(name() + " cannot be named in this locale. Set LC_ALL=C.UTF-8.");
        }
    }

    private Options options() {
        Map<String, List<String>> given = new LinkedHashMap<>();
        Stream.concat(importOptions.stream(), network ? Stream.of("network=true") : Stream.empty())
                .map(option -> Changes.split("--import", option))
                .forEach(pair -> given.computeIfAbsent(pair.getKey(), name -> new ArrayList<>())
                        .add(pair.getValue()));
        return Options.of(given);
    }

    /** Null for a request, which needs no import. */
    private @Nullable Imported imported(Upload upload) {
        String text = new String(upload.bytes(), ISO_8859_1);
        if (text.startsWith("PK\3\4") || text.startsWith("\320\317\021\340")) {
            return WorkbookImport.read(upload);
        }
        // After a byte-order mark, and the zeros of UTF-16.
        if (Pattern.compile("[\\s\\x00\\x80-\\xFF]*+[{\\[]").matcher(text).lookingAt()) {
            return isPglib(upload.bytes()) ? PglibImport.read(upload) : null;
        } else if (file.endsWith(".json")) {
            return null;
        } else if (file.endsWith(".m") || MATPOWER.matcher(text).find()) {
            return MatpowerImport.read(upload);
        }
        throw new BadInput(name() + " is not a request in JSON, an xlsx workbook, a MATPOWER case or a pglib-uc case."
                + " A single table holds no whole case: put the tables in a workbook.");
    }

    private static boolean isPglib(byte[] json) {
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), json)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.PROPERTY_NAME
                    && !parser.currentName().equals("case")) {
                if (PGLIB_FIELDS.contains(parser.currentName())) {
                    return true;
                }
                parser.nextToken();
                parser.skipChildren();
            }
        } catch (JacksonException unreadable) {
            // The request's reader says where.
        }
        return false;
    }
}
