package dev.windlass.exchange.internal.pglib;

import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Fault;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads a pglib-uc case. Its thermal generators come first among the units, and then its renewable ones. */
public final class PglibImport {
    private static final String THERMAL = "thermal_generators";
    private static final String RENEWABLE = "renewable_generators";

    /** The unit's index, if any, and the field of the unit, of its commitment or of the case. */
    private static final Pattern POINTER = Pattern.compile("/case/(?:units/(\\d+)/)?(?:commitment/)?(\\w+).*");

    /** The library's name for each field of a request that it fills. */
    private static final Map<String, String> LIBRARY_NAMES = Map.ofEntries(
            Map.entry("demandMw", "demand"),
            Map.entry("reserveMw", "reserves"),
            Map.entry("units", THERMAL),
            Map.entry("minMw", "power_output_minimum"),
            Map.entry("maxMw", "power_output_maximum"),
            Map.entry("availableMw", "power_output_maximum"),
            Map.entry("rampUpMwPerHour", "ramp_up_limit"),
            Map.entry("rampDownMwPerHour", "ramp_down_limit"),
            Map.entry("initialMw", "power_output_t0"),
            Map.entry("cost", "piecewise_production"),
            Map.entry("initialHours", "time_up_t0 or time_down_t0"),
            Map.entry("minUpHours", "time_up_minimum"),
            Map.entry("minDownHours", "time_down_minimum"),
            Map.entry("startCosts", "startup"),
            Map.entry("startLimitMw", "ramp_startup_limit"),
            Map.entry("stopLimitMw", "ramp_shutdown_limit"));

    private final Upload upload;
    private final Fields file;
    private final List<String> placesOfUnits = new ArrayList<>();
    private final Map<String, List<String>> notes = new LinkedHashMap<>();

    private PglibImport(Upload upload, JsonNode root) {
        this.upload = upload;
        this.file = new Fields(root, "", upload);
    }

    /** @throws RefusedFileException with the place and the cause */
    public static Imported read(Upload upload) {
        JsonNode root = JsonFile.parse(upload);
        if (!root.has(THERMAL) && !root.has("time_periods")) {
            throw FileFault.at(
                            Place.FILE,
                            root.has("case")
                                    ? "This is a Windlass request already. Post it to /api/v1/jobs as it is."
                                    : "This is no pglib-uc case, which is an object with time_periods, demand and thermal_generators. Send one of that library's files.")
                    .refusal();
        }
        return new PglibImport(upload, root).read();
    }

    private Imported read() {
        int periods = periods();
        double[] demandMw = file.series("demand", periods);
        Series reserveMw = file.has("reserves") ? Generators.unlessAllZero(file.series("reserves", periods)) : null;
        List<Unit> units = units(periods);
        upload.stopIfFaulty();

        ObjectNode request = Json.MAPPER.createObjectNode();
        ObjectNode dispatchCase = request.putObject("case");
        dispatchCase.set("demandMw", Json.MAPPER.valueToTree(demandMw));
        dispatchCase.set("units", Json.MAPPER.valueToTree(units));
        if (reserveMw != null) {
            dispatchCase.set("reserveMw", Json.MAPPER.valueToTree(reserveMw));
        }
        try {
            new StrictReader(upload.limits()).readRequest(Json.MAPPER.writeValueAsBytes(request));
        } catch (InvalidInputException e) {
            e.faults().forEach(fault -> upload.fault(placed(fault)));
        }
        List<String> unread = file.unread().distinct().toList();
        if (!unread.isEmpty()) {
            upload.warn("Fields that are no part of the pglib-uc format are left out: " + Wording.some(unread) + ".");
        }
        notes.forEach((note, ids) ->
                upload.warn(note + ": " + Wording.some(ids.stream().distinct().toList()) + "."));
        return Imported.of(request, upload);
    }

    private int periods() {
        double periods = file.number("time_periods");
        if (periods < 1 || periods % 1 > 0) {
            file.fault("time_periods is " + plain(periods) + ", but must be a whole number from 1 up.");
        }
        upload.stopIfFaulty();
        if (periods > upload.limits().periods()) {
            throw RefusedFileException.tooLarge("time_periods is " + plain(periods) + ". "
                    + Limits.named("periods", upload.limits().periods()));
        }
        return (int) periods;
    }

    private List<Unit> units(int periods) {
        Map<String, Fields> thermal = file.members(THERMAL);
        Map<String, Fields> renewable = file.has(RENEWABLE) ? file.members(RENEWABLE) : Map.of();
        int count = thermal.size() + renewable.size();
        if (count > upload.limits().units()) {
            throw RefusedFileException.tooLarge("The case has " + Wording.count(count, "generator") + ". "
                    + Limits.named("units", upload.limits().units()));
        }
        List<Unit> units = new ArrayList<>();
        thermal.forEach((id, generator) -> {
            units.add(Generators.thermal(id, generator, notesOn(id)));
            placesOfUnits.add(generator.place());
        });
        renewable.forEach((id, generator) -> {
            units.add(Generators.renewable(id, generator, periods));
            placesOfUnits.add(generator.place());
        });
        return units;
    }

    private Consumer<String> notesOn(String id) {
        return note -> notes.computeIfAbsent(note, key -> new ArrayList<>()).add(id);
    }

    /** A fault of the request, told by the place in the file that it comes from. */
    private FileFault placed(Fault fault) {
        List<String> path = new ArrayList<>();
        Matcher pointer = POINTER.matcher(fault.pointer());
        if (pointer.matches()) {
            if (pointer.group(1) != null) {
                path.add(placesOfUnits.get(Integer.parseInt(pointer.group(1))));
            }
            if (LIBRARY_NAMES.containsKey(pointer.group(2))) {
                path.add(LIBRARY_NAMES.get(pointer.group(2)));
            }
        }
        String place = path.isEmpty() ? "" : "In " + String.join(", ", path) + ": ";
        return FileFault.at(Place.FILE, place + fault.detail()).filling(fault.pointer());
    }
}
