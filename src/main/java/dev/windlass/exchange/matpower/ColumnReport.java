package dev.windlass.exchange.matpower;

import dev.windlass.exchange.Option;
import dev.windlass.exchange.Options;
import dev.windlass.exchange.internal.report.ColumnLog;
import dev.windlass.exchange.internal.report.TableReading;
import dev.windlass.model.Figures;
import dev.windlass.model.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Says how the columns of a case's tables are read. The format fixes that, so no option overrules it. */
final class ColumnReport {
    /** Each column's name, and after a colon the field that it goes into. A star marks the network's, and a plus commitment's. */
    private static final Map<String, String> COLUMNS = Map.of(
            "bus", "BUS_I:id BUS_TYPE:inService PD:demandMw QD GS:demandMw* BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN",
            "gen",
                    "GEN_BUS:bus* PG QG QMAX QMIN VG MBASE GEN_STATUS:inService PMAX:maxMw PMIN:minMw PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30:ramp RAMP_Q APF",
            "gencost", "MODEL:cost STARTUP:commitment.startCosts+ SHUTDOWN:commitment.stopCost+ NCOST:cost COST:cost",
            "branch",
                    "F_BUS:from T_BUS:to BR_R BR_X:reactancePu BR_B RATE_A:limitMw RATE_B RATE_C:emergencyLimitMw TAP:tap SHIFT:shiftDegrees BR_STATUS:inService ANGMIN ANGMAX",
            "dcline",
                    "F_BUS:from T_BUS:to BR_STATUS:inService PF PT QF QT VF VT PMIN:minMw PMAX:maxMw QMINF QMAXF QMINT QMAXT LOSS0 LOSS1");

    private ColumnReport() {}

    /** A table's unnamed columns, which hold results or more figures of a cost, are not listed. */
    static TableReading of(String table, List<Entry> rows, Options options) {
        String[] columns = Objects.requireNonNull(COLUMNS.get(table)).split(" ", -1);
        Vector first = rows.get(0).values();
        ColumnLog log = new ColumnLog();
        List<TableReading.Column> readings = new ArrayList<>();
        for (int k = 0; k < Math.min(columns.length, first.size()); k++) {
            String[] parts = columns[k].split("[:*+]", -1);
            boolean unasked = (columns[k].endsWith("*") && !options.is(Option.NETWORK, "true"))
                    || (columns[k].endsWith("+") && !options.is(Option.COMMITMENT, "true"));
            if (parts.length > 1 && !unasked) {
                log.read(k, parts[1]);
                log.measured(k, "", parts[0].equals("RAMP_30") ? 2 : 1);
            }
            readings.add(log.reading(k, String.valueOf(k + 1), parts[0], Figures.plain(first.get(k)), false));
        }
        return new TableReading(table, rows.size(), List.of(), readings);
    }
}
