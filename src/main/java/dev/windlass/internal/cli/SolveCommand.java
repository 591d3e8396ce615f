package dev.windlass.internal.cli;

import dev.windlass.exchange.FileFault;
import dev.windlass.exchange.RefusedFileException;
import dev.windlass.model.internal.EngineFailure;
import dev.windlass.model.json.UnreadableJsonException;
import dev.windlass.model.rules.InvalidInputException;
import dev.windlass.study.Study;
import dev.windlass.study.StudyResult;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads a file, runs its study, and writes the result. */
@Command(
        name = "solve",
        description = "Solve one file, with no server or database.",
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 100,
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            ExitStatus.SOLVED + ":solved: optimal, or feasible with a proven gap",
            ExitStatus.FAILED + ":the solve or the writing of its result broke down",
            ExitStatus.BAD_INPUT + ":bad input: the file, an option or a variable",
            ExitStatus.INFEASIBLE + ":proven infeasible",
            ExitStatus.UNSOLVED + ":no schedule was found, and none was proven impossible",
            "130:interrupted by Ctrl-C; the best schedule so far is written"
        })
final class SolveCommand implements Callable<Integer> {
    private static final Pattern LIMIT = Pattern.compile("windlass\\.limits\\.[a-z-]+");

    private final Terminal terminal;

    @Mixin
    Input input = new Input();

    @Mixin
    Output output = new Output();

    @Option(
            names = "--progress",
            negatable = true,
            description = "Show a progress bar on the standard error. By default only if that is a terminal.")
    @Nullable
    Boolean progress;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try {
            return solve();
        } catch (BadInput bad) {
            return end(ExitStatus.BAD_INPUT, String.valueOf(bad.getMessage()));
        } catch (UnreadableJsonException bad) {
            return refuse(Stream.of("Line %d, column %d: %s".formatted(bad.line(), bad.column(), bad.getMessage())));
        } catch (InvalidInputException bad) {
            return refuse(bad.faults().stream().map(fault -> fault.pointer() + ": " + fault.detail()));
        } catch (RefusedFileException bad) {
            return refuse(bad.faults().stream().map(SolveCommand::describe));
        } catch (IOException failure) {
            return end(ExitStatus.FAILED, "The result could not be written: " + BadInput.reason(failure) + ".");
        } catch (EngineFailure failure) {
            return end(ExitStatus.FAILED, String.valueOf(failure.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            return end(
                    ExitStatus.FAILED, "The solve ran out of memory. Give it a larger heap, as in java -Xmx4g -jar.");
        }
    }

    private int solve() throws IOException {
        var variables = new Variables(terminal.variables());
        variables.configureEngine();
        Input.Read read = input.read(terminal.in(), variables.limits());
        output.check(input, terminal);
        StudyResult result;
        try (var bar = new ProgressBar(terminal, Objects.requireNonNullElse(progress, terminal.errorsWatched()))) {
            result = Study.run(read.request(), bar);
        }
        if (output.file != null) {
            terminal.text().append(Summary.of(read, result)).flush();
        } else if (output.format() != Output.Format.SUMMARY) {
            terminal.errors().append(Summary.notes(read, result)).flush();
        }
        if (!output.suits(result)) {
            return end(ExitStatus.of(result.outcome()), "There is no schedule, so no table was written.");
        }
        output.write(read, result, terminal.out());
        return ExitStatus.of(result.outcome());
    }

    private static String describe(FileFault fault) {
        return fault.option() == null
                ? fault.detail()
                : "%s (--import %s=%s)"
                        .formatted(
                                fault.detail(),
                                fault.option(),
                                fault.choices() == null ? "..." : String.join("|", fault.choices()));
    }

    private int refuse(Stream<String> faults) {
        say(input.name() + " cannot be solved:");
        faults.forEach(fault -> say("  " + fault));
        return ExitStatus.BAD_INPUT;
    }

    private int end(int status, String message) {
        say(message);
        return status;
    }

    /** Here a limit is set by its variable, so that is the name to give. */
    private void say(String message) {
        terminal.errors()
                .println(LIMIT.matcher(Terminal.printable(message))
                        .replaceAll(
                                limit -> limit.group().toUpperCase(Locale.ROOT).replaceAll("[.-]", "_")));
    }
}
