package dev.windlass.model.json;

import static java.util.Objects.requireNonNull;

import dev.windlass.model.Request;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.RequestRules;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Reads a client's JSON, in UTF-8, UTF-16 or UTF-32, as a record. A component is required unless it is {@code @Nullable}
 * or {@code @WhenAbsent}. Each method throws {@link UnreadableJsonException} for text that is not JSON, and {@link
 * InvalidInputException} with every fault otherwise. Thread-safe.
 */
public final class StrictReader {
    public static final StrictReader DEFAULT = new StrictReader(Limits.DEFAULT);

    /** What a line takes with its three names; a bus or a link takes less. */
    private static final int WORDS_PER_BRANCH = 30;

    private final Limits limits;
    private final JsonFactory factory;

    public StrictReader(Limits limits) {
        this.limits = limits;
        this.factory = JsonFactory.builder()
                // Python writes NaN; reading it lets the fault name the field.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(limits.jsonDepth())
                        .maxStringLength(100_000)
                        .maxNameLength(1_000)
                        .build())
                .build();
    }

    /** A request that keeps every rule and limit. */
    public Request readRequest(byte[] json) {
        return read(json, Request.class, (request, faults) -> RequestRules.check(request, limits, faults));
    }

    /** Checks the shape alone. */
    public <T extends Record> T read(byte[] json, Class<T> type) {
        return read(json, type, (value, faults) -> {});
    }

    /** @param rules run even if some fields are unreadable: see {@link Faults} */
    public <T extends Record> T read(byte[] json, Class<T> type, BiConsumer<T, Faults> rules) {
        Faults faults = new Faults();
        T value = type.cast(parse(json, type, faults));
        boolean hasStandIns = faults.count() > 0;
        try {
            if (value != null) {
                rules.accept(value, faults);
            }
        } catch (RuntimeException e) {
            // A rule that trips over a stand-in must not hide the fault behind it.
            if (!hasStandIns) {
                throw e;
            }
        }
        faults.throwIfAny();
        return requireNonNull(value);
    }

    private @Nullable Object parse(byte[] json, Class<?> type, Faults faults) {
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), json)) {
            try {
                if (parser.nextToken() == null) {
                    throw new StreamReadException(parser, "The body is empty. Send a JSON object.");
                }
                Object value = new ValueReader(parser, faults, words()).read(type, "The body");
                if (parser.nextToken() != null) {
                    throw new StreamReadException(
                            parser,
                            "There is more text after the end of the JSON value. Send one object.",
                            parser.currentTokenLocation());
                }
                return value;
            } catch (JacksonException e) {
                TokenStreamLocation at =
                        e.getLocation() == null || e.getLocation().getLineNr() < 1
                                ? parser.currentLocation()
                                : e.getLocation();
                throw new UnreadableJsonException(
                        cause(e, limits), Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()));
            }
        } catch (JacksonException e) {
            throw new UnreadableJsonException("The encoding is unknown. Save the file as UTF-8.", 1, 1);
        }
    }

    /** Room for the largest weather and cost curves at once, with a loss matrix or a network. */
    private long words() {
        long lossMatrix = (long) limits.lossUnits() * limits.lossUnits();
        // Each share of demand has its bus price in the result.
        long network =
                WORDS_PER_BRANCH * ((long) limits.buses() + limits.lines() + limits.links()) + limits.resultValues();
        return Math.max(lossMatrix, network)
                + 3L * limits.sources() * limits.periods()
                + 4L * limits.unitPeriods()
                + 1_000_000;
    }

    /** Jackson's message, without its advice to programmers. */
    public static String cause(JacksonException e, Limits limits) {
        String message = String.valueOf(e.getOriginalMessage());
        if (message.contains("nesting depth")) {
            return "It is nested too deeply. " + Limits.named("json-depth", limits.jsonDepth());
        } else if (message.contains("Invalid UTF-")) {
            return "The text is not valid Unicode. Save the file as UTF-8.";
        } else if (message.contains("comment")) {
            return "JSON has no comments. Remove this one.";
        }
        return message.replaceAll("(?s), from `[^`]*`| \\((start marker|for \\w+ starting) at .*|: enable `.*", "")
                .replaceAll("\\p{Cntrl}", "?");
    }
}
