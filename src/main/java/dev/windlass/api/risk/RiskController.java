package dev.windlass.api.risk;

import dev.windlass.job.Caller;
import dev.windlass.job.Refusal;
import dev.windlass.job.Results;
import dev.windlass.model.Request;
import dev.windlass.study.Solution;
import dev.windlass.study.risk.BadRiskOptionException;
import dev.windlass.study.risk.FrontRisk;
import dev.windlass.study.risk.Risk;
import dev.windlass.study.risk.RiskOptions;
import dev.windlass.study.risk.RiskReport;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/jobs/{id}")
class RiskController {
    private static final String ADVICE =
            "Ask for fewer periods with firstPeriod and periodCount: the totals of ranges add up.";

    private final Results results;
    private final Analyses analyses;

    RiskController(Results results, Analyses analyses) {
        this.results = results;
        this.analyses = analyses;
    }

    @GetMapping("/solutions/{index}/risk")
    RiskReport solution(
            Caller caller,
            @PathVariable UUID id,
            @PathVariable int index,
            @RequestParam(defaultValue = "0.95") double level,
            @RequestParam(defaultValue = "0") int firstPeriod,
            @RequestParam(required = false) @Nullable Integer periodCount,
            @RequestParam(required = false) @Nullable Integer points) {
        Solution solution = results.solution(caller, id, index);
        return assess(
                caller, id, risk -> risk.report(solution, new RiskOptions(level, firstPeriod, periodCount, points)));
    }

    @GetMapping("/front/risk")
    FrontRisk front(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "0") int firstPeriod,
            @RequestParam(required = false) @Nullable Integer periodCount) {
        int count = results.solutionCount(caller, id);
        RiskOptions options = new RiskOptions(RiskOptions.DEFAULT.level(), firstPeriod, periodCount, 0);
        return assess(caller, id, risk -> risk.front(count, index -> results.solution(caller, id, index), options));
    }

    private <T> T assess(Caller caller, UUID id, Function<Risk, T> question) {
        Request request = results.request(caller, id);
        try {
            return analyses.run(request.dispatchCase(), ADVICE, stopped -> question.apply(Risk.of(request, stopped)));
        } catch (BadRiskOptionException bad) {
            throw new Refusal(Refusal.Kind.BAD_PARAMETER, String.valueOf(bad.getMessage()));
        }
    }
}
