package io.headroom.web.launcher.cli;

import io.headroom.core.auction.Supervisor;
import io.headroom.core.quantity.Decimals;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import picocli.CommandLine;

/** Prints the clearing engine's progress to standard error every few seconds during a long run. */
final class ProgressReport implements Supervisor {
    private static final long EVERY = Duration.ofSeconds(3).toNanos();

    private final PrintWriter err;
    private long last = System.nanoTime();

    private ProgressReport(PrintWriter err) {
        this.err = err;
    }

    /** Returns a supervisor that prints progress and enforces a time limit, counted from now. */
    static Supervisor within(int seconds, CommandLine command) {
        if (seconds < 0) {
            throw new CommandLine.ParameterException(command, "--time-limit cannot be negative");
        }
        return new ProgressReport(command.getErr()).limitedTo(Duration.ofSeconds(seconds), System::nanoTime);
    }

    @Override
    public Order report(Progress progress) {
        if (System.nanoTime() - last >= EVERY) {
            last = System.nanoTime();
            err.printf(
                    Locale.ROOT,
                    "Still searching after %,d steps. The gap is at most %s MW of shortfall and €%s.%n",
                    progress.steps(),
                    progress.gap().shortfall(),
                    Decimals.show(progress.gap().welfare(), 2));
        }
        return Order.CONTINUE;
    }
}
