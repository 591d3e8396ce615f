package dev.windlass.exchange.cases;

import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.SpeedUnit;
import java.util.List;
import java.util.Optional;

/** The two kinds of renewable source, and the headings of their fields. */
enum SourceKind {
    WIND("windFarms", "W1", """
            id farm windfarm name site
            ratedMw rated ratedpower capacity pr wr
            cutInMps cutin cutinspeed vin vci
            ratedMps ratedspeed vr vrated
            cutOutMps cutout cutoutspeed vout vco
            weibullShape shape k weibullk windshape
            weibullScaleMps scale c weibullc weibullscale windscale
            """),
    SOLAR("solarPlants", "S1", """
            id plant solarplant name site
            peakMw peak solarpeak pvpeak
            betaAlpha alpha
            betaBeta beta
            panel.cellTemperatureC celltemperature celltemperaturec
            panel.peakIrradianceWPerM2 peakirradiance peakirradiancewperm2
            """);

    private final String list;
    private final String firstId;
    private final String aliases;

    SourceKind(String list, String firstId, String aliases) {
        this.list = list;
        this.firstId = firstId;
        this.aliases = aliases;
    }

    private static final class Names {
        static final Vocabulary OF_WIND = new Vocabulary(Leaf.paths(WIND.leaves()), WIND.aliases);
        static final Vocabulary OF_SOLAR = new Vocabulary(Leaf.paths(SOLAR.leaves()), SOLAR.aliases);

        private Names() {}
    }

    /** The case's field that lists them. */
    String list() {
        return list;
    }

    /** The id of a source that a table does not name. */
    String firstId() {
        return firstId;
    }

    List<Leaf> leaves() {
        return this == WIND ? Leaf.OF_FARM : Leaf.OF_PLANT;
    }

    Vocabulary names() {
        return this == WIND ? Names.OF_WIND : Names.OF_SOLAR;
    }

    /** "Rated (m/s)" is the speed, and "Rated (MW)" the power. */
    Optional<String> find(Heading heading) {
        return names().find(heading)
                .map(path ->
                        path.equals("ratedMw") && SpeedUnit.of(heading.unit()).isPresent() ? "ratedMps" : path);
    }

    boolean isSeries(String path) {
        return leaves().stream().anyMatch(leaf -> leaf.isSeries() && leaf.path().equals(path));
    }
}
