package dev.windlass.model.rules.internal.grid;

import static dev.windlass.model.rules.internal.Warnings.name;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Series;
import dev.windlass.model.StudySettings;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.Contingencies;
import dev.windlass.model.internal.Network;
import dev.windlass.model.internal.Penalties;
import dev.windlass.model.internal.Storage;
import dev.windlass.model.rules.internal.renewable.ForecastWarnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What this package's rules allow, but may be a slip. */
public final class GridWarnings {
    /** Only a flywheel leaks more of its energy in an hour. */
    private static final double HIGH_LOSS_PER_HOUR = 0.05;

    private GridWarnings() {}

    public static List<String> ofCase(DispatchCase dispatchCase) {
        List<String> warnings = new ArrayList<>();
        ofUnits(dispatchCase.units(), warnings);
        ofStorage(dispatchCase.storage(), warnings);
        Penalties penalties = dispatchCase.penalties();
        if (penalties != null) {
            ofPenalties(dispatchCase, penalties, warnings);
        }
        name(
                lines(dispatchCase),
                Network.Line::id,
                line -> line.limitMw() != null && line.limitMw() == 0,
                "A limitMw of 0 allows no flow at all. Leave it out if these lines have no limit",
                warnings);
        return warnings;
    }

    public static List<String> ofStudy(DispatchCase dispatchCase, StudySettings study) {
        List<String> warnings = new ArrayList<>(ForecastWarnings.of(dispatchCase, study));
        Double reservePrice = dispatchCase.softened().reservePerMwh();
        if (reservePrice != null && !exceeds(dispatchCase.reserveMw(), 0) && study.uncoveredProbability() == null) {
            warnings.add("reservePerMwh has no effect, because no period has a reserveMw.");
        } else {
            ofPrice("reservePerMwh", reservePrice, "reserve may fall short", warnings);
        }
        if (study.securedAgainst() != Contingencies.NONE && !limitsALine(dispatchCase)) {
            warnings.add("contingencies has no effect, because no line has a limit.");
        }
        boolean remembers = !dispatchCase.storage().isEmpty() || dispatchCase.hasCommitment();
        if (!study.ramps() && remembers && dispatchCase.periods() > 1) {
            warnings.add(
                    "ramps is false, which lifts the ramp limits only: storage and commitment still tie the periods together.");
        }
        return warnings;
    }

    private static void ofUnits(List<Unit> units, List<String> warnings) {
        name(
                units,
                Unit::id,
                unit -> exceeds(unit.availableMw(), Math.max(0, unit.maxMw())),
                "availableMw cannot raise a unit above its maxMw, which still holds",
                warnings);
        name(
                units,
                Unit::id,
                unit -> unit.commitment() != null
                        && unit.commitment().initiallyOn()
                        && unit.initialMw() != null
                        && unit.initialMw() == 0
                        && unit.minMw() > 0,
                "These units count as running before the first period, although their initialMw is 0. Set initiallyOn to false if they are off",
                warnings);
    }

    private static void ofStorage(List<Storage> storage, List<String> warnings) {
        name(
                storage,
                Storage::id,
                store -> store.lossPerHour() > HIGH_LOSS_PER_HOUR,
                "These stores lose more than 5 % of their energy in an hour. Check that lossPerHour is a share and not in per cent",
                warnings);
        name(
                storage,
                Storage::id,
                store -> (store.chargeMw() == 0 && store.dischargeMw() == 0)
                        || (store.capacityMwh() == store.minMwh() && !exceeds(store.inflowMw(), 0)),
                "A store without power, or without room between minMwh and capacityMwh, can shift no energy",
                warnings);
    }

    private static void ofPenalties(DispatchCase dispatchCase, Penalties penalties, List<String> warnings) {
        if (penalties.equals(new Penalties(null, null, null))) {
            warnings.add("penalties has no price, so every constraint stays hard.");
        }
        ofPrice("unservedPerMwh", penalties.unservedPerMwh(), "demand may go unserved", warnings);
        if (penalties.overloadPerMwh() != null && !limitsALine(dispatchCase)) {
            warnings.add("overloadPerMwh has no effect, because no line has a limit.");
        } else {
            ofPrice("overloadPerMwh", penalties.overloadPerMwh(), "lines may be overloaded", warnings);
        }
    }

    private static void ofPrice(String field, @Nullable Double price, String breach, List<String> warnings) {
        if (price != null && price == 0) {
            warnings.add(field + " is 0, so " + breach + " at no cost. Leave it out to keep the constraint hard.");
        }
    }

    private static boolean limitsALine(DispatchCase dispatchCase) {
        return lines(dispatchCase).stream().anyMatch(line -> line.limitMw() != null);
    }

    private static List<Network.Line> lines(DispatchCase dispatchCase) {
        return dispatchCase.network() == null
                ? List.of()
                : dispatchCase.network().lines();
    }

    private static boolean exceeds(@Nullable Series series, double level) {
        return series != null && Arrays.stream(series.toArray()).anyMatch(value -> value > level);
    }
}
