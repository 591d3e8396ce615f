package dev.windlass.study.risk;

import static dev.windlass.model.Figures.plain;

import java.util.List;

/** Options with their defaults filled in, held to a report of bounded size. */
record ReportPlan(double level, int firstPeriod, int periodCount, int points, List<String> warnings) {
    private static final double HIGHEST_LEVEL = 0.9999;
    private static final int USUAL_POINTS = 101;
    private static final int LEAST_POINTS = 11;
    private static final int MOST_POINTS = 1001;

    /** Periods times points. With five functions of two lists each, that is about 10 MB of JSON. */
    private static final int MOST_PERIOD_POINTS = 40_000;

    static ReportPlan of(RiskOptions options, int periods) {
        if (!(options.level() > 0 && options.level() <= HIGHEST_LEVEL)) {
            throw new BadRiskOptionException("level is " + plain(options.level()) + ", but must be above 0 and at most "
                    + plain(HIGHEST_LEVEL) + ". It is a share: 95 % is 0.95.");
        }
        int count = periodCount(options, periods);
        Integer asked = options.points();
        if (asked != null) {
            checkPoints(asked, count);
            return new ReportPlan(options.level(), options.firstPeriod(), count, asked, List.of());
        }
        int fitting = Math.min(USUAL_POINTS, MOST_PERIOD_POINTS / count);
        if (fitting >= LEAST_POINTS) {
            return new ReportPlan(options.level(), options.firstPeriod(), count, fitting, List.of());
        }
        String warning = "The distribution functions of " + count
                + " periods would not fit, and are left out. To see them, set periodCount to "
                + MOST_PERIOD_POINTS / LEAST_POINTS + " or less.";
        return new ReportPlan(options.level(), options.firstPeriod(), count, 0, List.of(warning));
    }

    static int periodCount(RiskOptions options, int periods) {
        int first = options.firstPeriod();
        if (first < 0 || first >= periods) {
            throw new BadRiskOptionException(
                    "firstPeriod is " + first + ", but must be from 0 to " + (periods - 1) + ".");
        }
        int count = options.periodCount() == null ? periods - first : options.periodCount();
        if (count < 1 || count > periods - first) {
            throw new BadRiskOptionException("periodCount is " + count + ", but must be from 1 to " + (periods - first)
                    + ", where the horizon ends.");
        }
        return count;
    }

    private static void checkPoints(int points, int periods) {
        if (points != 0 && (points < LEAST_POINTS || points > MOST_POINTS)) {
            throw new BadRiskOptionException("points is " + points + ", but must be from " + LEAST_POINTS + " to "
                    + MOST_POINTS + ", or 0 to leave the distribution functions out.");
        }
        if ((long) points * periods > MOST_PERIOD_POINTS) {
            throw new BadRiskOptionException(periods + " periods of " + points + " points are more than the "
                    + MOST_PERIOD_POINTS + " that a report holds. Set periodCount to " + MOST_PERIOD_POINTS / points
                    + " or less, or ask for fewer points.");
        }
    }
}
