package dev.windlass.exchange.internal.pglib;

import dev.windlass.model.CostCurve;
import dev.windlass.model.Series;
import dev.windlass.model.Unit;
import dev.windlass.model.internal.Commitment;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the library's generators into units. Its periods are hours, so its ramps and times carry over as they are. */
final class Generators {
    /** The floor that keeps a unit on when its minimum is 0. */
    private static final double TOKEN_FLOOR_MW = 1e-6;

    private static final CostCurve FREE = new CostCurve(0, 0, 0, 0, 0, null);

    private Generators() {}

    /** @param note takes what the sender should know */
    static Unit thermal(String id, Fields generator, Consumer<String> note) {
        generator.skip("name");
        double minMw = generator.number("power_output_minimum");
        double maxMw = generator.number("power_output_maximum");
        double initialMw = generator.number("power_output_t0");
        List<CostCurve.Point> points = generator.list("piecewise_production").stream()
                .map(point -> new CostCurve.Point(point.number("mw"), point.number("cost")))
                .toList();
        Commitment commitment = commitment(generator, minMw, note);
        boolean on = commitment.initiallyOn();
        if (!on && initialMw != 0) {
            note.accept("power_output_t0 is left out where unit_on_t0 says that the unit is off");
        }
        // A unit that is on and must stay so never switches. One that must start first is held on by a floor.
        boolean mustRun = generator.flag("must_run");
        return new Unit(
                id,
                minMw,
                maxMw,
                generator.number("ramp_up_limit"),
                generator.number("ramp_down_limit"),
                on ? initialMw : null,
                ProductionCurve.of(points, minMw, maxMw, note),
                null,
                List.of(),
                null,
                null,
                mustRun && !on ? floorThatKeepsOn(minMw, note) : null,
                maxMw,
                mustRun && on ? null : commitment,
                null);
    }

    /** Free, without ramps, and no part of the reserve. */
    static Unit renewable(String id, Fields generator, int periods) {
        generator.skip("name");
        double[] leastMw = generator.series("power_output_minimum", periods);
        double[] mostMw = generator.series("power_output_maximum", periods);
        double maxMw = Math.max(0, Arrays.stream(mostMw).max().orElse(0));
        return new Unit(
                id,
                0,
                maxMw,
                null,
                null,
                null,
                FREE,
                null,
                List.of(),
                null,
                Series.of(mostMw),
                unlessAllZero(leastMw),
                0.0,
                null,
                null);
    }

    static @Nullable Series unlessAllZero(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == 0) ? null : Series.of(values);
    }

    private static Commitment commitment(Fields generator, double minMw, Consumer<String> note) {
        boolean on = generator.flag("unit_on_t0");
        double hoursOn = generator.number("time_up_t0");
        double hoursOff = generator.number("time_down_t0");
        if ((on ? hoursOff : hoursOn) != 0) {
            note.accept("time_down_t0 is left out for a unit that is on, and time_up_t0 for one that is off");
        }
        return new Commitment(
                on,
                on ? hoursOn : hoursOff,
                generator.number("time_up_minimum"),
                generator.number("time_down_minimum"),
                generator.list("startup").stream()
                        .map(tier -> new Commitment.StartCost(tier.number("lag"), tier.number("cost")))
                        .toList(),
                0,
                0,
                switchingLimit(generator.number("ramp_startup_limit"), minMw, note),
                switchingLimit(generator.number("ramp_shutdown_limit"), minMw, note));
    }

    private static double switchingLimit(double limitMw, double minMw, Consumer<String> note) {
        if (limitMw < minMw && ProductionCurve.sameButForRounding(limitMw, minMw)) {
            note.accept("Start and stop limits that fell below the minimum output by rounding now equal it");
            return minMw;
        }
        return limitMw;
    }

    private static Series floorThatKeepsOn(double minMw, Consumer<String> note) {
        if (minMw > 0) {
            return Series.of(minMw);
        }
        note.accept("Units that must start and run, and whose minimum is 0, are kept on by a requiredMw of 1e-6");
        return Series.of(TOKEN_FLOOR_MW);
    }
}
