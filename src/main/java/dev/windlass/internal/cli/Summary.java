package dev.windlass.internal.cli;

import static dev.windlass.model.rules.Wording.count;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Figures;
import dev.windlass.study.PeriodResult;
import dev.windlass.study.Solution;
import dev.windlass.study.StudyResult;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result in a few lines, for a person. */
final class Summary {
    private final DispatchCase system;
    private final StudyResult result;
    private final StringBuilder text = new StringBuilder();

    private Summary(DispatchCase system, StudyResult result) {
        this.system = system;
        this.result = result;
    }

    static String of(Input.Read input, StudyResult result) {
        var summary = new Summary(input.request().dispatchCase(), result);
        summary.describeCase(input.request().name());
        summary.describeAnswer();
        return summary.text + notes(input, result);
    }

    /** What must reach the reader even when the output is a table. */
    static String notes(Input.Read input, StudyResult result) {
        var notes = new Summary(input.request().dispatchCase(), result);
        result.reasons().forEach(reason -> notes.line("Reason", reason.message()));
        Stream.concat(input.warnings().stream(), result.warnings().stream())
                .forEach(warning -> notes.line("Warning", warning));
        return notes.text.toString();
    }

    /** Two decimals, or seven digits where those would say too little. */
    static String amount(double value) {
        return Math.abs(value) >= 1000 ? String.format(Locale.ROOT, "%,.2f", value) : Figures.plain(value);
    }

    /** Rounded up, so that it never claims more than is proven. */
    static String percent(double share) {
        if (!Double.isFinite(share)) {
            return "any amount";
        }
        BigDecimal shown = BigDecimal.valueOf(share).movePointRight(2).round(new MathContext(2, RoundingMode.UP));
        return (shown.scale() > 7 ? shown.setScale(7, RoundingMode.UP) : shown)
                        .stripTrailingZeros()
                        .toPlainString() + " %";
    }

    private void describeCase(@Nullable String name) {
        if (name != null) {
            line("Name", name);
        }
        List<String> parts = new ArrayList<>(List.of(count(system.units().size(), "unit")));
        if (!system.storage().isEmpty()) {
            parts.add(count(system.storage().size(), "store"));
        }
        if (system.hasRenewables()) {
            parts.add(count(system.sourceCount(), "renewable source"));
        }
        if (system.network() != null) {
            parts.add(count(system.network().buses().size(), "bus"));
        }
        parts.add(count(system.periods(), "period") + " of " + Figures.plain(system.periodMinutes()) + " min");
        line("Case", String.join(", ", parts));
    }

    private void describeAnswer() {
        String stop = switch (result.stopReason()) {
            case PROVEN -> "proven";
            case BUDGET -> "stopped at the work budget (solver.effort)";
            case TIME_LIMIT -> "stopped at the time limit (solver.timeLimitSeconds)";
            case CANCELLED -> "interrupted";
        };
        line(
                "Outcome",
                String.format(
                        Locale.ROOT, "%s, %s in %.2f s", result.outcome().wireName(), stop, result.solveSeconds()));
        List<Solution> solutions = result.solutions();
        if (solutions.isEmpty()) {
            return;
        }
        Integer compromise = result.compromiseIndex();
        Solution chosen = solutions.get(compromise == null ? 0 : compromise);
        if (compromise == null) {
            line("Totals", totals(chosen));
            line(
                    "Bound",
                    amount(chosen.bound()) + " on " + result.objective().wireName() + ", a gap of at most "
                            + percent(chosen.gap()));
        } else {
            double widest = solutions.stream().mapToDouble(Solution::gap).max().orElseThrow();
            line("Front", count(solutions.size(), "point") + ", each with a gap of at most " + percent(widest));
            line("First", totals(solutions.get(0)));
            line("Compromise", totals(chosen) + " (solution " + compromise + ")");
            line("Last", totals(solutions.get(solutions.size() - 1)));
        }
        if (system.hasRenewables()) {
            double risk = chosen.periods().stream()
                    .mapToDouble(PeriodResult::shortfallProbability)
                    .max()
                    .orElse(0);
            line(
                    "Risk",
                    String.format(
                            Locale.ROOT,
                            "the renewables fall short with a probability of up to %.3g in a period",
                            risk));
        }
    }

    private String totals(Solution solution) {
        String totals = "cost " + measured(solution.cost(), system.currency());
        if (solution.profit() != null) {
            totals += ", profit " + measured(solution.profit(), system.currency());
        }
        return solution.emission() == 0
                ? totals
                : totals + ", emission " + measured(solution.emission(), system.emissionUnit());
    }

    private static String measured(double value, @Nullable String unit) {
        return amount(value) + (unit == null ? "" : " " + unit);
    }

    private void line(String label, String value) {
        text.append("%-11s %s%n".formatted(label, Terminal.printable(value)));
    }
}
