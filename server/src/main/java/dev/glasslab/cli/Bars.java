package dev.glasslab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Progress bars, which show on stderr if that is a terminal, and leave nothing behind. */
final class Bars {
    private static final int COLUMNS = 79;

    private Bars() {}

    static ProgressBar of(String task, int steps, PrintWriter err) {
        boolean shown = isTerminal();
        return new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(
                        new DelegatingProgressBarConsumer(
                                line -> {
                                    if (shown) {
                                        err.print("\r" + line);
                                        err.flush();
                                    }
                                },
                                COLUMNS) {
                            @Override
                            public void close() {
                                accept(" ".repeat(COLUMNS) + "\r");
                            }
                        })
                .build();
    }

    // Java's own test asks about stdin and stdout, and the table is often sent to a file.
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return System.console() != null;
        }
    }
}
