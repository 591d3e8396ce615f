package dev.windlass.exchange.cases;

import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.equipment.BusTable;
import dev.windlass.exchange.internal.equipment.LineTable;
import dev.windlass.exchange.internal.equipment.LinkTable;
import dev.windlass.exchange.internal.equipment.StorageTable;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Feature;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.Surroundings;
import dev.windlass.exchange.internal.periods.PeriodNames;
import dev.windlass.exchange.internal.periods.PeriodTable;
import dev.windlass.exchange.internal.units.UnitNames;
import dev.windlass.exchange.internal.units.UnitTable;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Sheets;
import dev.windlass.exchange.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** Reads one table as the part of a case that it gives. Each method throws {@link RefusedFileException} with the causes. */
public final class TableImports {
    private TableImports() {}

    public static Imported units(Upload upload) {
        Draft draft = new Draft(upload, new Features(upload.options()));
        Sheet sheet = sheet(upload, Part.UNITS, UnitNames.known(draft.features()), 3);
        boolean hasCosts = UnitTable.read(sheet, upload, draft);
        if (!hasCosts) {
            upload.warn("No column gives a cost. Each unit needs one before the case can be solved.");
        }
        return draft.finish(
                trial -> {
                    trial.withObjectProperty("case").put("demandMw", 0);
                    if (!hasCosts) {
                        trial.at("/case/units").forEach(unit -> ((ObjectNode) unit).putObject("cost"));
                    }
                    // Buses are checked once the case has its network.
                    trial.at("/case/units").forEach(unit -> ((ObjectNode) unit).remove("bus"));
                },
                true);
    }

    public static Imported periods(Upload upload) {
        Draft draft = new Draft(upload, new Features(upload.options()));
        PeriodTable.read(sheet(upload, Part.PERIODS, PeriodNames.known(draft.features()), 2), upload, draft);
        boolean namesEquipment = Stream.of(ItemList.UNITS, ItemList.STORAGE, ItemList.BUSES)
                .anyMatch(list -> draft.request().at(list.pointer()).isArray());
        return namesEquipment ? draft.finishPart() : draft.finish(Surroundings::add, false);
    }

    public static Imported storage(Upload upload) {
        return items(upload, Part.STORAGE, ItemList.STORAGE, StorageTable::find, StorageTable::read);
    }

    public static Imported buses(Upload upload) {
        return items(upload, Part.BUSES, ItemList.BUSES, BusTable::find, BusTable::read);
    }

    public static Imported lines(Upload upload) {
        return items(upload, Part.LINES, ItemList.LINES, LineTable::find, LineTable::read);
    }

    public static Imported links(Upload upload) {
        return items(upload, Part.LINKS, ItemList.LINKS, LinkTable::find, LinkTable::read);
    }

    private static Imported items(
            Upload upload,
            Part part,
            ItemList list,
            Function<Heading, Optional<String>> names,
            BiConsumer<Sheet, Draft> reader) {
        Draft draft = new Draft(upload, new Features(upload.options()).assuming(Feature.values()));
        Sheet sheet = sheet(upload, part, draft.features().known(names), 2);
        reader.accept(sheet, draft);
        upload.stopIfFaulty();
        if (list.in(draft).isEmpty()) {
            upload.fault(sheet.place(), "No row below the headings gives a " + list.noun() + ".");
        }
        return draft.finishPart();
    }

    /** In a workbook, the sheet named for the part, or else one of no other part with enough known headings. */
    private static Sheet sheet(Upload upload, Part part, Predicate<String> known, int leastKnown) {
        return Sheets.one(
                upload,
                known,
                candidate -> part.names(candidate)
                        || (Part.of(candidate).isEmpty() && Table.knownHeadings(candidate, known) >= leastKnown));
    }

    public static Imported losses(Upload upload) {
        Draft draft = new Draft(upload, new Features(upload.options()));
        LossTable.read(
                Sheets.spaced(Sheets.one(upload, heading -> false, Part.LOSSES::names), upload),
                upload,
                draft,
                List.of());
        return Imported.of(draft.request(), upload);
    }
}
