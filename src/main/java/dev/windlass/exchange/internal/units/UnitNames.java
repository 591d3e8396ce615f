package dev.windlass.exchange.internal.units;

import dev.windlass.exchange.internal.fields.Conversion;
import dev.windlass.exchange.internal.fields.Features;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.table.Heading;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The headings of a table of units. Letters get paths of their own until {@link Letters} settles them. */
public final class UnitNames {
    /** One column for both directions. */
    static final String RAMP = "ramp";

    /** All of a unit's zones in one cell. */
    static final String ZONES = "prohibitedZones";

    static final List<String> FIELDS = Stream.of(
                    ItemList.UNITS.fields(),
                    List.of(RAMP, ZONES),
                    LimitColumns.FIELDS,
                    Roster.FIELDS,
                    FuelColumns.FIELDS)
            .flatMap(List::stream)
            .toList();

    private static final Pattern ZONE = Pattern.compile(
            "(?:prohibitedzones?|zone|poz)(\\d{1,4})(?:(from|min|low|lower|start)|to|max|high|upper|end)(?:mw)?");
    private static final Pattern POINT = Pattern.compile("(?:cost)?points?(\\d{1,4})(?:(cost)|mw|output|)");
    private static final Vocabulary USUAL = new Vocabulary(
            FIELDS.stream().filter(field -> !field.startsWith("fuel.")).toList(), """
            id unit units name unitid unitname generator gen genid genuid genname generatorid generatorname plant
            number no nr unitno unitnumber genno i
            minMw pmin min minimum pgmin minp minoutput minimumoutput minpower minimumpower mingeneration minload mincapacity lowerlimit ecomin
            maxMw pmax max maximum pgmax maxp maxoutput maximumoutput maxpower maximumpower maxgeneration capacity maxcapacity upperlimit ecomax
            rampUpMwPerHour ur ru rampup uprate upramp rampuprate rampuplimit upramprate upramplimit ramprateup ramplimitup
            rampDownMwPerHour dr rd rampdown downrate downramp rampdownrate rampdownlimit downramprate downramplimit rampratedown ramplimitdown
            ramp ramprate ramplimit
            initialMw p0 pg0 pinit pinitial initial initialoutput initialpower
            prohibitedZones zones poz pozs prohibitedzone prohibitedoperatingzones
            cost.constant constant c0 a0 fixedcost noload noloadcost constantcost standbycost
            cost.linear linear c1 a1 linearcost marginalcost variablecost incrementalcost
            cost.quadratic quadratic c2 a2 quadraticcost marginalcostquadratic
            cost.valveAmplitude valveamplitude
            cost.valveFrequency valvefrequency
            emission.constant e0
            emission.linear e1 emissionfactor emissionrate
            emission.quadratic e2
            emission.expAmplitude expamplitude eta zeta xi
            emission.expRate exprate delta lambda
            reserveCost.constant reserveconstant
            reserveCost.linear reservelinear reserveprice
            bus busid busno busnumber node genbus
            maxReserveMw maxreserve reservelimit reservemax reservecapacity maxspinningreserve
            availableMw available availabilitymw availablecapacity availableoutput
            requiredMw requiredoutput mustrunmw
            a a costa
            b b costb
            c c costc
            d d
            e e
            f f
            alpha alpha alfa emissiona
            beta beta emissionb
            gamma gamma emissionc
            """);

    private UnitNames() {}

    /** Whether a heading is one that is read, or one that may be. */
    public static Predicate<String> known(Features features) {
        return features.known(heading ->
                find(heading).or(() -> LimitColumns.findSpare(heading)).or(() -> FuelColumns.find(heading)));
    }

    static Optional<String> find(Heading heading) {
        return LimitColumns.findShare(heading)
                .or(() -> FuelColumns.findOwn(heading))
                .or(() -> StartFuel.findOwn(heading))
                .or(() -> Heat.isPerHeat(heading.unit()) ? Optional.empty() : findUsual(heading));
    }

    private static Optional<String> findUsual(Heading heading) {
        Matcher numbered = ZONE.matcher(heading.key());
        if (numbered.matches()) {
            return Optional.of("prohibitedZones." + Integer.parseInt(numbered.group(1))
                    + (numbered.group(2) == null ? ".toMw" : ".fromMw"));
        } else if (numbered.usePattern(POINT).matches()) {
            return Optional.of("cost.points." + Integer.parseInt(numbered.group(1))
                    + (numbered.group(2) == null ? ".mw" : ".cost"));
        }
        // "Cost ($/MWh)" and "CO2 (t/MWh)" are coefficients by their unit alone.
        String curve = heading.key().matches("(fuel)?cost|price")
                ? "cost"
                : heading.key().matches("emissions?|co2") ? "emission" : "";
        return !curve.isEmpty() && Conversion.degree(heading.unit()) == 1
                ? Optional.of(curve + ".linear")
                : USUAL.find(heading).or(() -> CommitmentColumns.find(heading));
    }
}
