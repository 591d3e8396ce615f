package dev.windlass.model.json;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.model.WireNamed;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Wording;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads the token under a parser as a number, a truth value, text or a choice. Null means that a fault was added. */
final class ScalarReader {
    private static final Map<Class<?>, Class<?>> PRIMITIVES = Map.of(
            Double.class, double.class, Integer.class, int.class, Long.class, long.class, Boolean.class, boolean.class);
    private static final Pattern UUID_FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final JsonParser parser;
    private final Faults faults;

    ScalarReader(JsonParser parser, Faults faults) {
        this.parser = parser;
        this.faults = faults;
    }

    static Class<?> unboxed(Class<?> type) {
        return PRIMITIVES.getOrDefault(type, type);
    }

    @Nullable
    Object read(Class<?> boxed, String name) {
        Class<?> type = unboxed(boxed);
        if (type == double.class) {
            double number = number(name);
            return Double.isNaN(number) ? null : number;
        } else if (type == int.class) {
            Long whole = whole(name, Integer.MIN_VALUE, Integer.MAX_VALUE);
            return whole == null ? null : whole.intValue();
        } else if (type == long.class) {
            return whole(name, Long.MIN_VALUE, Long.MAX_VALUE);
        } else if (type == boolean.class) {
            return parser.currentToken().isBoolean()
                    ? Boolean.valueOf(parser.getBooleanValue())
                    : mismatch(name, "true or false");
        } else if (type == String.class) {
            return text(name);
        } else if (type == UUID.class) {
            return isText() && UUID_FORM.matcher(parser.getString()).matches()
                    ? UUID.fromString(parser.getString())
                    : mismatch(name, "a UUID");
        } else if (type.isEnum()) {
            return choice(type, name);
        }
        throw new IllegalArgumentException("JSON cannot be read as " + type);
    }

    /** NaN after a fault. */
    double number(String name) {
        if (!parser.currentToken().isNumeric()) {
            mismatch(name, isText() ? "a number, without quotes and with a decimal point" : "a number");
            return Double.NaN;
        }
        double number = parser.getDoubleValue();
        if (!Double.isFinite(number)) {
            mismatch(name, "a finite number");
            return Double.NaN;
        }
        return number + 0.0; // Turns -0.0 into 0.0, as storing it would.
    }

    private @Nullable Long whole(String name, long least, long most) {
        if (!parser.currentToken().isNumeric()
                || !Double.isFinite(parser.getDoubleValue())
                || parser.getDoubleValue() % 1 != 0) {
            mismatch(name, "a whole number");
            return null;
        }
        try {
            long whole = new BigDecimal(parser.getString()).longValueExact();
            if (least <= whole && whole <= most) {
                return whole;
            }
        } catch (ArithmeticException | NumberFormatException e) {
            // Too large, or a fraction too fine for a double: reported below.
        }
        mismatch(name, "a whole number from " + least + " to " + most);
        return null;
    }

    private @Nullable Object text(String name) {
        if (!isText()) {
            return mismatch(name, "text in quotes");
        }
        return Wording.storable(parser.getString())
                ? parser.getString()
                : mismatch(name, "text without NUL characters or halves of surrogate pairs, which cannot be stored");
    }

    private @Nullable Object choice(Class<?> type, String name) {
        Map<String, Object> choices = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            choices.put(constant instanceof WireNamed named ? named.wireName() : ((Enum<?>) constant).name(), constant);
        }
        Object chosen = isText() ? choices.get(parser.getString()) : null;
        return chosen != null ? chosen : mismatch(name, "one of " + String.join(", ", choices.keySet()));
    }

    private boolean isText() {
        return parser.currentToken() == JsonToken.VALUE_STRING;
    }

    /** Reports the value under the parser, and skips it. */
    @Nullable
    Object mismatch(String name, String expected) {
        String found = switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> quoted(parser.getString());
            default -> quoted(parser.getString()).replace("\"", "");
        };
        faults.addUnreadable(pointer(), name + " is " + found + ", but must be " + expected + ".");
        parser.skipChildren();
        return null;
    }

    String pointer() {
        return parser.streamReadContext().pathAsPointer().toString();
    }
}
