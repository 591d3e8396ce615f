package dev.windlass.exchange.cases;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.equipment.BusTable;
import dev.windlass.exchange.internal.equipment.LineTable;
import dev.windlass.exchange.internal.equipment.LinkTable;
import dev.windlass.exchange.internal.equipment.SourceKind;
import dev.windlass.exchange.internal.equipment.StorageTable;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Feature;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.periods.PeriodTable;
import dev.windlass.exchange.internal.units.UnitTable;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.Sheets;
import dev.windlass.exchange.table.Table;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a whole case from a workbook with a sheet for each part. */
public final class WorkbookImport {
    private WorkbookImport() {}

    /** @throws RefusedFileException with the causes */
    public static Imported read(Upload upload) {
        List<Sheet> all = Sheets.all(upload, heading -> false);
        Features features = features(all, upload);
        Map<Part, Sheet> sheets = sheets(all, features, upload);
        Draft draft = new Draft(upload, features);
        Function<Part, Optional<Sheet>> sheet = part -> Optional.ofNullable(sheets.get(part));
        sheet.apply(Part.SETTINGS).ifPresent(found -> SettingsTable.read(found, upload, draft));
        sheet.apply(Part.UNITS).ifPresent(found -> UnitTable.read(found, upload, draft));
        sheet.apply(Part.WIND).ifPresent(found -> SourceKind.WIND.read(found, draft));
        sheet.apply(Part.SOLAR).ifPresent(found -> SourceKind.SOLAR.read(found, draft));
        sheet.apply(Part.FORECASTS).ifPresent(found -> ForecastSheet.read(found, draft));
        sheet.apply(Part.STORAGE).ifPresent(found -> StorageTable.read(found, draft));
        sheet.apply(Part.BUSES).ifPresent(found -> BusTable.read(found, draft));
        sheet.apply(Part.LINES).ifPresent(found -> LineTable.read(found, draft));
        sheet.apply(Part.LINKS).ifPresent(found -> LinkTable.read(found, draft));
        sheet.apply(Part.PERIODS).ifPresent(found -> PeriodTable.read(found, upload, draft));
        sheet.apply(Part.LOSSES)
                .filter(WorkbookImport::hasFigures)
                .ifPresent(
                        found -> LossTable.read(found, upload, draft, ItemList.ids(draft.request(), ItemList.UNITS)));
        sheet.apply(Part.CORRELATION).filter(WorkbookImport::hasFigures).ifPresent(found -> {
            Matrix matrix = new Matrix(found, upload);
            matrix.report("correlation", 1);
            matrix.rows(matrix.order(ItemList.sourceIds(draft.request())), 1)
                    .forEach(draft.dispatchCase().putArray("correlation")::addPOJO);
            draft.origin("/case/correlation", path -> found.place());
        });
        return draft.finish(
                trial -> {
                    if (!trial.has("study")) {
                        trial.putObject("study").put("renewables", "expected");
                    }
                },
                true);
    }

    /** A sheet that is headed as Windlass writes it needs no option. */
    private static Features features(List<Sheet> all, Upload upload) {
        Features features = new Features(upload.options());
        for (Sheet sheet : all) {
            if (Part.BUSES.names(sheet)
                    && Table.knownHeadings(sheet, heading -> heading.startsWith("demandShare")) > 0) {
                features = features.assuming(Feature.NETWORK);
            } else if (Part.STORAGE.names(sheet) && Table.knownHeadings(sheet, "capacityMwh"::equals) > 0) {
                features = features.assuming(Feature.STORAGE);
            }
        }
        return features;
    }

    private static Map<Part, Sheet> sheets(List<Sheet> all, Features features, Upload upload) {
        if (!Sheets.isWorkbook(upload)) {
            throw FileFault.at(
                            Place.FILE,
                            "The file is not an xlsx workbook. Send a single table to the import for units, periods or losses.")
                    .refusal();
        }
        Map<Part, Sheet> sheets = new EnumMap<>(Part.class);
        for (Sheet sheet : all) {
            Optional<Part> part = Part.of(sheet);
            Optional<Feature> unasked = part.flatMap(Part::feature).filter(feature -> !features.wants(feature));
            if (unasked.isPresent()) {
                upload.warn(sheet.place().say(unasked.get().ignored("sheet")));
            } else if (part.isEmpty() && Part.FORECASTS.names(sheet)) {
                upload.warn(
                        sheet.place()
                                .say(
                                        "The sheet was ignored, since it has no columns id and capacityMw. Forecasts by period go in the sheet Periods."));
            } else if (part.isEmpty()) {
                upload.warn(sheet.place()
                        .say("The sheet was ignored. Those that are read are "
                                + Arrays.stream(Part.values()).map(Part::title).collect(Collectors.joining(", "))
                                + "."));
            } else if (sheets.putIfAbsent(part.get(), sheet) != null) {
                upload.fault(
                        sheet.place(),
                        "An earlier sheet is also named as one for "
                                + part.get().title() + ". Rename or remove one.");
            }
        }
        for (Part part : List.of(Part.UNITS, Part.PERIODS)) {
            if (!sheets.containsKey(part)) {
                upload.fault(
                        Place.FILE,
                        "The workbook has no sheet named " + part.title()
                                + ", or it is empty. Any example's workbook shows the layout.");
            }
        }
        upload.stopIfFaulty();
        return sheets;
    }

    /** A template's matrix has labels alone. */
    private static boolean hasFigures(Sheet sheet) {
        return IntStream.range(
                        sheet.size() > 1 && !Numbers.looksLikeOne(sheet.row(0).text(0)) ? 1 : 0, sheet.size())
                .mapToObj(sheet::row)
                .anyMatch(row -> IntStream.range(0, row.width())
                        .anyMatch(column ->
                                row.isStoredNumber(column) || (column > 0 && Numbers.looksLikeOne(row.text(column)))));
    }
}
