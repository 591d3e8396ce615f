package dev.windlass.exchange.internal.forecasts;

import dev.windlass.exchange.Option;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.fields.Columns;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.forecasts.ForecastHeading.Role;
import dev.windlass.exchange.internal.forecasts.SiteColumns.Column;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Numbers;
import dev.windlass.exchange.table.Row;
import dev.windlass.exchange.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Finds which columns of a table of periods forecast a source, and passes over those that only look as if they did. */
public final class ForecastColumns {
    /** A forecast that names no kind of source, and keeps within this share of the demand, is likely the demand's. */
    private static final double LIKE_DEMAND = 0.25;

    private static final String DEMAND = "demandMw";

    private final Table table;
    private final Upload upload;
    private final Columns others;
    private final Draft draft;
    private final List<SiteColumns> sites = new ArrayList<>();
    private final List<Integer> used = new ArrayList<>();

    /** @param others the columns that already have a meaning. They gain the demand if only a load forecast gives it */
    public ForecastColumns(Columns others, Collection<Integer> timeColumns, Draft draft) {
        this.table = others.table();
        this.upload = table.upload();
        this.others = others;
        this.draft = draft;
        if (!upload.options().is(Option.FORECASTS, "false")) {
            List<SiteColumns> named = bySite(timeColumns);
            findDemand(named);
            named.stream().filter(this::isSource).forEach(sites::add);
            sites.forEach(this::claim);
        }
    }

    /** Whether the heading may be a forecast's. */
    public static boolean knows(String text) {
        return ForecastHeading.of(Heading.of(text))
                .filter(heading -> heading.role() != Role.OUTPUT && heading.measuresOutput())
                .isPresent();
    }

    private List<SiteColumns> bySite(Collection<Integer> timeColumns) {
        Set<Integer> taken = new HashSet<>(others.used());
        taken.addAll(timeColumns);
        Map<String, List<Column>> bySite = new LinkedHashMap<>();
        ForecastHeading left = null;
        for (int index = 0; index < table.width(); index++) {
            Optional<String> assigned = table.assigned(index);
            Heading written = table.heading(index);
            ForecastHeading heading = taken.contains(index)
                    ? null
                    : ForecastHeading.of(
                                    assigned.map(text -> renamed(written, text)).orElse(written))
                            .orElse(null);
            left = heading == null || left == null ? heading : heading.after(left);
            if (left != null && left.role() == Role.QUANTILE && !table.hasText(index)) {
                used.add(index);
                table.explain(index, "The column is empty, and was ignored.");
            } else if (left != null && left.measuresOutput() && table.hasText(index)) {
                String key = left.own() ? left.site() : spelling(left.site(), bySite.keySet());
                bySite.computeIfAbsent(key, site -> new ArrayList<>())
                        .add(new Column(index, left, assigned.isPresent()));
            }
        }
        return bySite.entrySet().stream()
                .map(site -> new SiteColumns(site.getKey(), site.getValue()))
                .filter(site -> !site.outputs().isEmpty() || isOwn(site))
                .toList();
    }

    /** A column keeps its unit when the option {@code column} renames it. */
    private static Heading renamed(Heading written, String text) {
        Heading given = Heading.of(text);
        return given.unit().isEmpty() && written.unit().matches("[kmg]?wh?|pu")
                ? Heading.of(text + " (" + written.unit() + ")")
                : given;
    }

    private static String spelling(String site, Set<String> earlier) {
        return earlier.stream().filter(site::equalsIgnoreCase).findFirst().orElse(site);
    }

    private void findDemand(List<SiteColumns> named) {
        List<Column> central = named.stream()
                .filter(site -> SiteNames.isDemand(site.site()) && !isOwn(site))
                .flatMap(site -> site.all().stream())
                .filter(column -> column.heading().role() == Role.POINT
                        || column.percent().compareTo(ForecastHeading.MEDIAN) == 0)
                .toList();
        if (!others.has(DEMAND) && !draft.dispatchCase().has(DEMAND) && central.size() == 1) {
            others.put(DEMAND, central.get(0).index());
            table.explain(central.get(0).index(), "This forecast was read as the demand.");
        }
    }

    /** In the form that Windlass writes, and with a capacity: then the headings mean exactly what they say. */
    private boolean isOwn(SiteColumns site) {
        return site.all().stream().allMatch(column -> column.heading().own())
                && (!site.in(Role.CAPACITY).isEmpty() || listed(site).has("capacityMw"));
    }

    private JsonNode listed(SiteColumns site) {
        JsonNode forecasts = draft.dispatchCase().path("forecasts");
        return forecasts.path(forecasts
                .valueStream()
                .map(item -> item.path("id").asString())
                .toList()
                .indexOf(site.id()));
    }

    private boolean isSource(SiteColumns site) {
        if (isOwn(site) || site.assigned()) {
            return true;
        } else if (!SiteNames.isSource(site.site()) || site.numbersUnits()) {
            return false;
        } else if (upload.options().is(Option.FORECASTS, "true")) {
            return true;
        }
        Column first = site.outputs().get(0);
        if (first.heading().role() == Role.OUTPUT) {
            return passOver(
                    site.outputs(), "The column was ignored. The option forecasts=true reads it as a forecast.");
        }
        boolean mayBeDemand = others.has(DEMAND)
                ? !SiteNames.namesKind(site.site())
                        && followsDemand(site.outputs().get(site.outputs().size() / 2))
                : site.site().isEmpty() && site.outputs().size() == 1;
        return !mayBeDemand
                || passOver(
                        site.outputs(),
                        "The column was ignored, since it may forecast the demand. The option forecasts=true reads it as a source.");
    }

    private boolean followsDemand(Column column) {
        int demand = others.column(DEMAND);
        Numbers numbers = Numbers.of(table, List.of(demand, column.index()));
        double scale = ForecastReader.factor(column.heading().unit(), draft)
                / ForecastReader.factor(others.unit(DEMAND), draft);
        ToDoubleFunction<Row> ratio = row -> scale
                * numbers.orNaN(row, column.index(), () -> table.place(row, column.index()))
                / numbers.orNaN(row, demand, () -> table.place(row, demand));
        return table.rows().mapToDouble(ratio).noneMatch(share -> Math.abs(share - 1) > LIKE_DEMAND);
    }

    /** @return false */
    private boolean passOver(List<Column> columns, String warning) {
        for (Column column : columns) {
            used.add(column.index());
            table.explain(column.index(), warning);
        }
        return false;
    }

    private void claim(SiteColumns site) {
        Stream.concat(site.outputs().stream(), site.in(Role.CAPACITY).stream())
                .forEach(column -> used.add(column.index()));
        if (!site.in(Role.QUANTILE).isEmpty()) {
            passOver(
                    site.in(Role.POINT),
                    "The column was ignored, since the site has quantiles. If it is their median, head it P50.");
        }
        if (sites.size() > 1 && SiteNames.isTotal(site.site()) && !site.assigned() && !isOwn(site)) {
            site.outputs()
                    .forEach(column -> upload.fault(SiteNames.countedTwice(
                            table, column.index(), table.heading(column.index()).text())));
        }
    }

    public boolean isEmpty() {
        return sites.isEmpty();
    }

    /** Those that are read, and those that already have their warning. */
    public List<Integer> used() {
        return used;
    }

    /** Those that hold figures. */
    public List<Integer> figures() {
        return sites.stream()
                .flatMap(site -> Stream.concat(site.outputs().stream(), site.in(Role.CAPACITY).stream()))
                .map(Column::index)
                .toList();
    }

    /** Adds the forecasts to the draft, whose period length must be settled. */
    public void read(Numbers numbers) {
        Draft.checkCount(sites.size(), "forecast", "sources", upload.limits().sources());
        Capacities capacities = new Capacities(
                upload.options(), sites.stream().map(SiteColumns::id).toList());
        for (SiteColumns site : sites) {
            new ForecastReader(table, site, isOwn(site), numbers, draft).read(capacities);
        }
        if (sites.stream()
                        .filter(site -> !isOwn(site) && site.outputs().size() > 1)
                        .count()
                > 1) {
            upload.warn(
                    "The sites count as independent unless the case has a correlation. If they err together, the allowance is optimistic.");
        }
    }
}
