package dev.windlass.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.windlass.model.Checker;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Schedule;
import dev.windlass.model.Series;
import dev.windlass.model.SolverSettings;
import dev.windlass.model.StudySettings;
import dev.windlass.model.json.Json;
import dev.windlass.solver.Control;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Problem;
import dev.windlass.testing.Examples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settings in few words, and runs whose schedules have passed the checker. */
final class Trials {
    private Trials() {}

    /** @param fields JSON members, with single quotes */
    static <T> T json(Class<T> type, String fields) {
        return Json.MAPPER.readValue("{" + fields.replace('\'', '"') + "}", type);
    }

    static StudySettings study(String objective) {
        return json(StudySettings.class, "'objective':'" + objective + "'");
    }

    static SolverSettings solver(String algorithm, String... more) {
        return json(
                SolverSettings.class,
                Stream.concat(Stream.of("'algorithm':'" + algorithm + "'"), Arrays.stream(more))
                        .collect(Collectors.joining(",")));
    }

    static List<Evaluation> run(String example, String objective, SolverSettings solver) {
        return run(
                Examples.request(example).dispatchCase(),
                new OperatingRules(Series.of(0), true, true),
                study(objective),
                solver);
    }

    static List<Evaluation> run(
            DispatchCase dispatchCase, OperatingRules rules, StudySettings study, SolverSettings solver) {
        List<Schedule> schedules =
                PaperAlgorithms.solve(Problem.of(dispatchCase, rules), study, solver, Control.NONE).stream()
                        .map(Dispatch::toSchedule)
                        .toList();
        assertThat(schedules)
                .allSatisfy(schedule -> assertThat(Checker.violations(dispatchCase, rules, schedule))
                        .isEmpty());
        return schedules.stream()
                .map(schedule -> Evaluation.of(dispatchCase, schedule))
                .toList();
    }
}
