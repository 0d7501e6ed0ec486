package io.headroom.web.launcher.cli;

import io.headroom.core.auction.Supervisor;
import io.headroom.core.working.Refusal;
import io.headroom.web.clearing.bundle.Verification;
import io.headroom.web.launcher.services.Installation;
import io.headroom.web.launcher.services.LaunchFailure;
import io.headroom.web.platform.audit.AuditChain;
import io.headroom.web.platform.page.Formats;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The {@code headroom verify} command, which checks a run's bundle and repeats the run. With {@code --audit}, it checks
 * instead that an installation's audit trail has not been altered.
 */
@Command(
        name = "verify",
        description =
                "Check a run's bundle and repeat the run, or check the audit trail. Exits 0 if it agrees, 1 if it does not, 2 if it cannot be read, and 3 if either run has no proof.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VerifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "BUNDLE", description = "The file from the run's page.")
    @Nullable
    Path file;

    @Option(names = "--audit", description = "Check an installation's audit trail instead.")
    boolean audit;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = ServerCommand.USUAL_DATA,
            description = ServerCommand.DATA)
    Path data;

    @Option(
            names = "--head",
            paramLabel = "HEAD",
            description = "A head of the audit trail that you kept, which must still be on its chain.")
    List<String> heads = new ArrayList<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            defaultValue = "1800",
            description = "Default: ${DEFAULT-VALUE}.")
    int timeLimit;

    @Override
    public Integer call() {
        if (audit == (file != null) || (!audit && !heads.isEmpty())) {
            throw new picocli.CommandLine.ParameterException(spec.commandLine(), "Give a bundle, or --audit");
        }
        return file == null ? auditTrail(spec.commandLine().getOut()) : bundle(file);
    }

    private int auditTrail(PrintWriter out) {
        try (Installation installation = Installation.visit(data);
                Connection connection = installation.owner().connect()) {
            AuditChain chain = AuditChain.verify(connection, heads);
            chain.faults().forEach(fault -> out.println(fault + "."));
            out.printf(
                    Locale.UK,
                    "The audit trail %s. It has %,d events, and passes through %s.%nIts head is %s%n",
                    chain.faults().isEmpty() ? "is whole" : "has been ALTERED",
                    chain.events(),
                    Formats.of(chain.confirmed(), "known head"),
                    chain.head());
            return chain.faults().isEmpty() ? 0 : 1;
        } catch (LaunchFailure | IOException | SQLException failure) {
            spec.commandLine().getErr().println(failure.getMessage());
            return CalcCommand.REFUSED;
        }
    }

    private int bundle(Path file) {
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
