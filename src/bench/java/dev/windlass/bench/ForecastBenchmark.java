package dev.windlass.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.windlass.exchange.Options;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.internal.history.ForecastFit;
import dev.windlass.exchange.internal.history.ForecastFitter;
import dev.windlass.model.DispatchCase;
import dev.windlass.model.json.Json;
import dev.windlass.model.rules.Limits;
import dev.windlass.uncertainty.Forecast;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/**
 * Fits on one half of a year of forecasts and actuals, plans the other, and counts how often the sites' sum falls short
 * of the allowance. The argument is the folder that holds RTS-GMLC's {@code wind-forecast-and-actual.csv}: a time, and
 * then each site's forecast and actual.
 */
public final class ForecastBenchmark {
    private static final double[] STATED = {0.01, 0.05, 0.1, 0.3};

    /** Each hour's allowance is read from this many draws of its sources, which is far quicker than the whole law. */
    private static final int DRAWS = 3_999;

    private static final int FIRST_FORECAST = 1;

    private ForecastBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(args[0], "wind-forecast-and-actual.csv"));
        List<String> first = lines.subList(1, lines.size() / 2 + 1);
        List<String> second = lines.subList(lines.size() / 2 + 1, lines.size());
        Table.start(
                "Out of sample",
                "Fitted on",
                "Stated",
                "Observed",
                "In the windier half",
                "Held-out blocks",
                "Worst block",
                "Mean allowance");
        judge("First half", lines.get(0), first, second);
        judge("Second half", lines.get(0), second, first);
    }

    private static void judge(String name, String headings, List<String> past, List<String> future) {
        String table = Stream.of(
                        Stream.of(headings), past.stream(), future.stream().map(ForecastBenchmark::blind))
                .flatMap(part -> part)
                .collect(Collectors.joining("\n"));
        ForecastFit fit = ForecastFitter.fit(new Upload(table.getBytes(UTF_8), Options.NONE, Limits.DEFAULT));
        ObjectNode dispatchCase = Json.MAPPER.valueToTree(fit.dispatchCase());
        dispatchCase.putPOJO("demandMw", new double[future.size()]).putArray("units");
        Forecast forecast = Forecast.of(Json.MAPPER.readValue(dispatchCase.toString(), DispatchCase.class));

        int[] shortfalls = new int[STATED.length];
        int[] windyShortfalls = new int[STATED.length];
        double[] forecastsMw =
                future.stream().mapToDouble(line -> sumMw(line, FIRST_FORECAST)).toArray();
        double medianMw = Arrays.stream(forecastsMw).sorted().toArray()[future.size() / 2];
        double[] allowancesMw = new double[STATED.length];
        for (int t = 0; t < future.size(); t++) {
            DoubleStream.Builder draws = DoubleStream.builder();
            forecast.sample(
                    t, DRAWS, t, sitesMw -> draws.add(Arrays.stream(sitesMw).sum()));
            double[] totalsMw = draws.build().sorted().toArray();
            for (int i = 0; i < STATED.length; i++) {
                double allowanceMw = totalsMw[(int) Math.round(STATED[i] * (DRAWS + 1)) - 1];
                boolean fallsShort = sumMw(future.get(t), FIRST_FORECAST + 1) < allowanceMw;
                shortfalls[i] += fallsShort ? 1 : 0;
                windyShortfalls[i] += fallsShort && forecastsMw[t] >= medianMw ? 1 : 0;
                allowancesMw[i] += allowanceMw;
            }
        }
        for (int i = 0; i < STATED.length; i++) {
            double stated = STATED[i];
            ForecastFit.Frequency heldOut = fit.calibration().stream()
                    .filter(row -> row.site() == null && row.stated() == stated)
                    .findFirst()
                    .orElseThrow();
            Table.row(
                    "%s | %.2f | %.3f | %.3f | %.3f | %.3f | %.0f MW",
                    name,
                    stated,
                    (double) shortfalls[i] / future.size(),
                    2.0 * windyShortfalls[i] / future.size(),
                    heldOut.observed(),
                    heldOut.worstBlock(),
                    allowancesMw[i] / future.size());
        }
    }

    private static String blind(String line) {
        return line.replaceAll("(,[^,]*),[^,]*", "$1,");
    }

    /** Of every second column. */
    private static double sumMw(String line, int firstColumn) {
        String[] cells = line.split(",", -1);
        return IntStream.iterate(firstColumn, column -> column < cells.length, column -> column + 2)
                .mapToDouble(column -> Double.parseDouble(cells[column]))
                .sum();
    }
}
