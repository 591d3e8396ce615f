package dev.windlass.model.rules;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.Series;
import dev.windlass.model.SolarPlant;
import dev.windlass.model.Vector;
import dev.windlass.model.WindFarm;
import java.util.List;

/** The rules of wind farms, solar plants and their correlation. */
final class RenewableRules {
    /** Lets a singular matrix pass in spite of rounding. */
    private static final double ROUNDING = 1e-8;

    private RenewableRules() {}

    /**
     * @param periods 0 when the horizon is unknown
     * @param faults placed at the case
     */
    static void check(DispatchCase dispatchCase, int periods, Faults faults) {
        for (int i = 0; i < dispatchCase.windFarms().size(); i++) {
            checkFarm(
                    dispatchCase.windFarms().get(i),
                    periods,
                    faults.at("windFarms").at(i));
        }
        for (int i = 0; i < dispatchCase.solarPlants().size(); i++) {
            checkPlant(
                    dispatchCase.solarPlants().get(i),
                    periods,
                    faults.at("solarPlants").at(i));
        }
        List<Vector> correlation = dispatchCase.correlation();
        int sources =
                dispatchCase.windFarms().size() + dispatchCase.solarPlants().size();
        if (correlation != null
                && faults.known("windFarms")
                && faults.known("solarPlants")
                && Checks.square("correlation", correlation, sources, "renewable source", faults)) {
            checkCorrelation(correlation, faults.at("correlation"));
        }
    }

    static List<String> warnings(DispatchCase dispatchCase) {
        List<String> fast = dispatchCase.windFarms().stream()
                .filter(farm -> farm.ratedMps() > 30)
                .map(WindFarm::id)
                .toList();
        return fast.isEmpty()
                ? List.of()
                : List.of("A rated speed above 30 m/s may be in km/h or mph: " + Wording.some(fast) + ".");
    }

    private static void checkFarm(WindFarm farm, int periods, Faults faults) {
        Checks.between("ratedMw", farm.ratedMw(), 0, Checks.LARGEST_MW, faults);
        Checks.between("cutInMps", farm.cutInMps(), 0, 1000, faults);
        String order = " The speeds run cutInMps < ratedMps ≤ cutOutMps.";
        if (farm.ratedMps() <= farm.cutInMps()) {
            faults.add(
                    "ratedMps",
                    "ratedMps is " + plain(farm.ratedMps()) + ", but cutInMps is " + plain(farm.cutInMps()) + "."
                            + order);
        }
        if (farm.cutOutMps() < farm.ratedMps()) {
            faults.add(
                    "cutOutMps",
                    "cutOutMps is " + plain(farm.cutOutMps()) + ", but ratedMps is " + plain(farm.ratedMps()) + "."
                            + order);
        }
        checkPositive("weibullShape", farm.weibullShape(), periods, faults);
        checkPositive("weibullScaleMps", farm.weibullScaleMps(), periods, faults);
    }

    private static void checkPlant(SolarPlant plant, int periods, Faults faults) {
        Checks.length("peakMw", plant.peakMw(), periods, faults);
        Checks.each(
                "peakMw",
                plant.peakMw(),
                mw -> mw < 0 || mw > Checks.LARGEST_MW,
                "must be from 0 to " + plain(Checks.LARGEST_MW) + ".",
                faults);
        checkPositive("betaAlpha", plant.betaAlpha(), periods, faults);
        checkPositive("betaBeta", plant.betaBeta(), periods, faults);
    }

    private static void checkPositive(String field, Series series, int periods, Faults faults) {
        Checks.length(field, series, periods, faults);
        Checks.each(field, series, value -> value <= 0, "must be above 0.", faults);
    }

    private static void checkCorrelation(List<Vector> rows, Faults faults) {
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.size(); j++) {
                double value = rows.get(i).get(j);
                if (i == j && Math.abs(value - 1) > ROUNDING) {
                    faults.at(i)
                            .at(j)
                            .add("A source's correlation with itself is 1, not " + plain(value)
                                    + ". Give correlations, not covariances.");
                } else if (i != j && Math.abs(value) > 1) {
                    faults.at(i).at(j).add("The correlation is " + plain(value) + ", but must be from -1 to 1.");
                } else if (j < i && Math.abs(value - rows.get(j).get(i)) > ROUNDING) {
                    faults.at(i)
                            .at(j)
                            .add("The correlation is " + plain(value) + ", but "
                                    + plain(rows.get(j).get(i)) + " across the diagonal. Make the matrix symmetric.");
                }
            }
        }
        if (faults.sound() && !positiveSemidefinite(rows)) {
            faults.add(
                    "No sources can have these correlations together: the matrix is not positive semidefinite. Estimate all pairs from the same hours, or move them towards 0.");
        }
    }

    /** A Cholesky factor of the matrix with a slightly raised diagonal exists just if it is. */
    private static boolean positiveSemidefinite(List<Vector> rows) {
        double[][] factor = new double[rows.size()][rows.size()];
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j <= i; j++) {
                double rest = rows.get(i).get(j) + (i == j ? ROUNDING : 0);
                for (int k = 0; k < j; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                if (i == j && rest <= 0) {
                    return false;
                }
                factor[i][j] = i == j ? Math.sqrt(rest) : rest / factor[j][j];
            }
        }
        return true;
    }
}
