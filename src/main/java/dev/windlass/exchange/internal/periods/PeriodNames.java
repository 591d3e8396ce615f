package dev.windlass.exchange.internal.periods;

import dev.windlass.exchange.internal.equipment.SourceKind;
import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.Leaf;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.internal.forecasts.ForecastColumns;
import dev.windlass.exchange.table.CellText;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.TimeColumns;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The headings of a table of periods. A series of the case has its field's name as its path, and one of a unit,
 * source, store or bus has
 * {@code id: field}.
 */
public final class PeriodNames {
    public static final String DEMAND = "demandMw";
    public static final List<String> FIELDS = Leaf.OF_REQUEST.stream()
            .filter(Leaf::isSeries)
            .map(leaf -> Draft.lastStep(leaf.path()))
            .toList();

    private static final Pattern WEATHER = Pattern.compile(
            "(?i)(?:(.+?)[ _.]+)??((?:weibull[ _]?)?(?:shape|scale)(?:mps)?|(?:solar|pv)[ _]peak|peakmw|beta[ _]?(?:alpha|beta))");
    private static final Vocabulary USUAL = new Vocabulary(FIELDS, """
            demandMw demand load pd pload totalload totaldemand systemload systemdemand loaddemand powerdemand loadforecast demandforecast
            pricePerMwh price energyprice marketprice spotprice electricityprice dayaheadprice lmp smp mcp tariff rrp lbmp
            emissionCapPerHour cap emissioncap emissionscap emissionlimit co2cap
            reserveMw reserve reserves spinningreserve reserverequirement requiredreserve reserverequired
            """);

    private static final Pattern OF_ITEM =
            Pattern.compile("(?i)(.+?)[ _.]+((?:available|availability|required|inflow)(?:mw)?)");

    private static final Vocabulary OF_UNIT = new Vocabulary(List.of("availableMw", "requiredMw"), """
            availableMw available availabilitymw availabilitykw availablecapacity availableoutput pmax max
            requiredMw required requiredoutput mustrunmw pmin min
            """);
    private static final Vocabulary OF_STORE =
            new Vocabulary(List.of("inflowMw"), "inflowMw inflow inflows naturalinflow");
    private static final Vocabulary OF_BUS = new Vocabulary(List.of("demandShare"), "demandShare share loadshare");

    /** @param id empty where the heading names no item */
    record ItemField(ItemList list, String id, String path) {}

    private PeriodNames() {}

    static Optional<String> find(Heading heading) {
        int colon = heading.text().lastIndexOf(':');
        if (colon > 0 && heading.afterColon().name().equals(DEMAND)) {
            return Optional.of(
                    regionLoad(CellText.name(heading.text().substring(0, colon).strip())));
        }
        return USUAL.find(heading)
                .or(() -> item(heading)
                        .map(field ->
                                (field.id().isEmpty() ? "" : CellText.protect(field.id()) + ": ") + field.path()));
    }

    static String regionLoad(String region) {
        return CellText.protect(region) + ": " + DEMAND;
    }

    static boolean isRegionLoad(String path) {
        return path.endsWith(": " + DEMAND);
    }

    static String regionOf(String path) {
        return CellText.name(path.substring(0, path.lastIndexOf(':')));
    }

    public static Predicate<String> known(Features features) {
        return features.known(PeriodNames::find).or(PeriodNames::isReadApart);
    }

    /** Times, regions and forecasts, whose columns depend on each other. */
    static boolean isReadApart(String heading) {
        return TimeColumns.isHeading(heading) || ForecastColumns.knows(heading) || heading.equals(RegionRows.MEANING);
    }

    static Optional<ItemField> item(Heading heading) {
        int colon = heading.text().lastIndexOf(':');
        if (colon >= 0) {
            return series(CellText.name(heading.text().substring(0, colon).strip()), heading.afterColon());
        }
        // Bare "peak" is more often the load's than the sun's.
        return series("", heading)
                .filter(field -> !heading.key().equals("peak"))
                .or(() -> afterId(WEATHER, heading, ""))
                .or(() -> afterId(OF_ITEM, heading, heading.unit()));
    }

    private static Optional<ItemField> afterId(Pattern form, Heading heading, String unit) {
        Matcher split = form.matcher(heading.name());
        return split.matches() && split.group(1) != null
                ? series(split.group(1), new Heading(split.group(2), split.group(2), unit))
                : Optional.empty();
    }

    private static Optional<ItemField> series(String id, Heading field) {
        Stream<Optional<ItemField>> ofSources = Arrays.stream(SourceKind.values())
                .map(kind -> kind.find(field)
                        .filter(kind.list()::isSeries)
                        .map(path -> new ItemField(kind.list(), id, path)));
        Stream<Optional<ItemField>> ofOthers = Stream.of(
                OF_STORE.find(field).map(path -> new ItemField(ItemList.STORAGE, id, path)),
                OF_UNIT.find(field).filter(path -> !id.isEmpty()).map(path -> new ItemField(ItemList.UNITS, id, path)),
                OF_BUS.find(field).filter(path -> !id.isEmpty()).map(path -> new ItemField(ItemList.BUSES, id, path)));
        return Stream.concat(ofSources, ofOthers).flatMap(Optional::stream).findFirst();
    }
}
