package dev.windlass.solver.internal.linear;

import static dev.windlass.solver.internal.linear.Models.EXACT;
import static dev.windlass.solver.internal.linear.Models.NEVER;
import static dev.windlass.solver.internal.linear.Models.NO_START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import dev.windlass.model.internal.EngineFailure;
import dev.windlass.solver.internal.linear.LinearSolution.Status;
import dev.windlass.solver.internal.linear.LinearSolver.Budget;
import dev.windlass.solver.internal.linear.LinearSolver.Watcher;
import dev.windlass.testing.Concurrently;
import dev.windlass.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class EngineProcessTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final LinearModel ENDLESS = Models.marketSplit(6);

    @TempDir
    Path folder;

    private final List<ProcessHandle> othersChildren =
            ProcessHandle.current().children().toList();
    private EnginePool pool;
    private LinearSolver solver;

    @AfterEach
    void endTheEngines() {
        if (pool != null) {
            pool.close();
        }
        await().atMost(PATIENCE)
                .until(() -> engines().isEmpty() && folder.toFile().list().length == 0);
    }

    @Test
    void aStoppedSearchKeepsItsBestPointAndBound() {
        open(1024, PATIENCE);

        assertKeptTheBest(searchUntilAPoint(engine -> {}, true));
        assertThat(folder).as("a running engine has no files").isEmptyDirectory();
        assertStillSolves();
    }

    @Test
    void anEngineThatDoesNotListenIsKilledAndItsBestIsKept() {
        open(1024, PATIENCE);

        assertKeptTheBest(searchUntilAPoint(engine -> Processes.signal(engine, "STOP"), true));
        await().atMost(PATIENCE).until(() -> engines().isEmpty());
        assertStillSolves();
    }

    @Test
    void aKillOrACrashInMidSolveFailsOneCall() {
        open(1024, PATIENCE);

        assertThatThrownBy(() -> searchUntilAPoint(ProcessHandle::destroyForcibly, false))
                .isInstanceOf(EngineFailure.class)
                .hasMessageContaining("was killed");
        assertThatThrownBy(() -> searchUntilAPoint(engine -> Processes.signal(engine, "ABRT"), false))
                .isInstanceOf(EngineFailure.class)
                .hasMessageContaining("crashed (exit status 134");
        assertStillSolves();
    }

    @Test
    void neitherAShutdownSignalNorADeathWhileIdleFailsACall() {
        open(1024, PATIENCE);
        assertStillSolves();
        ProcessHandle engine = engines().get(0);

        engine.destroy();
        assertKeptTheBest(searchUntilAPoint(same -> assertThat(same).isEqualTo(engine), true));

        engine.destroyForcibly();
        await().atMost(PATIENCE).until(() -> !engine.isAlive());
        assertStillSolves();
    }

    @Test
    void aModelThatOutgrowsTheMemoryCapFailsOneCall() {
        open(128, PATIENCE);

        assertThatThrownBy(() -> solver.solve(Models.ramping(20_000, 1), null, NEVER))
                .isInstanceOf(EngineFailure.class)
                .hasMessageContainingAll("128 MB", "WINDLASS_ENGINE_MEMORY_MB");
        assertStillSolves();
    }

    @Test
    void theDefaultCapIsWhatTheServiceLeavesUpToHalfTheMachine() {
        assertThat(EngineSettings.spareMb(4096, 2048)).isEqualTo(1648);
        assertThat(EngineSettings.spareMb(64_000, 1024)).isEqualTo(32_000);
        assertThat(EngineSettings.spareMb(1024, 1024)).isEqualTo(128);
    }

    @Test
    void aDirectoryThatCannotBeUsedIsNamedWithItsSetting() {
        Path missing = folder.resolve("missing");
        solver = new HighsSolver(new EnginePool(new EngineSettings(1024, missing), PATIENCE));

        assertThatThrownBy(this::assertStillSolves)
                .isInstanceOf(EngineFailure.class)
                .hasMessageContainingAll(missing.toString(), "WINDLASS_ENGINE_DIRECTORY");
    }

    @Test
    void everyProcessGivesTheSameBitsWhateverItSolvedBeforeAndOneStaysWarm() {
        open(1024, Duration.ofMillis(200));
        List<LinearSolution> fresh = answers();
        searchUntilAPoint(engine -> {}, true);

        assertThat(fresh.get(1).status).as("out of nodes").isEqualTo(Status.UNFINISHED);
        assertThat(Concurrently.times(2, this::answers))
                .allSatisfy(
                        again -> assertThat(again).usingRecursiveComparison().isEqualTo(fresh));
        await().atMost(PATIENCE)
                .during(Duration.ofMillis(500))
                .until(() -> engines().size() == 1);
    }

    @Test
    void anEngineInheritsNoSecretAndEndsWithAParentThatIsKilled() throws IOException {
        var builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder,
                "-classpath",
                System.getProperty("java.class.path"),
                Parent.class.getName());
        builder.environment().put("SPRING_DATASOURCE_PASSWORD", "made-up");
        builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC");
        Process parent = builder.start();
        try {
            assertThat(parent.inputReader().readLine()).isEqualTo("solving");
            ProcessHandle engine = parent.children().findFirst().orElseThrow();
            assertThat(Files.readString(Path.of("/proc/" + engine.pid() + "/environ")))
                    .doesNotContain("SPRING_DATASOURCE_PASSWORD", "JAVA_TOOL_OPTIONS");

            parent.toHandle().destroyForcibly();

            await().atMost(PATIENCE).until(() -> ProcessMemory.heldMb(engine.pid()) == 0);
        } finally {
            parent.destroyForcibly();
        }
    }

    /** Solves for long without a report, so that only its closed input can tell the engine that it is alone. */
    static final class Parent {
        public static void main(String[] args) {
            LinearSolver.highs().solve(Models.meritOrder(150), null, NEVER);
            ProcessHandle engine =
                    ProcessHandle.current().children().findFirst().orElseThrow();
            LinearSolver.highs().solve(Models.ramping(50_000, 1), null, () -> {
                // The model's arrays come to far less, so native code is at work.
                if (ProcessMemory.heldMb(engine.pid()) > 250) {
                    System.out.println("solving");
                }
                return false;
            });
        }
    }

    private void open(long memoryMb, Duration idleLife) {
        pool = new EnginePool(new EngineSettings(memoryMb, folder), idleLife);
        solver = new HighsSolver(pool);
    }

    private List<ProcessHandle> engines() {
        return ProcessHandle.current()
                .children()
                .filter(child -> !othersChildren.contains(child) && Processes.isEngine(child))
                .toList();
    }

    private List<LinearSolution> answers() {
        return List.of(
                solver.solve(Models.ramping(50, 5), null, NEVER),
                solver.search(Models.marketSplit(4), NO_START, new Budget(0, 0, 20), Watcher.NONE, NEVER));
    }

    /** Once the search has a point and a bound, does something to its process, and perhaps stops it. */
    private LinearSolution searchUntilAPoint(Consumer<ProcessHandle> fault, boolean thenStop) {
        var reached = new AtomicBoolean();
        Watcher watcher = (objective, bound) -> {
            if (Double.isFinite(objective - bound) && !reached.getAndSet(true)) {
                fault.accept(engines().get(0));
            }
        };
        return solver.search(ENDLESS, NO_START, EXACT, watcher, () -> thenStop && reached.get());
    }

    private static void assertKeptTheBest(LinearSolution solution) {
        assertThat(solution.status).isEqualTo(Status.UNFINISHED);
        double[] sums = ENDLESS.rowSums(solution.values);
        for (int row = 0; row < sums.length; row++) {
            assertThat(sums[row]).isCloseTo(ENDLESS.rowLow(row), within(1e-6));
        }
        assertThat(solution.bound).as("the relaxation misses nothing").isCloseTo(ENDLESS.offset(), within(1e-6));
        assertThat(solution.objective).isFinite().isGreaterThan(solution.bound);
    }

    private void assertStillSolves() {
        assertThat(solver.solve(Models.meritOrder(150), null, NEVER).objective).isEqualTo(2005);
    }
}
