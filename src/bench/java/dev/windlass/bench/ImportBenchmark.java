package dev.windlass.bench;

import com.sun.management.ThreadMXBean;
import dev.windlass.exchange.Upload;
import dev.windlass.exchange.Uploads;
import dev.windlass.exchange.cases.CaseWorkbook;
import dev.windlass.exchange.cases.TableImports;
import dev.windlass.exchange.cases.WorkbookImport;
import dev.windlass.exchange.matpower.MatpowerImport;
import dev.windlass.exchange.wind.WindFitter;
import dev.windlass.model.Request;
import dev.windlass.model.Vector;
import dev.windlass.model.json.Json;
import dev.windlass.model.json.StrictReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Time and memory of each reader on files of three sizes. Growth is linear where the figures for each MB stay level. */
public final class ImportBenchmark {
    private static final int RUNS = 3;
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private ImportBenchmark() {}

    public static void main(String[] args) {
        System.out.println("| File | MB | CPU ms per MB | MB allocated per MB |\n| --- | --- | --- | --- |");
        measure(
                "JSON, loss matrix",
                size -> Json.MAPPER.writeValueAsBytes(system(250 * size)),
                upload -> StrictReader.DEFAULT.readRequest(upload.bytes()));
        measure(
                "CSV, loss matrix",
                size -> lines(250 * size, (i, random) -> figures(250 * size, random, 1e-7, ",")),
                TableImports::losses);
        measure("Workbook", size -> Uploads.xlsx(CaseWorkbook.of(system(125 * size))), WorkbookImport::read);
        measure("MATPOWER", size -> matpower(15_000 * size * size), MatpowerImport::read);
        measure(
                "Wind record",
                size -> lines(
                        15_000 * size * size,
                        (i, random) -> i == 0
                                ? "time,A (m/s),B (m/s),C (m/s)"
                                : Instant.ofEpochSecond(600L * i) + "," + figures(3, random, 20, ",")),
                WindFitter::fit);
    }

    /** @param file grows with the square of its argument */
    private static void measure(String name, IntFunction<byte[]> file, Consumer<Upload> reader) {
        reader.accept(Uploads.of(file.apply(2), ""));
        for (int size : new int[] {1, 2, 4}) {
            byte[] bytes = file.apply(size);
            long nanos = Long.MAX_VALUE;
            long allocated = Long.MAX_VALUE;
            for (int run = 0; run < RUNS; run++) {
                long startNanos = THREAD.getCurrentThreadCpuTime();
                long startBytes = THREAD.getCurrentThreadAllocatedBytes();
                reader.accept(Uploads.of(bytes, ""));
                nanos = Math.min(nanos, THREAD.getCurrentThreadCpuTime() - startNanos);
                allocated = Math.min(allocated, THREAD.getCurrentThreadAllocatedBytes() - startBytes);
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %d | %d |%n",
                    name,
                    bytes.length / 1e6,
                    nanos / bytes.length,
                    allocated / bytes.length);
        }
    }

    private static Request system(int units) {
        Random random = new Random(1);
        ObjectNode request = Json.MAPPER.createObjectNode();
        ObjectNode dispatchCase = request.putObject("case").put("demandMw", units);
        ArrayNode b = dispatchCase.putObject("losses").putArray("b");
        for (int i = 0; i < units; i++) {
            dispatchCase
                    .withArrayProperty("units")
                    .addObject()
                    .put("id", "G" + i)
                    .put("minMw", 0)
                    .put("maxMw", 100)
                    .putObject("cost")
                    .put("linear", i);
            b.addPOJO(Vector.of(random.doubles(units, 0, 1e-7).toArray()));
        }
        return Json.MAPPER.readValue(Json.MAPPER.writeValueAsBytes(request), Request.class);
    }

    private static byte[] matpower(int buses) {
        String table = new String(
                lines(buses, (i, random) -> (i + 1) + " 1 " + figures(2, random, 9, " ") + " 0 0 1 1 0 230 1 1.1 0.9;"),
                StandardCharsets.UTF_8);
        return ("mpc.bus = [\n" + table + "];\nmpc.gen = [1 0 0 0 0 1 100 1 900 0];\nmpc.gencost = [2 0 0 2 10 0];")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String figures(int count, Random random, double most, String separator) {
        return random.doubles(count, 0, most).mapToObj(Double::toString).collect(Collectors.joining(separator));
    }

    private static byte[] lines(int count, BiFunction<Integer, Random, String> line) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> line.apply(i, random))
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);
    }
}
