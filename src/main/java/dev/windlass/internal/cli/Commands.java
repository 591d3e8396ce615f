package dev.windlass.internal.cli;

import dev.windlass.study.internal.Release;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the command line, and runs its command. */
@Command(
        name = "windlass",
        customSynopsis = {
            "java -jar windlass.jar [--SETTING=VALUE...]",
            "       java -jar windlass.jar solve [OPTIONS] FILE"
        },
        description = {
            "Stochastic economic dispatch, with a proof of how good each answer is.",
            "",
            "Without a command it serves HTTP on 127.0.0.1:8080. Settings are arguments, such as --server.port=9000, or"
                    + " variables, such as SERVER_PORT.",
            ""
        },
        footer = "%nsolve --help has that command's options.",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class)
public final class Commands {
    private static final Set<String> WORDS = Set.of("solve", "--help", "-h", "--version", "-V");

    private Commands() {}

    /** Otherwise the arguments are the service's settings. */
    public static boolean areAskedFor(String... args) {
        return args.length > 0 && (!args[0].startsWith("-") || !Collections.disjoint(WORDS, List.of(args)));
    }

    /** Runs the command as all that this process does, and ends the process. */
    public static void runAndExit(String... args) {
        var status = new CompletableFuture<Integer>();
        var interruption = new Interruption(status);
        try {
            status.complete(run(Terminal.ofProcess(interruption::happened), args));
        } finally {
            status.complete(ExitStatus.FAILED);
        }
        System.exit(status.join());
    }

    static int run(Terminal terminal, String... args) {
        return new CommandLine(new Commands())
                .addSubcommand(new SolveCommand(terminal))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(terminal.text())
                .setErr(terminal.errors())
                .setParameterExceptionHandler((fault, given) -> explain(fault))
                .execute(args);
    }

    /** A few lines, where the default would bury the fault under the whole help. */
    private static int explain(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        command.getErr().println(Terminal.printable(String.valueOf(fault.getMessage())));
        UnmatchedArgumentException.printSuggestions(fault, command.getErr());
        command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        return ExitStatus.BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Windlass " + Release.VERSION};
        }
    }
}
