package dev.windlass.model.json;

import static dev.windlass.model.rules.Wording.quoted;
import static java.util.Objects.requireNonNull;

import dev.windlass.model.Series;
import dev.windlass.model.Vector;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Wording;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.exc.StreamReadException;

/** Builds records straight from a parser's tokens, with no tree in between. Null means that a fault was added. */
final class ValueReader {
    private static final int LONGEST_LIST = 1_000_000;

    /** What an object, a list or a text takes beyond its contents, in words of 8 bytes. */
    private static final int OVERHEAD_WORDS = 6;

    private final JsonParser parser;
    private final Faults faults;
    private final ScalarReader scalars;
    private final GapDefault gapDefault = new GapDefault();
    private long wordsLeft;

    /** @param words how much memory the values may take, in words of 8 bytes */
    ValueReader(JsonParser parser, Faults faults, long words) {
        this.parser = parser;
        this.faults = faults;
        this.scalars = new ScalarReader(parser, faults);
        this.wordsLeft = words;
    }

    /** For JSON that Windlass wrote itself. */
    static Object readTrusted(JsonParser parser, Type type) {
        Faults faults = new Faults();
        Object value = new ValueReader(parser, faults, Long.MAX_VALUE).read(type, "The value");
        faults.throwIfAny();
        return requireNonNull(value);
    }

    @Nullable
    Object read(Type type, String name) {
        spend(parser.currentToken().isNumeric() ? 1 : OVERHEAD_WORDS, 0);
        if (type instanceof ParameterizedType list && list.getRawType().equals(List.class)) {
            return at(JsonToken.START_ARRAY)
                    ? list(list.getActualTypeArguments()[0], name)
                    : scalars.mismatch(name, "a list");
        }
        if (type instanceof ParameterizedType map && map.getRawType().equals(Map.class)) {
            return at(JsonToken.START_OBJECT)
                    ? texts()
                    : scalars.mismatch(name, "an object of texts, such as {\"site\": \"north\"}");
        }
        Class<?> plain = (Class<?>) type;
        if (plain == Series.class) {
            if (parser.currentToken().isNumeric()) {
                double value = scalars.number(name);
                return Series.of(value);
            }
            return at(JsonToken.START_ARRAY)
                    ? Series.of(numbers(name))
                    : scalars.mismatch(name, "a number or a list of numbers");
        } else if (plain == Vector.class) {
            return at(JsonToken.START_ARRAY) ? Vector.of(numbers(name)) : scalars.mismatch(name, "a list of numbers");
        } else if (plain.isRecord()) {
            RecordShape shape = RecordShape.of(plain);
            return at(JsonToken.START_OBJECT)
                    ? object(shape)
                    : scalars.mismatch(name, "an object; its fields are " + String.join(", ", shape.names()));
        }
        return scalars.read(plain, name);
    }

    private List<Object> list(Type element, String name) {
        String entry = "An entry of " + name.replace("An entry", "an entry");
        List<Object> values = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Object value = read(element, entry);
            values.add(value == null ? StandIns.blank(element) : value);
            spend(1, values.size());
        }
        return List.copyOf(values);
    }

    private Map<String, String> texts() {
        Map<String, String> values = new HashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (values.containsKey(name)) {
                throw repeated(name);
            }
            parser.nextToken();
            values.put(name, read(String.class, quoted(name)) instanceof String text ? text : "");
            spend(OVERHEAD_WORDS, values.size());
        }
        return values;
    }

    private StreamReadException repeated(String name) {
        return new StreamReadException(
                parser,
                "The field " + quoted(name) + " appears twice in one object. Keep one.",
                parser.currentTokenLocation());
    }

    private double[] numbers(String name) {
        String entry = "An entry of " + name.replace("An entry", "a row");
        double[] values = new double[8];
        int size = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (size == values.length) {
                values = Arrays.copyOf(values, 2 * size);
            }
            values[size++] = scalars.number(entry);
            spend(1, size);
        }
        return Arrays.copyOf(values, size);
    }

    private Object object(RecordShape shape) {
        List<RecordShape.Field> fields = shape.fields();
        @Nullable Object[] values = new Object[fields.size()];
        BitSet given = new BitSet();
        List<String> unknown = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            int index = shape.indexOf(name);
            if (index >= 0 && given.get(index)) {
                throw repeated(name);
            }
            parser.nextToken();
            if (index >= 0) {
                given.set(index);
                values[index] = field(fields.get(index));
            } else {
                parser.skipChildren();
                if (!shape.ignores(name) && unknown.size() <= Faults.MOST_LISTED) {
                    unknown.add(name);
                }
            }
        }
        unknown.forEach(name -> reportUnknown(name, shape, given));
        for (int i = given.nextClearBit(0); i < fields.size(); i = given.nextClearBit(i + 1)) {
            RecordShape.Field field = fields.get(i);
            if (field.required()) {
                faults.addUnreadable(scalars.pointer() + "/" + field.name(), field.name() + " is required. Add it.");
            }
            values[i] = StandIns.forAbsent(field);
        }
        gapDefault.settle(shape, values, given);
        return shape.build(values);
    }

    private @Nullable Object field(RecordShape.Field field) {
        if (at(JsonToken.VALUE_NULL) && !field.required()) {
            if (!field.takesNull()) {
                faults.addUnreadable(
                        scalars.pointer(), field.name() + " is null. Give it a value, or leave the field out.");
            }
            return StandIns.forUnreadable(field);
        }
        Object value = read(field.type(), field.name());
        return value == null ? StandIns.forUnreadable(field) : value;
    }

    private void reportUnknown(String name, RecordShape shape, BitSet given) {
        List<String> absent = shape.names().stream()
                .filter(other -> !given.get(shape.indexOf(other)))
                .toList();
        Optional<String> meant = Spelling.closest(name, absent);
        String step = Wording.storable(name) ? name : quoted(name).replace("\"", "");
        faults.addUnreadable(
                scalars.pointer() + "/" + step.replace("~", "~0").replace("/", "~1"),
                "There is no field " + quoted(name) + ". "
                        + meant.map(other -> "Did you mean " + other + "?")
                                .orElseGet(() -> "The fields here are " + String.join(", ", shape.names()) + "."));
        meant.ifPresent(other -> faults.markUnreadable(scalars.pointer() + "/" + other));
    }

    /** Stops reading as soon as more of it could only cost memory. */
    private void spend(int words, int listLength) {
        wordsLeft -= words;
        if (wordsLeft < 0 || listLength > LONGEST_LIST) {
            faults.addUnreadable(
                    scalars.pointer(),
                    "The body holds more values than any case within the service's limits (windlass.limits.units, periods and sources). Reading stopped here.");
            faults.throwIfAny();
        } else if (faults.full()) {
            faults.throwIfAny();
        }
    }

    private boolean at(JsonToken token) {
        return parser.currentToken() == token;
    }
}
