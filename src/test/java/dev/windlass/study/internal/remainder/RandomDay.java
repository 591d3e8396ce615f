package dev.windlass.study.internal.remainder;

import dev.windlass.model.Request;
import dev.windlass.testing.Studies;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A small random request in which every kind of state can pass from one period to the next. */
final class RandomDay {
    static final int PERIODS = 5;

    private final Random random;
    private final boolean network;
    private final boolean reserve;

    private RandomDay(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        network = random.nextInt(4) == 0;
        reserve = random.nextBoolean();
    }

    static Request of(long seed) {
        return Studies.request(new RandomDay(seed).request());
    }

    private String request() {
        String units = IntStream.range(0, 3).mapToObj(this::unit).collect(Collectors.joining(",", "[", ","))
                + "{'id':'Peak','minMw':0,'maxMw':300,'cost':{'linear':150},'emission':{'linear':0.1}" + bus() + "}]";
        return "{'case':{'demandMw':" + series(() -> between(70, 220)) + ",'units':" + units
                + maybe(",'periodMinutes':" + (random.nextBoolean() ? 20 : 90))
                + maybe(",'emissionCapTotal':" + between(100, 500))
                + maybe(store())
                + maybe(",'forecasts':[{'id':'F','capacityMw':60,'quantiles':[{'probability':0.2,'mw':"
                        + series(() -> between(0, 20)) + "},{'probability':0.8,'mw':" + series(() -> between(20, 60))
                        + "}]" + bus() + "}]" + maybe(",'renewableCosts':{'shortfallPerMwh':90,'surplusPerMwh':5}"))
                + maybe(",'solarPlants':[{'id':'S','betaAlpha':2,'betaBeta':" + series(() -> between(1, 4))
                        + ",'panel':{'areaM2':1e5,'efficiency':0.2,'peakIrradianceWPerM2':"
                        + series(() -> between(0, 900)) + "}" + bus() + "}]")
                + (reserve ? ",'reserveMw':" + series(() -> between(200, 330)) : "")
                + (network ? grid() : "")
                + "},'study':{'shortfallProbability':0.4,'ramps':" + (random.nextInt(5) > 0)
                + "},'solver':{'gap':1e-7}}";
    }

    private String unit(int i) {
        int minMw = random.nextInt(3) * 10;
        boolean on = random.nextBoolean();
        // A stop limit also caps the reserve of the period before, which a remainder has left behind.
        String commitment = ",'commitment':{'initiallyOn':" + on + maybe(",'initialHours':" + between(0, 3))
                + ",'minUpHours':" + between(0, 3) + ",'minDownHours':" + between(0, 3) + ",'stopCost':"
                + between(0, 50)
                + ",'startEmission':2,'startCosts':[{'afterHoursOff':0,'cost':20},{'afterHoursOff':2,'cost':300}]"
                + maybe(",'startLimitMw':" + (minMw + 15))
                + (reserve ? "" : maybe(",'stopLimitMw':" + (minMw + 15))) + "}";
        return "{'id':'G" + i + "','minMw':" + minMw + ",'maxMw':90,'cost':{'constant':" + between(0, 900)
                + ",'linear':" + between(10, 40) + maybe(",'quadratic':0.05") + "},'emission':{'linear':"
                + between(2, 9) / 10 + "},'rampUpMwPerHour':" + between(20, 70) + ",'rampDownMwPerHour':"
                + between(30, 90) + (on ? maybe(",'initialMw':40") : "")
                + maybe(",'availableMw':" + series(() -> random.nextInt(4) == 0 ? 0 : 90))
                + (random.nextInt(3) > 0 ? commitment : "") + bus() + "}";
    }

    private String store() {
        return ",'storage':[{'id':'B','chargeMw':30,'dischargeMw':30,'capacityMwh':50,'minMwh':5,'initialMwh':25,"
                + "'chargeEfficiency':0.9,'lossPerHour':0.01,'inflowMw':" + series(() -> between(0, 5))
                + maybe(",'finalMwh':35") + bus() + "}]";
    }

    private String grid() {
        return ",'network':{'buses':[{'id':'0','demandShare':2},{'id':'1','demandShare':" + series(() -> between(1, 3))
                + "}],'lines':[{'id':'L','from':'0','to':'1','reactancePu':0.1,'limitMw':70}]}";
    }

    private String bus() {
        return network ? ",'bus':'" + random.nextInt(2) + "'" : "";
    }

    private String maybe(String field) {
        return random.nextBoolean() ? field : "";
    }

    private double between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    private static String series(DoubleSupplier value) {
        return Arrays.toString(DoubleStream.generate(value).limit(PERIODS).toArray());
    }
}
