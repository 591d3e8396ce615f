package dev.windlass.exchange.matpower;

import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.Decoding;
import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Notes;
import dev.windlass.model.CostCurve;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.Commitment;
import dev.windlass.model.internal.Network;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.UnitRules;
import dev.windlass.model.rules.Wording;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads a MATPOWER case as one period, on one bus unless the network is asked for. A unit's id is G and its row in {@code
 * gen}.
 */
public final class MatpowerImport {
    private static final int GEN_BUS = 1;
    private static final int GEN_STATUS = 8;
    private static final int PMAX = 9;
    private static final int PMIN = 10;
    private static final int RAMP_30 = 19;
    private static final int STARTUP = 2;
    private static final int SHUTDOWN = 3;

    private final Upload upload;
    private final CaseFile file;
    private final boolean withNetwork;
    private final Notes notes = new Notes();
    private final Map<String, Place> origins = new HashMap<>();

    private MatpowerImport(Upload upload) {
        this.upload = upload;
        this.withNetwork = upload.options().is(Option.NETWORK, "true");
        this.file = new CaseFile(Decoding.lenientText(upload.bytes()), withNetwork);
    }

    /** @throws RefusedFileException with the line and the cause */
    public static Imported read(Upload upload) {
        String head = new String(upload.bytes(), 0, Math.min(10, upload.bytes().length), StandardCharsets.ISO_8859_1);
        if (head.startsWith("MATLAB ") || head.startsWith("PK\3\4")) {
            throw FileFault.at(Place.FILE, "The file is binary. Write the case as a .m file with savecase.")
                    .refusal();
        }
        return new MatpowerImport(upload).read();
    }

    private Imported read() {
        upload.warn(
                withNetwork
                        ? "The network follows the DC model, which has no losses, voltages or reactive power."
                        : "The network is left out: all units and loads stand on one bus, with no line limits, losses or reactive power.");
        ObjectNode request = Json.MAPPER.createObjectNode();
        if (file.name() != null) {
            request.put(
                    "name", file.name().substring(0, Math.min(200, file.name().length())));
        }
        ObjectNode dispatchCase = request.putObject("case");
        Buses buses = new Buses(file.table("bus"), withNetwork, notes, upload);
        dispatchCase.putPOJO("demandMw", Series.of(buses.demandMw()));
        dispatchCase.set("units", Json.MAPPER.valueToTree(units(buses)));
        if (withNetwork) {
            Network network = new Branches(file, buses, notes, origins, upload).network();
            dispatchCase.set("network", Json.MAPPER.valueToTree(network));
        }
        notes.warn(upload);
        if (file.hasUnread("dcline")) {
            upload.warn("DC lines are left out, with their losses and costs.");
        }
        upload.stopIfFaulty();
        try {
            new StrictReader(upload.limits()).readRequest(Json.MAPPER.writeValueAsBytes(request));
        } catch (InvalidInputException e) {
            e.faults()
                    .forEach(fault -> upload.fault(FileFault.at(originOf(fault.pointer()), fault.detail())
                            .filling(fault.pointer())));
        }
        file.tables().forEach((table, rows) -> upload.report(() -> ColumnReport.of(table, rows, upload.options())));
        return Imported.of(request, upload);
    }

    /** The line of the file behind a field of the case, where one is known. */
    private Place originOf(String pointer) {
        return origins.getOrDefault(pointer.replaceFirst("(/\\d+)/.*", "$1"), Place.FILE);
    }

    private List<Unit> units(Buses buses) {
        List<Entry> gens = file.table("gen");
        List<Entry> costs = file.table("gencost");
        if (costs.size() == 2 * gens.size()) {
            upload.warn("The second half of gencost prices reactive power, and is left out.");
        } else if (costs.size() != gens.size()) {
            throw Source.refusal(
                    costs.get(0).line(),
                    "gencost has " + Wording.count(costs.size(), "row") + " for "
                            + Wording.count(gens.size(), "generator")
                            + ". It needs one for each, or two with reactive costs.");
        }
        List<Unit> units = new ArrayList<>();
        for (int i = 0; i < gens.size(); i++) {
            Entry gen = gens.get(i);
            Boolean onLiveBus = buses.inService(gen.busAt(GEN_BUS, "GEN_BUS"));
            if (onLiveBus == null) {
                upload.fault(
                        Place.line(gen.line()),
                        "The generator stands at bus " + plain(gen.at(GEN_BUS, "GEN_BUS"))
                                + ", which is not in the table of buses.");
            } else if (gen.at(GEN_STATUS, "GEN_STATUS") <= 0) {
                notes.add("Units out of service are left out", "G" + (i + 1));
            } else if (onLiveBus) {
                origins.put(
                        "/case/units/" + units.size(), Place.line(costs.get(i).line()));
                units.add(unit("G" + (i + 1), gen, costs.get(i)));
            }
            if (units.size() > upload.limits().units()) {
                throw RefusedFileException.tooLarge("The case has too many units in service. "
                        + Limits.named("units", upload.limits().units()));
            }
        }
        if (units.isEmpty()) {
            upload.stopIfFaulty();
            throw Source.refusal(
                    gens.get(0).line(),
                    "No generator is in service: each has a GEN_STATUS of 0, or stands at an isolated bus. Set the status of those that run to 1.");
        }
        return units;
    }

    private Unit unit(String id, Entry gen, Entry cost) {
        double minMw = gen.at(PMIN, "PMIN");
        double maxMw = gen.at(PMAX, "PMAX");
        Double ramp = gen.at(RAMP_30, "RAMP_30") == 0 ? null : 2 * gen.at(RAMP_30, "RAMP_30");
        CostCurve curve = GenCost.curve(cost, minMw, maxMw, note -> notes.add(note, id));
        String bus = withNetwork ? gen.busAt(GEN_BUS, "GEN_BUS") : null;
        Unit unit = new Unit(
                id,
                minMw,
                maxMw,
                ramp,
                ramp,
                null,
                curve,
                null,
                List.of(),
                null,
                null,
                null,
                null,
                commitment(id, minMw, cost),
                bus);
        Faults faults = new Faults();
        UnitRules.check(unit, upload.limits(), faults);
        faults.toList()
                .forEach(fault -> upload.fault(
                        Place.line((fault.pointer().startsWith("/cost") ? cost : gen).line()), fault.detail()));
        return unit;
    }

    private @Nullable Commitment commitment(String id, double minMw, Entry cost) {
        double startCost = cost.at(STARTUP, "STARTUP");
        double stopCost = cost.at(SHUTDOWN, "SHUTDOWN");
        if (!upload.options().is(Option.COMMITMENT, "true")) {
            if (startCost != 0 || stopCost != 0) {
                notes.add("Start-up and shut-down costs are left out, since every unit stays online", id);
            }
            return null;
        } else if (minMw < 0) {
            notes.add("Units that can draw power stay online, with no start-up or shut-down cost", id);
            return null;
        }
        upload.warn("Every unit in service is on at the start, and the file gives no minimum up or down times.");
        List<Commitment.StartCost> startCosts =
                startCost == 0 ? List.of() : List.of(new Commitment.StartCost(0, startCost));
        return new Commitment(true, null, 0, 0, startCosts, stopCost, 0, null, null);
    }
}
