package dev.windlass.exchange.cases;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Table;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds what each column of a table of units holds, and in which unit. */
final class UnitColumns {
    /** No unit is this large per unit. */
    private static final double SURELY_MEGAWATTS = 30;

    private UnitColumns() {}

    static Columns of(Table table, Features features) {
        Upload upload = table.upload();
        Columns columns = Columns.bind(table, UnitNames::find, UnitNames.FIELDS, features);
        Letters.settle(columns);
        columns.require("minMw", "Pmin");
        columns.require("maxMw", "Pmax");
        upload.stopIfFaulty();
        Conversion conversion = new Conversion(upload, limitsArePerUnit(columns));
        columns.paths().stream().filter(UnitColumns::holdsFigures).forEach(path -> columns.convert(path, conversion));
        checkOneUnit(columns, "cost");
        checkOneUnit(columns, "emission");
        Draft.checkCount(
                count(columns, ".mw"),
                "cost point",
                "cost-points",
                upload.limits().costPoints());
        Draft.checkCount(
                count(columns, ".fromMw"), "zone", "zones", upload.limits().zones());
        columns.paths().stream()
                .filter(path -> path.matches("(cost|prohibitedZones)\\b.*\\.\\d+\\..*"))
                .forEach(path -> columns.require(partner(path), "like its partner"));
        CommitmentColumns.requireTiers(columns);
        table.accountFor(columns.used());
        upload.stopIfFaulty();
        if (columns.paths().stream()
                .anyMatch(path ->
                        path.startsWith(UnitNames.RAMP) && columns.unit(path).isEmpty())) {
            upload.warn("Ramps were read per hour. If they are per minute, put (MW/min) in their headings.");
        }
        upload.options()
                .baseMva()
                .ifPresent(base ->
                        upload.warn("Coefficients whose headings name no MW were converted from per unit, on a base of "
                                + plain(base) + " MVA."));
        return columns;
    }

    static boolean holdsFigures(String path) {
        return !path.equals("id") && !path.equals("bus") && !CommitmentColumns.isState(path);
    }

    private static String partner(String path) {
        Map<String, String> partners = Map.of("mw", "cost", "cost", "mw", "fromMw", "toMw", "toMw", "fromMw");
        return path.substring(0, path.lastIndexOf('.') + 1) + partners.get(Draft.lastStep(path));
    }

    private static int count(Columns columns, String ending) {
        return (int)
                columns.paths().stream().filter(path -> path.endsWith(ending)).count();
    }

    /** Papers with per-unit coefficients print their limits either way. */
    private static boolean limitsArePerUnit(Columns columns) {
        Table table = columns.table();
        Options options = table.upload().options();
        if (options.text(Option.POWER_UNIT).isPresent()
                || options.baseMva().isEmpty()
                || !columns.unit("maxMw").isEmpty()) {
            return options.text(Option.POWER_UNIT)
                    .map("pu"::equals)
                    .orElse(columns.unit("maxMw").equals("pu"));
        }
        int column = columns.column("maxMw");
        Numbers numbers =
                Numbers.of(table, IntStream.range(0, table.width()).boxed().toList());
        if (table.rows()
                .noneMatch(row -> numbers.orNaN(row, column, () -> table.place(row, column)) > SURELY_MEGAWATTS)) {
            table.upload()
                    .fault(FileFault.at(
                                    table.headingPlace(column),
                                    "The limits may be in MW or per unit. Say which with the option powerUnit: mw or pu.")
                            .settledBy(Option.POWER_UNIT));
        }
        return false;
    }

    private static void checkOneUnit(Columns columns, String curve) {
        String first = "";
        for (String path : columns.paths()) {
            boolean inCurve = path.matches(curve + "\\.(constant|linear|quadratic|.*Amplitude|points.*cost)")
                    || path.matches("commitment\\..*" + (curve.equals("cost") ? "[cC]ost" : "Emission"));
            String counts =
                    inCurve && columns.table().assigned(columns.column(path)).isEmpty()
                            ? Conversion.numerator(columns.unit(path))
                            : "";
            if (first.isEmpty()) {
                first = counts;
            } else if (!counts.isEmpty() && !counts.equals(first)) {
                columns.table()
                        .upload()
                        .fault(
                                columns.table().headingPlace(columns.column(path)),
                                "This " + curve + " coefficient is in " + quoted(counts) + ", but an earlier one is in "
                                        + quoted(first) + ". Convert them to one unit.");
            }
        }
        if (curve.equals("cost") && first.matches(".*(btu|gj|cal)")) {
            columns.table()
                    .upload()
                    .warn("The cost curves give heat (" + first
                            + "), not money. Multiply them by each unit's fuel price.");
        }
    }
}
