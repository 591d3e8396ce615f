package dev.windlass.exchange.cases;

import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Sheets;
import dev.windlass.exchange.table.Table;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** Reads one table as the part of a case that it gives. Each method throws {@link RefusedFileException} with the causes. */
public final class TableImports {
    private TableImports() {}

    public static Imported units(Upload upload) {
        Draft draft = new Draft(upload);
        Sheet sheet = Sheets.one(
                upload,
                UnitNames::knows,
                candidate -> Part.UNITS.names(candidate)
                        || (Part.of(candidate).isEmpty() && Table.knownHeadings(candidate, UnitNames::knows) > 2));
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
                },
                true);
    }

    public static Imported periods(Upload upload) {
        Draft draft = new Draft(upload);
        Sheet sheet = Sheets.one(
                upload,
                PeriodNames::knows,
                candidate -> Part.PERIODS.names(candidate)
                        || (Part.of(candidate).isEmpty() && Table.knownHeadings(candidate, PeriodNames::knows) > 1));
        PeriodTable.read(sheet, upload, draft);
        return draft.finish(
                trial -> {
                    // A unit that can take power in and has an emission curve, so that no rule about units is at stake.
                    ObjectNode unit = trial.withObjectProperty("case")
                            .putArray("units")
                            .addObject()
                            .put("id", "?")
                            .put("minMw", -1)
                            .put("maxMw", 0);
                    unit.putObject("cost");
                    unit.putObject("emission");
                },
                false);
    }

    public static Imported losses(Upload upload) {
        Draft draft = new Draft(upload);
        LossTable.read(
                Sheets.spaced(Sheets.one(upload, heading -> false, Part.LOSSES::names), upload),
                upload,
                draft,
                List.of());
        return Imported.of(draft.request(), upload);
    }
}
