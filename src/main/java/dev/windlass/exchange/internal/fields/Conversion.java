package dev.windlass.exchange.internal.fields;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.Option;
import dev.windlass.exchange.Place;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.SpeedUnit;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The factor that turns a column's figures into MW, hours and m/s, from the unit in its heading and the per-unit base. */
public final class Conversion {
    private static final Pattern RAMP = Pattern.compile("([kmg]w|pu)(?:/(\\d{0,3})(h|hr|hour|min|minute|s|sec))?");
    private static final Pattern POWER_WORD = Pattern.compile("(?i:(?<![a-z])[kmg]wh?(?![a-z]))|(kW|MW|GW)h?$");
    private static final Pattern RATE =
            Pattern.compile("([^/]*)(?:/(?:hr?[-.·*/]?)?(?:([kmg]w|pu)h?\\^?(2)?)?[-.·*/]?(?:h|hr|hour)?)?");
    private static final Map<String, Double> MEGAWATTS =
            Map.of("w", 1e-6, "kw", 1e-3, "mw", 1.0, "gw", 1e3, "mwh/h", 1.0);
    private static final Pattern CURVE = Pattern.compile(
            "(cost|emission|reserveCost)\\..*|.*(pricePerMwh|emissionCapPerHour)|costPerMwh|commitment\\..*([cC]ost|Emission)");

    /** For the fields of other measures, the factor of each unit, named in the singular. */
    private static final Map<Pattern, Map<String, Double>> MEASURES = Map.of(
            Pattern.compile(".*(Hours|HoursOff)"),
            Map.of("h", 1.0, "hr", 1.0, "hour", 1.0, "min", 1 / 60.0, "minute", 1 / 60.0, "d", 24.0, "day", 24.0),
            Pattern.compile(".*Degrees"),
            Map.of("°", 1.0, "deg", 1.0, "degree", 1.0, "rad", Math.toDegrees(1), "radian", Math.toDegrees(1)),
            Pattern.compile("lossPerHour"),
            Map.of("1/h", 1.0, "/h", 1.0, "/hour", 1.0, "%", 0.01, "%/h", 0.01, "%/hr", 0.01, "%/hour", 0.01));

    private final Upload upload;
    /** The unit of power where a heading names none; empty for MW. */
    private final String barePower;

    public Conversion(Upload upload, boolean barePowerIsPerUnit) {
        this(
                upload,
                barePowerIsPerUnit
                        ? "pu"
                        : upload.options()
                                .text(Option.POWER_UNIT)
                                .filter(unit -> unit.matches("[kg]w"))
                                .orElse(""));
    }

    public Conversion(Upload upload, String barePower) {
        this.upload = upload;
        this.barePower = barePower;
    }

    /** The heading's unit, which may be the end of its name. */
    public static String unit(Heading heading) {
        return heading.unit().isEmpty() && heading.key().matches(".*mw(perhour)?") ? "mw" : heading.unit();
    }

    /** Operators' headings for load name the unit anywhere, or nothing else: Load_kW_North, MWh. */
    public static String unitOfLoad(Heading heading) {
        Matcher word = POWER_WORD.matcher(heading.name());
        return heading.unit().isEmpty() && word.find() ? word.group().toLowerCase(Locale.ROOT) : unit(heading);
    }

    /** The power of output that a unit such as $/MW²h divides by; 0 if it names none. */
    public static int degree(String unit) {
        Matcher rate = RATE.matcher(unit);
        return !rate.matches() || rate.group(2) == null ? 0 : rate.group(3) == null ? 1 : 2;
    }

    /** What a unit such as $/MWh counts; empty if it does not say. */
    public static String numerator(String unit) {
        return unit.equals("pu")
                ? ""
                : unit.replaceFirst("/.*", "")
                        .replace("us$", "$")
                        .replace("usd", "$")
                        .replace("eur", "€");
    }

    public static boolean isMoney(String unit) {
        return numerator(unit)
                .matches(".*[$€£¥₹].*|k?(rs\\.?|inr|gbp|aud|cad|chf|cny|rmb|yuan|jpy|dkk|nok|sek|rp|mu|dollars?)");
    }

    public static boolean isMass(String unit) {
        return numerator(unit).matches("(t|tons?|tonnes?|kg|g|lbs?)(co2e?|so2|nox)?");
    }

    /** NaN if the unit does not suit the field. */
    public double factor(String path, String unit, Place place) {
        if (path.endsWith("Mw") || path.endsWith(".mw") || path.equals("prohibitedZones")) {
            // The DC model has no reactive power, so a rating in MVA is one in MW.
            return power(path.matches(".*[lL]imitMw") ? unit.replace("va", "w") : unit, place);
        } else if (path.startsWith("ramp")) {
            return ramp(unit, place);
        } else if (path.endsWith("Mps")) {
            return unit.isEmpty() ? 1 : SpeedUnit.of(unit).map(SpeedUnit::mps).orElse(Double.NaN);
        } else if (CURVE.matcher(path).matches()) {
            return coefficient(path, unit.replaceFirst("/(start|stop)(-?up)?$", ""), place);
        } else if (path.endsWith("Mwh")) {
            return unit.matches("([kmg]?wh)?") ? power(unit.replace("h", ""), place) : Double.NaN;
        } else if (path.startsWith("demandShare") || path.endsWith(": demandShare")) {
            return unit.matches("%|pu|share") ? 1 : power(unit, place);
        }
        for (Map.Entry<Pattern, Map<String, Double>> measure : MEASURES.entrySet()) {
            if (measure.getKey().matcher(path).matches()) {
                return unit.isEmpty() ? 1 : measure.getValue().getOrDefault(unit.replaceFirst("s$", ""), Double.NaN);
            }
        }
        boolean saysNothingNew = unit.equals("pu")
                || Heading.key(path)
                        .endsWith(Heading.key(unit.replace("1/", "/").replace("/", "per")));
        return unit.equals("%") ? 0.01 : saysNothingNew ? 1 : Double.NaN;
    }

    private double power(String unit, Place place) {
        String known = unit.isEmpty() ? barePower : unit;
        return known.equals("pu") ? base(place) : known.isEmpty() ? 1 : MEGAWATTS.getOrDefault(known, Double.NaN);
    }

    private double ramp(String unit, Place place) {
        Matcher ramp = RAMP.matcher(unit);
        if (!ramp.matches()) {
            return unit.isEmpty() ? power("", place) : Double.NaN;
        } else if (ramp.group(3) == null) {
            return power(ramp.group(1), place);
        }
        double perHour = ramp.group(3).startsWith("h") ? 1 : ramp.group(3).startsWith("m") ? 60 : 3600;
        double steps = ramp.group(2).isEmpty() ? 1 : Integer.parseInt(ramp.group(2));
        return steps == 0 ? Double.NaN : power(ramp.group(1), place) * perHour / steps;
    }

    private double coefficient(String path, String unit, Place place) {
        boolean price = path.endsWith("PerMwh");
        int degree =
                path.endsWith("quadratic") ? 2 : price || path.matches(".*(linear|valveFrequency|expRate)") ? 1 : 0;
        Matcher rate = RATE.matcher(unit);
        // A figure in the unit, as in "×10⁻⁴", may have been applied already or not.
        if (!rate.matches()
                || rate.group(1).replaceAll("^1$|[cs]o2", "").matches(".*\\d.*")
                || (degree(unit) != 0 && degree(unit) != degree)) {
            return Double.NaN;
        }
        String per = unit.equals("pu") ? "pu" : rate.group(2);
        double cents = price && rate.group(1).matches("c|ct|cents?|¢|p") ? 0.01 : 1;
        if (degree == 0) {
            return 1;
        }
        return cents
                / Math.pow(
                        per != null
                                ? power(per, place)
                                : price
                                        ? 1
                                        : upload.options()
                                                .baseMva()
                                                .orElseGet(() -> MEGAWATTS.getOrDefault(barePower, 1.0)),
                        degree);
    }

    private double base(Place place) {
        if (upload.options().baseMva().isEmpty()) {
            upload.fault(
                    FileFault.at(place, "The figures are per unit. Give their base with the option baseMva, often 100.")
                            .settledBy(Option.BASE_MVA));
        }
        return upload.options().baseMva().orElse(1.0);
    }
}
