package dev.windlass.model.rules.internal.renewable;

import static dev.windlass.model.Figures.plain;

import dev.windlass.model.DispatchCase;
import dev.windlass.model.ReserveCost;
import dev.windlass.model.Vector;
import dev.windlass.model.WindFarm;
import dev.windlass.model.rules.Checks;
import dev.windlass.model.rules.Faults;
import dev.windlass.model.rules.Wording;
import java.util.List;

/** The rules of wind farms, solar plants, their correlation, and the reserve that covers them. */
public final class RenewableRules {
    /** Beyond these, a Weibull speed is no longer a forecast: it spans twenty orders of magnitude, or is a constant. */
    private static final double LEAST_SHAPE = 0.1;

    private static final double MOST_SHAPE = 1000;
    private static final double MOST_MPS = 1000;

    private RenewableRules() {}

    /**
     * @param periods 0 when the horizon is unknown
     * @param faults placed at the case
     */
    public static void check(DispatchCase dispatchCase, int periods, Faults faults) {
        for (int i = 0; i < dispatchCase.windFarms().size(); i++) {
            checkFarm(
                    dispatchCase.windFarms().get(i),
                    periods,
                    faults.at("windFarms").at(i));
        }
        for (int i = 0; i < dispatchCase.solarPlants().size(); i++) {
            SolarRules.check(
                    dispatchCase.solarPlants().get(i),
                    periods,
                    faults.at("solarPlants").at(i));
        }
        for (int i = 0; i < dispatchCase.units().size(); i++) {
            ReserveCost price = dispatchCase.units().get(i).reserveCost();
            if (price != null) {
                Faults here = faults.at("units").at(i).at("reserveCost");
                checkReservePrice("constant", price.constant(), here);
                checkReservePrice("linear", price.linear(), here);
            }
        }
        List<Vector> correlation = dispatchCase.correlation();
        int sources = dispatchCase.sourceCount();
        if (correlation != null
                && faults.known("windFarms")
                && faults.known("solarPlants")
                && faults.known("forecasts")
                && Checks.square("correlation", correlation, sources, "renewable source", faults)) {
            CorrelationRules.check(correlation, faults.at("correlation"));
        }
    }

    public static List<String> warnings(DispatchCase dispatchCase) {
        List<String> fast = dispatchCase.windFarms().stream()
                .filter(farm -> farm.ratedMps() > 30)
                .map(WindFarm::id)
                .toList();
        return fast.isEmpty()
                ? List.of()
                : List.of("A rated speed above 30 m/s may be in km/h or mph: " + Wording.some(fast) + ".");
    }

    /** The risk figures rely on the cost of reserve never falling as the need grows. */
    private static void checkReservePrice(String field, double value, Faults faults) {
        if (value < 0 && faults.at(field).sound()) {
            faults.add(field, field + " is " + plain(value) + ", but a cost of reserve must be 0 or more.");
        }
    }

    private static void checkFarm(WindFarm farm, int periods, Faults faults) {
        Checks.between("ratedMw", farm.ratedMw(), 0, Checks.LARGEST_MW, faults);
        Checks.between("cutInMps", farm.cutInMps(), 0, MOST_MPS, faults);
        Checks.between("ratedMps", farm.ratedMps(), 0, MOST_MPS, faults);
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
        Checks.length("weibullShape", farm.weibullShape(), periods, faults);
        Checks.each(
                "weibullShape",
                farm.weibullShape(),
                shape -> shape < LEAST_SHAPE || shape > MOST_SHAPE,
                "must be from " + plain(LEAST_SHAPE) + " to " + plain(MOST_SHAPE)
                        + ". Most sites lie between 1.5 and 3.",
                faults);
        Checks.length("weibullScaleMps", farm.weibullScaleMps(), periods, faults);
        Checks.each(
                "weibullScaleMps",
                farm.weibullScaleMps(),
                scale -> scale <= 0 || scale > MOST_MPS,
                "must be above 0 and at most " + plain(MOST_MPS) + " m/s.",
                faults);
    }
}
