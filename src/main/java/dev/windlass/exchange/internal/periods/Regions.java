package dev.windlass.exchange.internal.periods;

import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.text.Words;
import dev.windlass.model.rules.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The option {@code regions}: whether loads by region are summed or given to buses, and which of them count. */
final class Regions {
    private static final String SUM = "sum";
    private static final String BUSES = "buses";
    static final int MOST_OFFERED = 60;
    /** Published totals are rounded apart from their parts. */
    private static final double ROUNDING = 1e-3;
    /** Fewer loads than these may add up to another by chance. */
    private static final int FEWEST_PARTS = 4;

    private static final Predicate<String> NAMES_TOTAL =
            Words.any("\\w*total|sum|summe|gesamt|system|rto|iso|all|national");

    private final Upload upload;
    private final List<String> values;

    Regions(Upload upload) {
        this.upload = upload;
        values = upload.options().all(Option.REGIONS);
    }

    boolean isSet() {
        return !values.isEmpty();
    }

    boolean toBuses() {
        return values.contains(BUSES);
    }

    /** Those that the option names, or all if it names none. */
    List<String> chosen(Collection<String> names) {
        List<String> named = values.stream()
                .filter(value -> !value.equals(SUM) && !value.equals(BUSES))
                .toList();
        named.stream().filter(name -> !names.contains(name)).findFirst().ifPresent(name -> {
            throw Options.wrong(Option.REGIONS, name, "sum, buses, or one of " + Wording.some(List.copyOf(names)));
        });
        return names.stream()
                .filter(name -> named.isEmpty() || named.contains(name))
                .toList();
    }

    /** @param finding what the table seems to hold */
    static RefusedFileException question(Place place, String finding, Collection<String> names) {
        return FileFault.at(
                        place,
                        finding
                                + " Say what to do with the option regions: sum, buses to give each to the bus of its name, or the name of one to read.")
                .settledBy(
                        Option.REGIONS,
                        Stream.concat(Stream.of(SUM, BUSES), names.stream().limit(MOST_OFFERED))
                                .toList())
                .refusal();
    }

    /** The load that is the sum of all others. */
    static Optional<String> total(Map<String, double[]> loads) {
        double[] all = sum(loads.values());
        return loads.keySet().stream()
                .filter(name -> loads.size() > (NAMES_TOTAL.test(name) ? 1 : FEWEST_PARTS))
                .filter(name -> {
                    double[] load = Objects.requireNonNull(loads.get(name));
                    int[] known = IntStream.range(0, all.length)
                            .filter(t -> Double.isFinite(all[t]))
                            .toArray();
                    return known.length > 0
                            && Arrays.stream(known)
                                    .allMatch(t -> Math.abs(all[t] - 2 * load[t])
                                            <= ROUNDING * Math.abs(load[t])
                                                    + (NAMES_TOTAL.test(name) ? loads.size() / 2.0 : 0));
                })
                .findFirst();
    }

    /** Leaves out a total, which would count twice. */
    Map<String, double[]> parts(Map<String, double[]> loads, Place place) {
        Map<String, double[]> parts = new LinkedHashMap<>(loads);
        total(loads).ifPresent(name -> {
            parts.remove(name);
            upload.warn(quoted(name) + " is the sum of the other loads, and was not added to them.");
        });
        parts.keySet().stream()
                .filter(name -> parts.size() > 1 && NAMES_TOTAL.test(name) && !values.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw FileFault.at(
                                    place,
                                    quoted(name)
                                            + " is named like a total, but is not the sum of the other loads. Name each one to read with the option regions, which may be repeated.")
                            .settledBy(
                                    Option.REGIONS,
                                    loads.keySet().stream().limit(MOST_OFFERED).toList())
                            .refusal();
                });
        return parts;
    }

    /** In decimal, so that the total has the file's digits. */
    static double[] sum(Collection<double[]> loads) {
        return IntStream.range(0, loads.iterator().next().length)
                .mapToDouble(t -> loads.stream().allMatch(load -> Double.isFinite(load[t]))
                        ? loads.stream()
                                .map(load -> BigDecimal.valueOf(load[t]))
                                .reduce(BigDecimal.ZERO, (a, b) -> a.add(b, MathContext.DECIMAL128))
                                .doubleValue()
                        : Double.NaN)
                .toArray();
    }
}
