package dev.windlass.exchange.cases;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Settles which coefficient each letter stands for. The literature writes both a + b·P + c·P² and a·P² + b·P + c. */
final class Letters {
    private Letters() {}

    static void settle(Columns columns) {
        polynomial(columns, "cost", List.of("a", "b", "c"), Option.COST_ORDER);
        polynomial(columns, "emission", List.of("alpha", "beta", "gamma"), Option.EMISSION_ORDER);
        List<String> valve = Stream.of("d", "e", "f").filter(columns::has).toList();
        Table table = columns.table();
        if (valve.equals(List.of("d", "e")) || valve.equals(List.of("e", "f"))) {
            columns.rename(valve.get(0), "cost.valveAmplitude");
            columns.rename(valve.get(1), "cost.valveFrequency");
            table.upload()
                    .warn("The columns " + valve.get(0) + " and " + valve.get(1)
                            + " were read as the valve-point term |" + valve.get(0) + "·sin(" + valve.get(1)
                            + "·(Pmin − P))|.");
            return;
        }
        List<String> meanings = List.of(
                "cost.valveAmplitude",
                "cost.valveFrequency",
                "emission.constant",
                "emission.linear",
                "emission.quadratic");
        for (String letter : valve) {
            int column = columns.column(letter);
            table.upload()
                    .fault(FileFault.at(
                                    table.headingPlace(column),
                                    "This letter may be a valve-point or an emission coefficient. Give its field with the option column.")
                            .settledBy(Option.COLUMN, table.choices(column, meanings)));
            columns.drop(letter);
        }
    }

    private static void polynomial(Columns columns, String curve, List<String> letters, Option option) {
        String first = letters.get(0);
        String last = letters.get(2);
        columns.rename(letters.get(1), curve + ".linear");
        if (!columns.has(first) && !columns.has(last)) {
            return;
        }
        Upload upload = columns.table().upload();
        Place place = columns.table().headingPlace(columns.column(columns.has(first) ? first : last));
        boolean firstIsSquare = Conversion.degree(columns.unit(first)) == 2;
        boolean unitsTell = firstIsSquare != (Conversion.degree(columns.unit(last)) == 2);
        Optional<Boolean> told = upload.options().text(option).map("quadratic-first"::equals);
        if (told.isEmpty() && !unitsTell) {
            String middle = " + " + letters.get(1) + "·P + ";
            upload.fault(FileFault.at(
                            place,
                            "The " + curve + " may be " + first + middle + last + "·P² or " + first + "·P²" + middle
                                    + last + ". Say which with the option " + option.key()
                                    + ": constant-first or quadratic-first.")
                    .settledBy(option));
        } else if (unitsTell && told.orElse(firstIsSquare) != firstIsSquare) {
            upload.fault(FileFault.at(
                            place,
                            "The units in the headings contradict the option " + option.key()
                                    + ". Correct one of the two.")
                    .settledBy(option));
        }
        boolean quadraticFirst = unitsTell ? firstIsSquare : told.orElse(false);
        columns.rename(first, curve + (quadraticFirst ? ".quadratic" : ".constant"));
        columns.rename(last, curve + (quadraticFirst ? ".constant" : ".quadratic"));
    }
}
