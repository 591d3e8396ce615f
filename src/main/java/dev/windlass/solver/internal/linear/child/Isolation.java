package dev.windlass.solver.internal.linear.child;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.FileDescriptor;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;

/** What the engine's process asks of the C library, to keep to itself. On Windows it does without. */
final class Isolation {
    private static final int STANDARD_OUTPUT = 1;
    private static final int STANDARD_ERROR = 2;
    private static final int SIGHUP = 1;
    private static final int SIGINT = 2;
    private static final int SIGTERM = 15;
    private static final long SIG_IGN = 1;

    private Isolation() {}

    /** Takes the pipe to the service for itself, and sends whatever else is printed to standard error. */
    static OutputStream privateOutput() {
        System.setOut(System.err);
        try {
            if (!Platform.isWindows()) {
                OutputStream pipe = new FileOutputStream("/dev/fd/" + STANDARD_OUTPUT, true);
                call("dup2", STANDARD_ERROR, STANDARD_OUTPUT);
                return pipe;
            }
        } catch (FileNotFoundException e) {
            // The pipe stays shared. HiGHS is told to print nothing.
        }
        return new FileOutputStream(FileDescriptor.out);
    }

    /**
     * Ctrl-C and systemd signal the service and its children alike. A job that is running then should finish or go back
     * to the queue, and would fail if its engine went first.
     */
    static void ignoreShutdownSignals() {
        if (!Platform.isWindows()) {
            for (int signal : List.of(SIGHUP, SIGINT, SIGTERM)) {
                call("signal", signal, new Pointer(SIG_IGN));
            }
        }
    }

    /** Returns freed memory to the system, so that it does not count against the cap. */
    static void releaseMemory() {
        System.gc();
        if (Platform.isLinux()) {
            call("malloc_trim", Pointer.NULL);
        }
    }

    private static void call(String function, Object... arguments) {
        NativeLibrary.getProcess().getFunction(function).invokeVoid(arguments);
    }
}
