package dev.windlass.exchange.internal.units;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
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
    private static final List<String> LATIN = List.of("a", "b", "c");
    private static final List<String> GREEK = List.of("alpha", "beta", "gamma");

    private Letters() {}

    static void settle(Columns columns) {
        boolean latinEmit = LATIN.stream().anyMatch(letter -> Conversion.isMass(columns.unit(letter)));
        boolean greekCost = greekAreCost(columns, latinEmit);
        polynomial(columns, latinEmit ? "emission" : "cost", LATIN);
        polynomial(columns, greekCost ? "cost" : "emission", GREEK);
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
            columns.ask(
                    columns.column(letter),
                    "This letter may be a valve-point or an emission coefficient. Give its field with the option column.",
                    meanings);
            columns.drop(letter);
        }
    }

    /** Papers keep α, β, γ for emission, and textbooks use them for cost. Their units decide, or else whether a cost is lacking. */
    private static boolean greekAreCost(Columns columns, boolean latinEmit) {
        if (GREEK.stream()
                .map(columns::unit)
                .anyMatch(unit ->
                        Conversion.isMoney(unit) || Conversion.numerator(unit).matches(".*(btu|gj)"))) {
            return true;
        }
        Options options = columns.table().upload().options();
        return GREEK.stream()
                        .noneMatch(letter -> Conversion.isMass(columns.unit(letter))
                                || (columns.has(letter)
                                        && columns.heading(letter).key().startsWith("emission")))
                && (latinEmit || LATIN.stream().noneMatch(columns::has))
                && columns.paths().stream().noneMatch(path -> path.startsWith("cost."))
                && (latinEmit || options.text(Option.EMISSION_ORDER).isEmpty());
    }

    private static void polynomial(Columns columns, String curve, List<String> letters) {
        Option option = curve.equals("cost") ? Option.COST_ORDER : Option.EMISSION_ORDER;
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
                                    + ": constant-first or quadratic-first."
                                    + (letters.equals(GREEK)
                                                    && option == Option.COST_ORDER
                                                    && columns.unit(first).isEmpty()
                                            ? " If they give emission, set emissionOrder instead."
                                            : ""))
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
