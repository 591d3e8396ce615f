package dev.windlass.uncertainty.internal.source;

import dev.windlass.model.WindFarm;
import dev.windlass.uncertainty.internal.Normal;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.IncompleteGamma;

/** A Weibull wind speed put through a farm's power curve. */
public record WindSource(double capacityMw, double cutIn, double rated, double cutOut, double shape, double scale)
        implements SmoothSource {

    /** The logarithm of the cumulative hazard at each node of a score curve, which no farm's parameters change. */
    private static final double[] LOG_HAZARDS = IntStream.range(0, ScoreCurve.NODES)
            .mapToDouble(ScoreCurve::score)
            .map(z -> Math.log(z < 0 ? -Math.log1p(-Normal.below(z)) : -Math.log(Normal.below(-z))))
            .toArray();

    /** Beyond this hazard the chance of a higher speed underflows. */
    private static final double LAST_HAZARD = 800;

    public static WindSource of(WindFarm farm, int period) {
        return new WindSource(
                farm.ratedMw(),
                farm.cutInMps(),
                farm.ratedMps(),
                farm.cutOutMps(),
                farm.weibullShape().at(period),
                farm.weibullScaleMps().at(period));
    }

    @Override
    public double massAtZero() {
        return Math.min(1, between(0, cutIn) + beyondCutOut());
    }

    @Override
    public double massAtCapacity() {
        return between(rated, cutOut);
    }

    @Override
    public double density(double share) {
        double speed = speed(share);
        double hazard = hazard(speed);
        return (rated - cutIn) * shape / speed * hazard * Math.exp(-hazard);
    }

    @Override
    public double mass(double from, double to) {
        return between(speed(from), speed(to));
    }

    @Override
    public double moment(double from, double to) {
        // The partial mean of a Weibull speed is an incomplete gamma function of the hazard.
        double order = 1 + 1 / shape;
        double low = hazard(speed(from));
        double high = hazard(speed(to));
        double gamma = low > order
                ? IncompleteGamma.Upper.value(order, low) - IncompleteGamma.Upper.value(order, high)
                : IncompleteGamma.Lower.value(order, high) - IncompleteGamma.Lower.value(order, low);
        double mass = mass(from, to);
        double moment = (scale * gamma - cutIn * mass) / (rated - cutIn);
        return Math.max(from * mass, Math.min(to * mass, moment));
    }

    @Override
    public double quantile(double probability) {
        if (probability < massAtZero()) {
            return 0;
        }
        double speed = scale * Math.pow(-Math.log1p(beyondCutOut() - probability), 1 / shape);
        return Math.max(0, Math.min(1, share(speed)));
    }

    @Override
    public ScoreCurve scoreCurve() {
        double[] shares = new double[ScoreCurve.NODES];
        for (int node = 0; node < shares.length; node++) {
            shares[node] = share(scale * Math.exp(LOG_HAZARDS[node] / shape));
        }
        return new ScoreCurve(capacityMw, shares, Normal.score(between(0, cutOut), beyondCutOut()));
    }

    private double speed(double share) {
        return cutIn + (rated - cutIn) * share;
    }

    private double share(double speed) {
        return (speed - cutIn) / (rated - cutIn);
    }

    private double hazard(double speed) {
        return Math.min(LAST_HAZARD, Math.exp(shape * Math.log(speed / scale)));
    }

    private double beyondCutOut() {
        return Math.exp(-hazard(cutOut));
    }

    private double between(double slow, double fast) {
        double low = hazard(slow);
        return Math.max(0, -Math.exp(-low) * Math.expm1(low - hazard(fast)));
    }
}
