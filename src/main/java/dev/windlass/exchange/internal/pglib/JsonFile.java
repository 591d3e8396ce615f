package dev.windlass.exchange.internal.pglib;

import dev.windlass.exchange.Decoding;
import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Limits;
import java.nio.charset.StandardCharsets;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Parses an upload as JSON, into a tree no larger than a case within the limits needs. */
final class JsonFile {
    /** A thermal generator with 25 cost points and start costs has fewer. */
    private static final long TOKENS_PER_UNIT = 200;

    private JsonFile() {}

    static JsonNode parse(Upload upload) {
        String head = new String(upload.bytes(), 0, Math.min(4, upload.bytes().length), StandardCharsets.ISO_8859_1);
        if (head.startsWith("\037\213") || head.startsWith("PK\3\4")) {
            throw refusal(Place.FILE, "The file is compressed. Unpack it, and send the .json file.");
        }
        Limits limits = upload.limits();
        long mostTokens = TOKENS_PER_UNIT * limits.units() + 2L * limits.unitPeriods() + 2L * limits.periods();
        JsonMapper mapper = mapper(limits, mostTokens);
        try (JsonParser parser = mapper.createParser(Decoding.text(upload))) {
            try {
                if (parser.nextToken() == null) {
                    throw refusal(Place.FILE, "The file is empty. Send a pglib-uc case, as JSON.");
                }
                JsonNode root = mapper.readTree(parser);
                if (parser.nextToken() != null) {
                    throw refusal(
                            Place.line(parser.currentTokenLocation().getLineNr()),
                            "There is more text after the end of the JSON value. Send one case.");
                }
                return root;
            } catch (JacksonException e) {
                if (parser.currentTokenCount() > mostTokens) {
                    throw RefusedFileException.tooLarge("The file holds more values than a case may. "
                            + Limits.named("unit-periods", limits.unitPeriods()));
                }
                TokenStreamLocation at = parser.currentLocation();
                throw refusal(
                        Place.line(Math.max(1, at.getLineNr())),
                        "The JSON is unreadable near character " + at.getColumnNr()
                                + ". Mend it there, or fetch the file again. " + StrictReader.cause(e, limits));
            }
        }
    }

    private static JsonMapper mapper(Limits limits, long mostTokens) {
        JsonFactory factory = JsonFactory.builder()
                // Python writes NaN; reading it lets the fault name the field.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                // A generator that is listed twice would otherwise replace its namesake.
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(limits.jsonDepth())
                        .maxNameLength(1_000)
                        .maxTokenCount(mostTokens)
                        .build())
                .build();
        return JsonMapper.builder(factory)
                .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .build();
    }

    private static RefusedFileException refusal(Place place, String cause) {
        return FileFault.at(place, cause).refusal();
    }
}
