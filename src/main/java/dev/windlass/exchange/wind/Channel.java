package dev.windlass.exchange.wind;

import dev.windlass.exchange.internal.text.Topic;
import dev.windlass.exchange.internal.text.Words;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.SpeedUnit;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a heading of a mast's, a station's or a turbine's record measures. */
final class Channel {
    private static final Pattern SPEED =
            Pattern.compile(".*(speed|wspd|windspd|velocity|geschwindigkeit).*|wind(\\d+m)?|ws\\d*m?|v|ff|sknt|sped");
    private static final Predicate<String> SPEED_WORD = Words.any("spd|ws|wsp|anem|anemo|anemometer|vel|wv|v \\d+ ?m");

    /** Long enough to be known inside another word. */
    private static final Pattern OTHER = Pattern.compile(
            ".*(gust(?!a)|direction|richtung|winddir|wdir|temperature|pressure|humid|precip|stddev|stdev|deviation|turbulence|rotor|maxspeed|speedmax|minspeed|speedmin).*|.*(\\dm?[a-z]?|ws|spd|speed)(std|sd|max|min|dev)"
                    + "|dewp|visib|lat|lon|latitude|longitude|year|month|day|id|[tp]\\d+m|pres|record|index|unnamed0");

    private static final Predicate<String> OTHER_WORD = Words.any(
            "dir|drct|wd|vane|deg|degrees|std|sd|dev|sigma|var|variance|ti|gst|max|maximum|min|minimum|peak|tmx"
                    + "|generator|gen|rpm|shaft|gear|gearbox|motor|pump|fan|tip|converter|rotation\\w*|pitch|yaw|angle|position|power|torque|setpoint"
                    + "|vertical|component|temp|rh|baro|batt|battery|volts?|voltage|density|rain|prcp|source|code|samples|status|availability");
    private static final Pattern OTHER_UNIT =
            Pattern.compile("rpm|1/min|rad/s|hz|deg.*|°.*|%|[kmg]?wh?|w/m.*|[hk]?pa|mb|mbar|atm|[ckfv]|mm");
    /** Here "min" is no minimum. */
    private static final Pattern AVERAGED_OVER = Pattern.compile("(?<!\\d)(?:[125]|10|15|30|60)[ -]?min");

    private static final Pattern HEIGHT = Pattern.compile("(?<![\\d.])(\\d{1,3}(?:\\.\\d+)?) ?m(?![a-z/])");
    /** A unit with a factor before it: 0.1 m/s. */
    private static final Pattern SCALED = Pattern.compile("(?:(0[.,]0*1)|1/(10+))[x×*]?(.+)");

    private static final Map<String, Double> RARE_UNITS =
            Map.of("ft/s", 0.3048, "fps", 0.3048, "cm/s", 0.01, "dm/s", 0.1);

    private Channel() {}

    static boolean isSpeed(Heading heading) {
        return speaksOfSpeed(heading) && !isOther(heading);
    }

    static boolean speaksOfSpeed(Heading heading) {
        return SPEED.matcher(heading.key()).matches()
                || SPEED_WORD.test(heading.name())
                || mps(heading.unit()).isPresent();
    }

    /** A direction, a statistic other than the mean, a shaft's speed, a flag or other weather. */
    static boolean isOther(Heading heading) {
        String name = AVERAGED_OVER.matcher(heading.name()).replaceAll(" ");
        return OTHER.matcher(Heading.key(name)).matches()
                || OTHER_WORD.test(name)
                || OTHER_WORD.test(AVERAGED_OVER.matcher(heading.unit()).replaceAll(" "))
                || Topic.FLAG.isIn(heading.text())
                || Topic.COUNT.isIn(heading.text())
                || OTHER_UNIT.matcher(heading.unit()).matches();
    }

    /** Metres a second in one of a unit, which may stand in a list with a height or a remark. */
    static Optional<Double> mps(String written) {
        return Stream.concat(Stream.of(written), Arrays.stream(written.split("[;@]|,(?!\\d+m/)")))
                .flatMap(unit -> {
                    Matcher scaled = SCALED.matcher(unit);
                    return (scaled.matches()
                                    ? plainMps(scaled.group(3))
                                            .map(mps -> mps
                                                    * (scaled.group(1) != null
                                                            ? Double.parseDouble(scaled.group(1)
                                                                    .replace(',', '.'))
                                                            : 1 / Double.parseDouble(scaled.group(2))))
                                    : plainMps(unit))
                            .stream();
                })
                .findFirst();
    }

    private static Optional<Double> plainMps(String unit) {
        return SpeedUnit.of(unit).map(SpeedUnit::mps).or(() -> Optional.ofNullable(RARE_UNITS.get(unit)));
    }

    /** Brackets may also hold a height or a site's name, which no option contradicts. */
    static boolean looksLikeUnit(String unit) {
        return unit.matches(".*(/|[x×*]10|10[x×*]|0[.,]0*1|tenths?|bft|beaufort|per|knot|mph|feet|mile).*");
    }

    static Optional<Double> heightM(String heading) {
        Matcher height = HEIGHT.matcher(heading.replaceFirst("(?<=\\d)M\\b", "m"));
        return height.find() ? Optional.of(Double.valueOf(height.group(1))) : Optional.empty();
    }
}
