package dev.windlass.api.exchange;

import dev.windlass.exchange.export.FrontGrid;
import dev.windlass.exchange.export.Grid;
import dev.windlass.exchange.export.ScheduleGrid;
import dev.windlass.exchange.export.SweepGrid;
import dev.windlass.job.Caller;
import dev.windlass.job.Front;
import dev.windlass.job.Refusal;
import dev.windlass.job.Results;
import dev.windlass.job.Sweep;
import dev.windlass.job.Sweeps;
import dev.windlass.model.WireNamed;
import dev.windlass.study.Solution;
import dev.windlass.study.sweep.SweepRow;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Gives schedules, fronts and sweeps as CSV or xlsx. */
@RestController
@RequestMapping("/api/v1")
class ExportController {
    /** The tables of one solution, each named as its sheet is. */
    enum Table implements WireNamed {
        SCHEDULE,
        COSTS,
        UNITS,
        FLOWS,
        BUS_PRICES,
        BUS_UNSERVED,
        BINDING_LINES
    }

    private final Results results;
    private final Sweeps sweeps;

    ExportController(Results results, Sweeps sweeps) {
        this.results = results;
        this.sweeps = sweeps;
    }

    @GetMapping("/jobs/{id}/exports/schedule")
    void schedule(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam @Nullable Integer solution,
            @RequestParam @Nullable Table table,
            @RequestParam(defaultValue = "csv") Download.Format format,
            @RequestParam(defaultValue = "point") Download.Decimal decimal,
            HttpServletResponse response)
            throws IOException {
        int index = solution != null
                ? solution
                : Objects.requireNonNullElse(results.summary(caller, id).compromiseIndex(), 0);
        Solution chosen = results.solution(caller, id, index);
        List<Grid> grids = ScheduleGrid.withDetails(results.request(caller, id), chosen);
        String name = Objects.requireNonNullElse(table, Table.SCHEDULE).wireName();
        if (table == null && format == Download.Format.XLSX) {
            Download.workbook(name + "-" + id + "-" + index, grids, response);
        } else {
            Download.table(name + "-" + id + "-" + index, named(name, grids), format, decimal, response);
        }
    }

    private static Grid named(String name, List<Grid> grids) {
        List<String> names = grids.stream()
                .map(grid -> grid.title().toLowerCase(Locale.ROOT).replace(' ', '-'))
                .toList();
        if (!names.contains(name)) {
            throw new Refusal(
                    Refusal.Kind.NOT_FOUND,
                    "This solution has no table " + name + ". It has " + String.join(", ", names) + ".");
        }
        return grids.get(names.indexOf(name));
    }

    @GetMapping("/jobs/{id}/exports/front")
    void front(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "csv") Download.Format format,
            @RequestParam(defaultValue = "point") Download.Decimal decimal,
            HttpServletResponse response)
            throws IOException {
        Front front = results.front(caller, id);
        List<FrontGrid.Point> points = front.points().stream()
                .map(p -> new FrontGrid.Point(
                        p.cost(), p.emission(), p.revenue(), p.profit(), p.bound(), p.gap(), p.totalIndex(), p.mcf()))
                .toList();
        Download.table(
                "front-" + id,
                FrontGrid.of(results.request(caller, id), points, front.compromiseIndex()),
                format,
                decimal,
                response);
    }

    @GetMapping("/sweeps/{id}/exports/table")
    void sweep(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "csv") Download.Format format,
            @RequestParam(defaultValue = "point") Download.Decimal decimal,
            HttpServletResponse response)
            throws IOException {
        Sweep sweep = sweeps.find(caller, id);
        Map<UUID, SweepRow> summaries = sweeps.summaries(sweep);
        List<SweepGrid.Line> lines = sweep.jobs().stream()
                .map(job -> new SweepGrid.Line(
                        job.shortfallProbability(),
                        job.id(),
                        job.state().wireName(),
                        job.outcome() == null ? null : summaries.get(job.id())))
                .toList();
        Download.table(
                "sweep-" + id,
                SweepGrid.of(results.request(caller, sweep.jobs().get(0).id()).dispatchCase(), lines),
                format,
                decimal,
                response);
    }
}
