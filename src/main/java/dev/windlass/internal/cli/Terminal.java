package dev.windlass.internal.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * All that a command has of its process.
 *
 * @param outWatched whether a person sees the output as it comes; {@code errorsWatched} likewise
 * @param interrupted whether that person has asked the command to stop
 */
record Terminal(
        InputStream in,
        OutputStream out,
        PrintWriter errors,
        boolean outWatched,
        boolean errorsWatched,
        Map<String, String> variables,
        BooleanSupplier interrupted) {

    static Terminal ofProcess(BooleanSupplier interrupted) {
        // Not System.out, which would hide a full disk or a closed pipe.
        var out = new FileOutputStream(FileDescriptor.out);
        return new Terminal(
                System.in, out, writer(System.err), isTerminal(1), isTerminal(2), System.getenv(), interrupted);
    }

    PrintWriter text() {
        return writer(out);
    }

    /** A file's text must not move the cursor or forge a line. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "?");
    }

    private static PrintWriter writer(OutputStream stream) {
        Charset charset = console()
                .map(Console::charset)
                .filter(own -> !own.equals(US_ASCII))
                .orElse(UTF_8);
        return new PrintWriter(new OutputStreamWriter(stream, charset), true);
    }

    /** Java tells only whether input and output are both a terminal. Linux tells it of each stream. */
    private static boolean isTerminal(int descriptor) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString()
                    .matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return console().isPresent();
        }
    }

    private static Optional<Console> console() {
        return Optional.ofNullable(System.console());
    }
}
