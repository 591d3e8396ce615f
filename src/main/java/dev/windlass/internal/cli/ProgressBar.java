package dev.windlass.internal.cli;

import dev.windlass.study.Progress;
import dev.windlass.study.StudyListener;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** One line that is redrawn while a solve runs, by a thread of its own so that a slow terminal cannot hold a solver. */
final class ProgressBar implements StudyListener, AutoCloseable {
    private static final int CELLS = 20;
    private static final int COLUMNS = 79;
    private static final long REDRAW_MILLIS = 200;

    private final Terminal terminal;
    private final long startNanos = System.nanoTime();
    private final ScheduledExecutorService painter = Executors.newSingleThreadScheduledExecutor();
    private volatile Progress latest = new Progress(0, 0, null, null);
    private boolean shown;

    ProgressBar(Terminal terminal, boolean shown) {
        this.terminal = terminal;
        this.shown = shown;
        if (shown) {
            draw();
            var unused =
                    painter.scheduleWithFixedDelay(this::draw, REDRAW_MILLIS, REDRAW_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public boolean cancelled() {
        return terminal.interrupted().getAsBoolean();
    }

    @Override
    public void progressed(Progress progress) {
        latest = progress;
    }

    @Override
    public synchronized void close() {
        painter.shutdown();
        paint("");
        shown = false;
    }

    static String line(Progress progress, double seconds) {
        int filled = (int) (progress.done() * CELLS);
        return String.format(
                Locale.ROOT,
                "[%s%s] %3d %% %4.0f s%s%s",
                "#".repeat(filled),
                "-".repeat(CELLS - filled),
                (int) (progress.done() * 100),
                seconds,
                progress.value() == null ? "" : "  best " + Summary.amount(progress.value()),
                progress.bound() == null ? "" : "  bound " + Summary.amount(progress.bound()));
    }

    private void draw() {
        paint(line(latest, (double) (System.nanoTime() - startNanos) / 1e9));
    }

    private synchronized void paint(String line) {
        if (shown) {
            terminal.errors().print((line + " ".repeat(COLUMNS)).substring(0, COLUMNS) + "\r");
            terminal.errors().flush();
        }
    }
}
