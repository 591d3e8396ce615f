package dev.windlass.exchange.internal.equipment;

import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Feature;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.ItemTable;
import dev.windlass.exchange.internal.fields.Rating;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Sheet;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.node.ObjectNode;

/** Reads a table with a row for each store. It may be a table of all generators, if the others' efficiency is 0. */
public final class StorageTable {
    /** One column for both directions. */
    private static final String POWER = "powerMw";

    private static final String CAPACITY = "capacityMwh";
    private static final String DURATION = "durationHours";
    private static final String ROUND_TRIP = "roundTripEfficiency";

    /** An efficiency that does not say whether it is one way's or the round trip's. */
    private static final String UNCLEAR = "efficiency";

    private static final List<String> ONE_WAY = List.of("chargeEfficiency", "dischargeEfficiency");

    /** Each may be given as a share of the capacity, under its name and "Share", or in MWh. */
    private static final List<String> LEVELS = List.of("initial", "min", "final");

    private static final Vocabulary USUAL = new Vocabulary(ItemList.STORAGE.fields(), "mwh?", """
            id name unit store storage battery unitid storageid genuid genid
            number no
            bus busid busno busnumber node
            inService status inservice active
            powerMw power rating ratedpower powerrating pmax pnom
            chargeShare chargeshare
            dischargeShare dischargeshare
            chargeMw charge maxcharge chargepower chargerate charginglimit chargelimit pumpload pumppower pump
            dischargeMw discharge maxdischarge dischargepower dischargerate dischargelimit turbinepower
            capacityMwh capacity energy energycapacity storagecapacity maxenergy emax maxvolume
            durationHours duration durationhours maxhours
            initialMwh initial initialenergy initiallevel initialvolume e0 initialsoc soc0 socinitial initialstateofcharge stateofchargeinitial
            minMwh minenergy minlevel minvolume emin minsoc socmin
            finalMwh final finalenergy finallevel finalvolume finalsoc socfinal
            chargeEfficiency chargingefficiency chargeeff pumpefficiency etac etacharge efficiencystore
            dischargeEfficiency dischargingefficiency dischargeeff turbineefficiency etad etadischarge efficiencydispatch
            roundTripEfficiency roundtripefficiency roundtrip rte cycleefficiency storageroundtripefficiency
            efficiency efficiency eff eta
            lossPerHour selfdischarge standingloss
            costPerMwh cost vom variablecost marginalcost cyclingcost degradationcost
            inflowMw inflow
            maxReserveMw maxreserve reservelimit
            """);

    private final ItemTable table;
    private final Columns columns;

    private StorageTable(ItemTable table) {
        this.table = table;
        this.columns = table.columns();
    }

    /** The unit tells "Capacity (MW)" from "Capacity (MWh)", and a level from a state of charge. */
    public static Optional<String> find(Heading heading) {
        String unit = Conversion.unit(heading);
        return Rating.share(heading, "chargeShare", "dischargeShare")
                .or(() -> USUAL.find(heading))
                .map(path -> {
                    if (path.equals(CAPACITY) && unit.matches("[kmg]w")) {
                        return POWER;
                    } else if (path.equals("id") && unit.matches("[kmg]wh")) {
                        return CAPACITY;
                    }
                    String level = path.replaceFirst("Mwh$", "");
                    return LEVELS.contains(level) && unit.matches("%|pu") ? level + "Share" : path;
                });
    }

    public static void read(Sheet sheet, Draft draft) {
        Features features = draft.features().assuming(Feature.RESERVE, Feature.STORAGE);
        ItemTable.open(ItemList.STORAGE, sheet, StorageTable::find, draft, features)
                .ifPresent(table -> new StorageTable(table).read());
    }

    private void read() {
        if (columns.has("chargeShare") || columns.has("dischargeShare")) {
            columns.require(POWER, "p_nom, since the limits are shares of it");
        } else if (!columns.has(POWER)) {
            columns.require("chargeMw", "Charge (MW), or Power (MW) for both directions");
            columns.require("dischargeMw", "Discharge (MW)");
        }
        if (columns.has(CAPACITY)) {
            columns.drop(DURATION);
        }
        checkEfficiencies();
        for (String level : LEVELS) {
            String path = level + "Mwh";
            if (columns.has(path)
                    && columns.table().assigned(columns.column(path)).isEmpty()
                    && columns.unit(path).isEmpty()
                    && !Rating.isNominal(columns, POWER)
                    && columns.heading(path).key().matches(".*(soc|stateofcharge)(?!.*mwh).*")) {
                ask(
                        path,
                        "A state of charge may be in MWh or a share of the capacity. Put (MWh), (%) or (pu) in the heading.",
                        List.of());
            }
        }
        columns.paths().stream()
                .filter(path -> path.matches(".*(Efficiency|Share)"))
                .forEach(this::settleShare);
        if (columns.has("lossPerHour")
                && !columns.hasOwnHeading("lossPerHour")
                && !columns.unit("lossPerHour").contains("/")) {
            table.upload().warn("Self-discharge was read per hour.");
        }
        if (!columns.has(CAPACITY) && !columns.has(DURATION)) {
            table.upload()
                    .warn("No column gives the energy. Each store needs a capacityMwh before the case can be solved.");
        }
        if (!columns.has("initialMwh") && !columns.has("initialShare")) {
            table.upload()
                    .warn(
                            "No column gives the initial level. Each store needs an initialMwh before the case can be solved.");
        }
        table.read(this::complete);
    }

    private void checkEfficiencies() {
        if (columns.has(UNCLEAR)) {
            ask(
                    UNCLEAR,
                    "The efficiency may be the round trip's or one direction's. Say which in the heading, or with the option column.",
                    List.of(ROUND_TRIP, ONE_WAY.get(0), ONE_WAY.get(1)));
        } else if (columns.has(ROUND_TRIP) && ONE_WAY.stream().anyMatch(columns::has)) {
            ask(
                    ROUND_TRIP,
                    "The table also gives the efficiency of one direction. Keep the round trip's, or both directions'.",
                    List.of());
        }
    }

    /** Figures above 1 can only be per cent. A spreadsheet stores what it shows as 85% as 0.85. */
    private void settleShare(String path) {
        boolean anyLarge = columns.figures(path).anyMatch(figure -> figure > 1);
        boolean anySmall = columns.figures(path).anyMatch(figure -> figure > 0 && figure <= 1);
        if (columns.unit(path).equals("%") && anySmall && !anyLarge) {
            ask(
                    path,
                    "The heading says per cent, but no figure is above 1. If they are shares, put (pu) in its place.",
                    List.of());
        } else if (columns.unit(path).isEmpty() && anyLarge && !anySmall) {
            columns.scale(path, 0.01);
            table.upload()
                    .warn(columns.table().columnPlace(columns.column(path)).say("The figures were read as per cent."));
        }
    }

    private void ask(String path, String cause, List<String> meanings) {
        columns.ask(columns.column(path), cause, meanings);
    }

    private boolean complete(Row row, ObjectNode store) {
        if (store.path(ROUND_TRIP).asDouble(1) == 0 && store.path("chargeMw").asDouble(0) == 0) {
            table.note("Rows that neither charge nor have an efficiency are no stores, and were left out", store);
            return false;
        }
        ItemTable.take(store, POWER).ifPresent(mw -> {
            store.putIfAbsent("chargeMw", Draft.number(mw));
            store.putIfAbsent("dischargeMw", Draft.number(mw));
        });
        ItemTable.take(store, DURATION)
                .ifPresent(hours -> store.putIfAbsent(
                        CAPACITY,
                        Draft.number(Numbers.scaled(store.path("dischargeMw").asDouble(0), hours))));
        for (String direction : List.of("charge", "discharge")) {
            ItemTable.take(store, direction + "Share")
                    .ifPresent(share -> store.set(
                            direction + "Mw",
                            Draft.number(
                                    Numbers.scaled(store.path(direction + "Mw").asDouble(0), Math.abs(share)))));
        }
        ItemTable.take(store, ROUND_TRIP).ifPresent(share -> {
            if (share <= 0 || share > 1) {
                table.upload()
                        .fault(
                                columns.place(row, ROUND_TRIP),
                                "The round trip's efficiency is " + plain(share)
                                        + ", but must be above 0 and at most 1. Give the whole column as shares, or in per cent.");
            }
            ONE_WAY.forEach(path -> store.set(path, Draft.number(Math.sqrt(share))));
            table.upload().warn("The round trip's efficiency was split evenly: each direction has its square root.");
        });
        for (String level : LEVELS) {
            ItemTable.take(store, level + "Share").ifPresent(share -> {
                if (!store.has(CAPACITY) || store.has(level + "Mwh")) {
                    table.upload()
                            .fault(
                                    columns.place(row, level + "Share"),
                                    "A share needs the store's capacity, and no level in MWh beside it.");
                }
                store.set(
                        level + "Mwh",
                        Draft.number(Numbers.scaled(store.path(CAPACITY).asDouble(0), share)));
            });
        }
        requireFilled(row, store, "chargeMw", POWER);
        requireFilled(row, store, "dischargeMw", POWER);
        requireFilled(row, store, CAPACITY, DURATION);
        requireFilled(row, store, "initialMwh", "initialShare");
        return true;
    }

    private void requireFilled(Row row, ObjectNode store, String field, String otherColumn) {
        String path = columns.has(field) ? field : otherColumn;
        if (!store.has(field) && columns.has(path)) {
            table.upload()
                    .fault(
                            columns.place(row, path),
                            "The cell is empty, but needs a number. Write 0 if that is meant.");
        }
    }
}
