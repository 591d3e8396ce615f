package dev.windlass.solver.period;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Series;
import dev.windlass.model.json.Json;
import dev.windlass.solver.Effort;
import dev.windlass.solver.Problem;

/** Small problems written out in the request's own format, with single quotes. */
final class Systems {
    static final Effort EFFORT = new Effort(1e-6, 1, 1);
    static final OperatingRules NO_RENEWABLES = new OperatingRules(Series.of(0), true, true);

    private Systems() {}

    static DispatchCase dispatchCase(String json) {
        return Json.MAPPER.readValue(json.replace('\'', '"'), DispatchCase.class);
    }

    static Problem problem(String json) {
        return Problem.of(dispatchCase(json), NO_RENEWABLES);
    }
}
