package dev.windlass.exchange.internal.units;

import static dev.windlass.model.Figures.plain;
import static dev.windlass.model.rules.Wording.quoted;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.internal.fields.Rating;
import dev.windlass.exchange.internal.text.Topic;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Table;
import dev.windlass.model.rules.Wording;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds what each column of a table of units holds, and in which unit. */
final class UnitColumns {
    /** No unit is this large per unit. */
    static final double SURELY_MEGAWATTS = 30;
    /** No fuel is this cheap for a MWh, and none dearer for a kWh, in dollars or the like. */
    private static final double LIKELY_PER_KWH = 2;

    private final Columns columns;
    private final Set<String> perRating = new HashSet<>();
    private final boolean fuelMakesCost;

    UnitColumns(Table table, Features features) {
        Upload upload = table.upload();
        columns = Columns.bind(table, UnitNames::find, UnitNames.FIELDS, features);
        Letters.settle(columns);
        LimitColumns.bind(columns);
        StartFuel.bind(columns, features);
        fuelMakesCost = FuelColumns.bind(columns);
        table.endWith(columns.used());
        Roster.bind(columns, features);
        checkOtherIds(columns);
        upload.stopIfFaulty();
        // PyPSA's figures are in MW, whatever base its lines have.
        boolean nominal = Rating.isNominal(columns, LimitColumns.size(columns))
                && columns.unit(LimitColumns.size(columns)).isEmpty()
                && upload.options().text(Option.POWER_UNIT).isEmpty();
        Conversion conversion = new Conversion(upload, nominal ? "" : barePower(columns));
        for (String path : columns.paths()) {
            OptionalDouble share = LimitColumns.perRating(columns, path, conversion);
            if (share.isPresent()) {
                perRating.add(path);
                columns.scale(path, share.getAsDouble());
                table.log().note(columns.column(path), "Each figure was also multiplied by the unit's rating.");
            } else if (nominal && path.startsWith("cost.") && columns.unit(path).isEmpty()) {
                columns.scale(path, 1);
            } else if (isField(path) || path.equals(LimitColumns.RATED)) {
                columns.convert(path, conversion);
            }
        }
        FuelColumns.convert(columns, conversion);
        StartFuel.convert(columns, conversion);
        LimitColumns.warnOfSmallMinimum(columns);
        checkOneUnit(columns, "cost", fuelMakesCost);
        checkOneUnit(columns, "emission", false);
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
        table.accountFor(columns.used(), Topic.ofRowsAnd(Topic.COST));
        upload.stopIfFaulty();
        if (columns.paths().stream()
                .anyMatch(path ->
                        path.startsWith(UnitNames.RAMP) && columns.unit(path).isEmpty())) {
            upload.warn("Ramps were read per hour. If they are per minute, put (MW/min) in their headings.");
        }
        upload.options()
                .baseMva()
                .filter(base -> !nominal)
                .ifPresent(base ->
                        upload.warn("Coefficients whose headings name no MW were converted from per unit, on a base of "
                                + plain(base) + " MVA."));
    }

    Columns columns() {
        return columns;
    }

    boolean fuelMakesCost() {
        return fuelMakesCost;
    }

    /** Whether the column's figures are shares of the unit's rating, or per MW of it. */
    boolean isPerRating(String path) {
        return perRating.contains(path);
    }

    /** Whether the column's figures go into a field of the unit as they are. */
    static boolean isField(String path) {
        return !path.equals("id")
                && !path.equals("bus")
                && !path.startsWith("fuel.")
                && !LimitColumns.FIELDS.contains(path)
                && !Roster.FIELDS.contains(path)
                && !StartFuel.holds(path)
                && !CommitmentColumns.isState(path);
    }

    /** Two tables side by side are read as one, so they must list the units alike. */
    private static void checkOtherIds(Columns columns) {
        if (!columns.has("id")) {
            return;
        }
        Table table = columns.table();
        int id = columns.column("id");
        columns.unbound()
                .filter(column ->
                        table.heading(column).text().equals(table.heading(id).text())
                                && columns.used().stream().anyMatch(used -> used > column))
                .filter(column -> table.rows().anyMatch(row -> !row.text(column).equals(row.text(id))))
                .forEach(column -> columns.ask(
                        column,
                        "This column lists other units than column " + Place.letters(id)
                                + ", or lists them in another order. Give each unit's figures in one row.",
                        List.of()));
    }

    private static String partner(String path) {
        Map<String, String> partners = Map.of("mw", "cost", "cost", "mw", "fromMw", "toMw", "toMw", "fromMw");
        return path.substring(0, path.lastIndexOf('.') + 1) + partners.get(Draft.lastStep(path));
    }

    private static int count(Columns columns, String ending) {
        return (int)
                columns.paths().stream().filter(path -> path.endsWith(ending)).count();
    }

    /** The unit of power in the columns that name none; empty for MW. */
    private static String barePower(Columns columns) {
        Options options = columns.table().upload().options();
        String size = LimitColumns.size(columns);
        String unit = columns.unit(size);
        if (options.text(Option.POWER_UNIT).isPresent() || unit.equals("pu")) {
            return options.text(Option.POWER_UNIT).orElse(unit).replace("mw", "");
        } else if (options.baseMva().isPresent() && unit.isEmpty()) {
            askIfPerUnit(columns.table(), columns.column(size));
        }
        return unit.matches("[kg]w") && options.baseMva().isEmpty() ? likeLimits(columns, unit) : "";
    }

    /** Beside limits in kW, a bare coefficient may be per kW or per MW. Only the size of the cost can tell. */
    private static String likeLimits(Columns columns, String unit) {
        Table table = columns.table();
        List<String> bare = columns.paths().stream()
                .filter(path -> isField(path)
                        && !columns.hasOwnHeading(path)
                        && !columns.unit(path).contains("w"))
                .filter(path ->
                        path.matches(".*(Mw|\\.mw|linear|quadratic|valveFrequency|expRate)|ramp.*|prohibitedZones")
                                && !columns.unit(path).startsWith("%"))
                .toList();
        if (bare.isEmpty()) {
            return "";
        }
        String names = Wording.some(
                bare.stream().map(path -> columns.heading(path).text()).toList());
        if (unit.equals("kw")
                && (!bare.contains("cost.linear") || largest(table, columns.column("cost.linear")) <= LIKELY_PER_KWH)) {
            table.upload()
                    .warn(
                            "The limits are in kW, so " + names
                                    + " were read in kW or per kW too. If they are in MW or per MW, set the option powerUnit=mw.");
        } else {
            table.upload()
                    .fault(FileFault.at(
                                    table.headingPlace(columns.column(bare.get(0))),
                                    "The limits are not in MW, and " + names
                                            + " may go by their unit or by MW. Say which with the option powerUnit: "
                                            + unit + " or mw.")
                            .settledBy(Option.POWER_UNIT, List.of(unit, "mw")));
        }
        return unit;
    }

    private static double largest(Table table, int column) {
        Numbers numbers =
                Numbers.of(table, IntStream.range(0, table.width()).boxed().toList());
        return table.rows()
                .mapToDouble(row -> numbers.orNaN(row, column, () -> table.place(row, column)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Papers with per-unit coefficients print their limits either way. */
    private static void askIfPerUnit(Table table, int column) {
        if (largest(table, column) <= SURELY_MEGAWATTS) {
            table.upload()
                    .fault(FileFault.at(
                                    table.headingPlace(column),
                                    "The limits may be in MW or per unit. Say which with the option powerUnit: mw or pu.")
                            .settledBy(Option.POWER_UNIT, List.of("mw", "pu")));
        }
    }

    private static void checkOneUnit(Columns columns, String curve, boolean priced) {
        String first = "";
        for (String path : columns.paths()) {
            boolean inCurve = path.matches(curve + "\\.(constant|linear|quadratic|.*Amplitude|points.*cost)")
                    || (!priced && path.matches("commitment\\..*" + (curve.equals("cost") ? "[cC]ost" : "Emission")));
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
        if (curve.equals("cost") && !priced && first.matches(".*(btu|gj|cal)")) {
            columns.table()
                    .upload()
                    .warn("The cost curves give heat (" + first
                            + "), not money. Add a column Fuel price, or multiply them by it.");
        }
    }
}
