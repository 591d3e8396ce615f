package dev.windlass.exchange.internal.equipment;

import dev.windlass.exchange.internal.fields.Draft;
import dev.windlass.exchange.internal.fields.ItemList;
import dev.windlass.exchange.internal.fields.ItemTable;
import dev.windlass.exchange.internal.fields.Vocabulary;
import dev.windlass.exchange.table.Heading;
import dev.windlass.exchange.table.Sheet;
import dev.windlass.exchange.table.SpeedUnit;
import java.util.Optional;

/** The two kinds of renewable source, and the headings of their fields. */
public enum SourceKind {
    WIND(ItemList.WIND_FARMS, """
            id farm windfarm name site
            bus busid node
            ratedMw rated ratedpower capacity pr wr
            cutInMps cutin cutinspeed vin vci
            ratedMps ratedspeed vr vrated
            cutOutMps cutout cutoutspeed vout vco
            weibullShape shape k weibullk windshape
            weibullScaleMps scale c weibullc weibullscale windscale
            """),
    SOLAR(ItemList.SOLAR_PLANTS, """
            id plant solarplant name site
            bus busid node
            peakMw peak solarpeak pvpeak
            betaAlpha alpha
            betaBeta beta
            panel.cellTemperatureC celltemperature celltemperaturec
            panel.peakIrradianceWPerM2 peakirradiance peakirradiancewperm2
            """);

    private final ItemList list;
    private final String aliases;

    SourceKind(ItemList list, String aliases) {
        this.list = list;
        this.aliases = aliases;
    }

    private static final class Names {
        static final Vocabulary OF_WIND = new Vocabulary(WIND.list.fields(), WIND.aliases);
        static final Vocabulary OF_SOLAR = new Vocabulary(SOLAR.list.fields(), SOLAR.aliases);

        private Names() {}
    }

    public ItemList list() {
        return list;
    }

    Vocabulary names() {
        return this == WIND ? Names.OF_WIND : Names.OF_SOLAR;
    }

    /** "Rated (m/s)" is the speed, and "Rated (MW)" the power. */
    public Optional<String> find(Heading heading) {
        return names().find(heading)
                .map(path ->
                        path.equals("ratedMw") && SpeedUnit.of(heading.unit()).isPresent() ? "ratedMps" : path);
    }

    /** Reads a table with a row for each source. What varies by period is left empty there. */
    public void read(Sheet sheet, Draft draft) {
        ItemTable.open(list, sheet, this::find, draft, draft.features()).ifPresent(table -> {
            table.columns().require("id", "id");
            table.read((row, source) -> true);
        });
    }
}
