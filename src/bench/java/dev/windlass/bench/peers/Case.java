package dev.windlass.bench.peers;

import dev.windlass.model.Checker;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.Evaluation;
import dev.windlass.model.OperatingRules;
import dev.windlass.model.Request;
import dev.windlass.model.Violation;
import dev.windlass.solver.Dispatch;
import dev.windlass.solver.Problem;
import dev.windlass.solver.papers.PaperAlgorithms;
import dev.windlass.study.Study;
import dev.windlass.study.StudyListener;
import dev.windlass.study.StudyResult;
import dev.windlass.testing.Variant;
import dev.windlass.uncertainty.Allowances;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An example, as {@code auto} gets it and as its peers do. */
record Case(String name, Variant variant) {

    /** The result, and the median wall time of a whole study: allowance, solve, check and prices. */
    record Timed(StudyResult result, double seconds) {}

    Timed timeAuto(double warmUpSeconds, int runs) {
        Request request = variant.request();
        Clock warmUp = Clock.of(warmUpSeconds);
        StudyResult result;
        do {
            result = Study.run(request, warmUp::stopped);
        } while (!warmUp.stopped());
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            Clock clock = Clock.of(0);
            result = Study.run(request, StudyListener.NONE);
            seconds[run] = clock.seconds();
        }
        Arrays.sort(seconds);
        return new Timed(result, seconds[runs / 2]);
    }

    Problem problem() {
        return Problem.of(variant.request().dispatchCase(), rules());
    }

    /** A peer's schedule counts only if it passes the checker. */
    Evaluation checked(Dispatch dispatch) {
        DispatchCase dispatchCase = variant.request().dispatchCase();
        List<Violation> violations = Checker.violations(dispatchCase, rules(), dispatch.toSchedule());
        if (!violations.isEmpty()) {
            throw new IllegalStateException(violations.get(0).message());
        }
        return Evaluation.of(dispatchCase, dispatch.toSchedule());
    }

    /** One run on each core, with its own seed, until the time is up. */
    List<List<Evaluation>> evolve(String algorithm, int populationSize, double seconds) {
        Problem problem = problem();
        Variant endless = variant.with("solver.algorithm", algorithm)
                .with("solver.populationSize", populationSize)
                .with("solver.iterations", 1_000_000);
        List<Request> requests = IntStream.rangeClosed(1, Runtime.getRuntime().availableProcessors())
                .mapToObj(seed -> endless.with("solver.seed", seed).request())
                .toList();
        return Threads.each(
                        requests,
                        request -> PaperAlgorithms.solve(problem, request.study(), request.solver(), Clock.of(seconds)))
                .stream()
                .map(dispatches -> dispatches.stream().map(this::checked).toList())
                .toList();
    }

    private OperatingRules rules() {
        Request request = variant.request();
        return OperatingRules.of(
                request.study(),
                Allowances.of(request.dispatchCase(), request.study(), () -> false)
                        .allowanceMw());
    }
}
