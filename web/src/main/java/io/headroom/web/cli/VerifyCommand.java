package io.headroom.web.cli;

import io.headroom.core.auction.Supervisor;
import io.headroom.core.working.Refusal;
import io.headroom.web.bundle.Verification;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description =
                "Check a run's bundle, and repeat the run. Exits 0 if it agrees, 1 if it does not, 2 if it cannot be read, and 3 if either run has no proof.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VerifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "BUNDLE", description = "The file from the run's page.")
    Path file;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            defaultValue = "1800",
            description = "Default: ${DEFAULT-VALUE}.")
    int timeLimit;

    @Override
    public Integer call() {
        Supervisor supervisor = ProgressReport.within(timeLimit, spec.commandLine());
        TextReport report = new TextReport(spec.commandLine().getOut());
        try {
            Verification verification = Verification.of(InputFile.json(file), supervisor);
            report.verification(verification);
            return switch (verification.finding()) {
                case AGREES -> 0;
                case DIFFERS -> 1;
                case NOT_CONFIRMED -> 3;
            };
        } catch (Refusal refusal) {
            report.refusal(file, refusal.faults());
            return CalcCommand.REFUSED;
        }
    }
}
