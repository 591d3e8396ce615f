package dev.windlass.exchange.matpower;

import static dev.windlass.model.Figures.plain;

import dev.windlass.exchange.Decoding;
import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Imported;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.exchange.Upload;
import dev.windlass.model.CostCurve;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.model.rules.Limits;
import dev.windlass.model.rules.UnitRules;
import dev.windlass.model.rules.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.node.ObjectNode;

/** Reads a MATPOWER case as one period on one bus. A unit's id is G and its row in {@code gen}. */
public final class MatpowerImport {
    private static final int BUS_I = 1;
    private static final int BUS_TYPE = 2;
    private static final int PD = 3;
    private static final int GS = 5;
    private static final int ISOLATED = 4;
    private static final int GEN_BUS = 1;
    private static final int GEN_STATUS = 8;
    private static final int PMAX = 9;
    private static final int PMIN = 10;
    private static final int RAMP_30 = 19;

    private final Upload upload;
    private final CaseFile file;
    private final Map<Double, Boolean> connected = new HashMap<>();
    private final Map<String, Set<String>> notes = new LinkedHashMap<>();

    private MatpowerImport(Upload upload) {
        this.upload = upload;
        this.file = new CaseFile(Decoding.lenientText(upload.bytes()));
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
                "The network is left out: all units and loads stand on one bus, with no line limits, losses or reactive power.");
        ObjectNode request = Json.MAPPER.createObjectNode();
        if (file.name() != null) {
            request.put(
                    "name", file.name().substring(0, Math.min(200, file.name().length())));
        }
        ObjectNode dispatchCase = request.putObject("case");
        dispatchCase.putPOJO("demandMw", Series.of(demandMw()));
        dispatchCase.set("units", Json.MAPPER.valueToTree(units()));
        notes.forEach((note, ids) -> upload.warn(note + ": " + Wording.some(List.copyOf(ids)) + "."));
        if (file.hasDcLines()) {
            upload.warn("DC lines are left out, with their losses and costs.");
        }
        upload.stopIfFaulty();
        try {
            new StrictReader(upload.limits()).readRequest(Json.MAPPER.writeValueAsBytes(request));
        } catch (InvalidInputException e) {
            e.faults()
                    .forEach(fault -> upload.fault(
                            FileFault.at(Place.FILE, fault.detail()).filling(fault.pointer())));
        }
        return Imported.of(request, upload);
    }

    private double demandMw() {
        BigDecimal demand = BigDecimal.ZERO; // Summed in decimal, so that the total has the file's digits.
        for (Entry bus : file.table("bus")) {
            double number = bus.at(BUS_I, "BUS_I");
            boolean inService = bus.at(BUS_TYPE, "BUS_TYPE") != ISOLATED;
            if (connected.put(number, inService) != null) {
                upload.fault(Place.line(bus.line()), "Bus " + plain(number) + " is listed twice.");
            } else if (!inService) {
                note("Isolated buses are left out, with their load and units", plain(number));
            } else {
                demand = demand.add(BigDecimal.valueOf(bus.at(PD, "PD")), MathContext.DECIMAL128);
                if (bus.at(GS, "GS") != 0) {
                    note("The demand leaves out the shunt conductance GS at these buses", plain(number));
                }
            }
        }
        return demand.doubleValue();
    }

    private List<Unit> units() {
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
            Boolean onLiveBus = connected.get(gen.at(GEN_BUS, "GEN_BUS"));
            if (onLiveBus == null) {
                upload.fault(
                        Place.line(gen.line()),
                        "The generator stands at bus " + plain(gen.at(GEN_BUS, "GEN_BUS"))
                                + ", which is not in the table of buses.");
            } else if (gen.at(GEN_STATUS, "GEN_STATUS") <= 0) {
                note("Units out of service are left out", "G" + (i + 1));
            } else if (onLiveBus) {
                units.add(unit("G" + (i + 1), gen, costs.get(i)));
            }
            if (units.size() > upload.limits().units()) {
                throw RefusedFileException.tooLarge("The case has too many units in service. "
                        + Limits.named("units", upload.limits().units()));
            }
        }
        return units;
    }

    private Unit unit(String id, Entry gen, Entry cost) {
        double minMw = gen.at(PMIN, "PMIN");
        double maxMw = gen.at(PMAX, "PMAX");
        Double ramp = gen.at(RAMP_30, "RAMP_30") == 0 ? null : 2 * gen.at(RAMP_30, "RAMP_30");
        CostCurve curve = GenCost.curve(
                cost,
                minMw,
                maxMw,
                () -> note("Piecewise-linear costs were extended along their end segments to the units' limits", id));
        if (cost.at(2, "STARTUP") != 0 || cost.at(3, "SHUTDOWN") != 0) {
            note("Start-up and shut-down costs are left out, since every unit stays online", id);
        }
        Unit unit = new Unit(id, minMw, maxMw, ramp, ramp, null, curve, null, List.of(), null);
        Faults faults = new Faults();
        UnitRules.check(unit, upload.limits(), faults);
        faults.toList()
                .forEach(fault -> upload.fault(
                        Place.line((fault.pointer().startsWith("/cost") ? cost : gen).line()), fault.detail()));
        return unit;
    }

    private void note(String note, String id) {
        notes.computeIfAbsent(note, key -> new LinkedHashSet<>()).add(id);
    }
}
