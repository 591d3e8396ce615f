package dev.windlass.study.internal.remainder;

import dev.windlass.model.Unit;
import dev.windlass.model.internal.Commitment;
import dev.windlass.model.internal.Storage;
import dev.windlass.model.internal.check.Plants;
import dev.windlass.model.internal.check.StorePeriod;
import dev.windlass.model.internal.check.UnitPeriod;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The units and stores as a plan leaves them at the start of one of its later periods. */
record InitialState(Plants plants, int first) {
    /** The longest time that a request may state, and so long enough for anything. */
    private static final double MOST_HOURS = 1e6;

    /** Only a positive floor keeps a unit on. */
    private static final double LEAST_FLOOR_MW = 1e-6;

    /** @param dispatchCase with its series already cut */
    void writeTo(ObjectNode dispatchCase) {
        for (int i = 0; i < plants.dispatchCase().units().size(); i++) {
            write(plants.unit(first - 1, i).mw(), plants.unit(first, i), (ObjectNode)
                    dispatchCase.path("units").path(i));
        }
        for (int k = 0; k < plants.dispatchCase().storage().size(); k++) {
            write(plants.store(first, k), (ObjectNode)
                    dispatchCase.path("storage").path(k));
        }
    }

    private void write(double lastMw, UnitPeriod next, ObjectNode json) {
        Unit unit = next.unit();
        if (next.wasOn()) {
            json.put("initialMw", withinReach(lastMw, next));
        } else if (unit.commitment() == null) {
            // Ramps act on the output above the minimum, which is 0 during an outage.
            json.put("initialMw", unit.minMw());
        } else {
            json.remove("initialMw");
        }
        Commitment rules = unit.commitment();
        if (rules != null) {
            ObjectNode commitment = json.withObjectProperty("commitment").put("initiallyOn", next.wasOn());
            if (next.hoursUnchanged() <= MOST_HOURS) {
                commitment.put("initialHours", next.hoursUnchanged());
            } else {
                commitment.remove("initialHours");
            }
            // Without ramps initialMw is not read, so nothing else would hold the stop limit.
            if (!plants.ramps() && next.wasOn() && next.on() && lastMw > stopLimitMw(unit)) {
                keepOn(next, json);
            }
        }
    }

    /** A plan keeps its limits only to a tolerance. That hair is taken off, so that the plan's next step stays open. */
    private static double withinReach(double lastMw, UnitPeriod next) {
        Unit unit = next.unit();
        double mw = lastMw;
        if (next.stops()) {
            mw = Math.min(mw, Math.min(stopLimitMw(unit), unit.minMw() + next.largestFallMw()));
        } else if (next.on()) {
            mw = clamp(mw, next.mw() - next.largestRiseMw(), next.mw() + next.largestFallMw());
        }
        return clamp(mw, unit.minMw(), unit.maxMw());
    }

    private static double stopLimitMw(Unit unit) {
        Double limitMw = unit.commitment() == null ? null : unit.commitment().stopLimitMw();
        return limitMw == null ? Double.POSITIVE_INFINITY : limitMw;
    }

    private void keepOn(UnitPeriod next, ObjectNode json) {
        Unit unit = next.unit();
        double floorMw = Math.max(unit.minMw(), LEAST_FLOOR_MW);
        if (unit.requiredMwAt(first) <= 0 && next.mw() >= floorMw - LEAST_FLOOR_MW / 2) {
            ArrayNode floors = json.putArray("requiredMw").add(floorMw);
            IntStream.range(first + 1, plants.dispatchCase().periods())
                    .forEach(t -> floors.add(Math.max(0, unit.requiredMwAt(t))));
        }
    }

    /** The target is spelt out, since an absent one would follow the new initial level. */
    private static void write(StorePeriod next, ObjectNode json) {
        Storage store = next.store();
        json.put("initialMwh", clamp(next.beforeMwh(), store.minMwh(), store.capacityMwh()));
        json.put("finalMwh", store.leastFinalMwh());
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
