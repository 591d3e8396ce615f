package dev.windlass.exchange.cases;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Feature;
import dev.windlass.exchange.internal.fields.Leaf;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.model.Series;
import dev.windlass.model.internal.Contingencies;
import dev.windlass.model.json.Spelling;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/** Reads rows of a name and a value: what the case has once, and the study's and the solver's settings. */
final class SettingsTable {
    private static final Map<String, Leaf> LEAVES = new HashMap<>();

    static {
        for (Leaf leaf : Leaf.OF_REQUEST) {
            LEAVES.put(Heading.key(leaf.path()), leaf);
            LEAVES.put(Heading.key(nameOf(leaf)), leaf);
            LEAVES.putIfAbsent(Heading.key(Draft.lastStep(leaf.path())), leaf);
        }
    }

    private SettingsTable() {}

    static void read(Sheet sheet, Upload upload, Draft draft) {
        Numbers numbers =
                new Numbers(sheet, IntStream.range(0, sheet.size()).mapToObj(sheet::row), List.of(0, 1, 2), upload);
        for (int i = 0; i < sheet.size(); i++) {
            Row row = sheet.row(i);
            int left = row.firstFilled();
            boolean valueFirst = !isSetting(row.text(left)) && isSetting(row.text(left + 1));
            int column = valueFirst ? left : left + 1;
            String name = row.text(valueFirst ? left + 1 : left);
            Leaf leaf = LEAVES.get(Heading.of(name).key());
            if (row.text(column).isEmpty() || (leaf == null && row.text(column).equalsIgnoreCase("value"))) {
                continue;
            }
            Optional<Feature> unasked =
                    leaf == null ? Optional.empty() : draft.features().unasked(nameOf(leaf), Heading.of(name));
            if (leaf == null) {
                String hint = Spelling.closest(
                                name,
                                Leaf.OF_REQUEST.stream()
                                        .map(known -> Draft.lastStep(known.path()))
                                        .toList())
                        .map(meant -> " Did you mean " + meant + "?")
                        .orElse("");
                upload.warn(sheet.place(row, null).say("The setting " + quoted(name) + " was ignored." + hint));
            } else if (unasked.isPresent()) {
                upload.warn(sheet.place(row, null).say(unasked.get().ignored("setting " + quoted(name))));
            } else if (leaf.isText()
                    || !CellText.isMissing(row.text(column))
                    || isNoContingency(leaf, row.text(column))) {
                Place place = sheet.place(row, column);
                ObjectNode holder = Draft.parent(draft.request(), leaf.path());
                if (holder.has(Draft.lastStep(leaf.path()))) {
                    upload.fault(place, name + " is given twice. Keep one.");
                }
                put(holder, leaf, row.text(column), () -> numbers.required(row, column, () -> place));
                draft.origin(Draft.pointer(leaf.path()), path -> place);
            }
        }
    }

    /** As a workbook writes it. */
    static String nameOf(Leaf leaf) {
        return leaf.path().replace("case.", "");
    }

    private static boolean isSetting(String text) {
        return LEAVES.containsKey(Heading.of(text).key());
    }

    /** Elsewhere, "none" stands for an empty cell. */
    private static boolean isNoContingency(Leaf leaf, String text) {
        return leaf.type() == Contingencies.class && text.equalsIgnoreCase(Contingencies.NONE.wireName());
    }

    /** A value of the wrong kind is passed on as text, for the request's reader to explain. */
    private static void put(ObjectNode holder, Leaf leaf, String text, Supplier<Double> number) {
        String field = Draft.lastStep(leaf.path());
        String lower = text.toLowerCase(Locale.ROOT);
        if (leaf.isText()) {
            holder.put(field, CellText.name(text));
        } else if (leaf.type().isEnum()) {
            holder.put(field, lower);
        } else if (leaf.type() == boolean.class || leaf.type() == Boolean.class) {
            holder.putPOJO(
                    field, CellText.truth(text).<Object>map(truth -> truth).orElse(text));
        } else if (leaf.isSeries()) {
            holder.putPOJO(field, Series.of(number.get()));
        } else if (leaf.type() == long.class && text.matches("-?\\d{1,19}")) {
            holder.put(field, new BigDecimal(text));
        } else {
            holder.set(field, Draft.number(number.get()));
        }
    }
}
