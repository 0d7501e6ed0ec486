package io.headroom.web.launcher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.working.Refusal;
import io.headroom.web.clearing.bundle.BundleCheck;
import io.headroom.web.clearing.bundle.ReceiptCheck;
import io.headroom.web.clearing.bundle.Verification;
import io.headroom.web.launcher.services.Installation;
import io.headroom.web.launcher.services.LaunchFailure;
import io.headroom.web.platform.audit.AuditChain;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.proof.Signed;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.text.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/**
 * The {@code headroom verify} command, which checks a run's bundle and repeats the run, or checks that a receipt was in
 * the approved run. With {@code --audit}, it checks instead that an audit trail has not been altered.
 */
@Command(
        name = "verify",
        description =
                "Check a run's bundle and repeat the run, check that a receipt was in the approved run, or check the audit trail. Exits 0 if it agrees, 1 if it does not, 2 if it cannot be read, and 3 if it cannot be confirmed.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VerifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A run's bundle, a receipt's JSON or, with --audit, the exported chain.")
    @Nullable
    Path file;

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description = "The JSON of the auction's published results. A receipt needs them.")
    @Nullable
    Path results;

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "The public key from a pack, which must be the one that signed.")
    @Nullable
    String key;

    @Option(
            names = "--audit",
            description = "Check the audit trail: the exported chain or, with no FILE, an installation's own.")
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
        if (!audit && (file == null || !heads.isEmpty())) {
            throw new picocli.CommandLine.ParameterException(
                    spec.commandLine(), "Give a bundle or a receipt, or --audit");
        }

        heads.stream().filter(head -> !head.matches("\\d+:\\p{XDigit}{64}")).forEach(head -> {
            throw new picocli.CommandLine.ParameterException(
                    spec.commandLine(), "A head is a position, a colon and 64 hexadecimal digits, not " + head);
        });
        if (key != null && !key.matches("[A-Za-z0-9+/]{59}=")) {
            throw new picocli.CommandLine.ParameterException(
                    spec.commandLine(),
                    "Copy the whole public key from a pack: 60 characters that end in =, not " + key);
        }

        TextReport report = new TextReport(spec.commandLine().getOut());
        Path reading = results;
        try {
            JsonNode published = results == null ? null : published(results);
            reading = file;
            if (!audit) {
                return verify(json(requireNonNull(file)), published, report);
            }

            List<String> known = new ArrayList<>(heads);
            Optional.ofNullable(published)
                    .map(json -> json.at("/heading/auditHead").textValue())
                    .ifPresent(known::add);
            String trusted = key != null || published == null
                    ? key
                    : published.at("/proof/publicKey").textValue();
            if (published != null
                    && published.has("proof")
                    && !Signed.RESULTS.fits(published, requireNonNullElse(trusted, ""))) {
                report.line("The results' signature does not fit them, so their head proves nothing.");
                return 1;
            }
            return report(file == null ? installed(known) : exported(file, known, trusted), trusted != null, report);
        } catch (Refusal refusal) {
            report.refusal(requireNonNullElse(reading, data), refusal.faults());
            return CalcCommand.REFUSED;
        } catch (LaunchFailure | IOException | SQLException failure) {
            spec.commandLine().getErr().println(failure.getMessage());
            return CalcCommand.REFUSED;
        }
    }

    private int verify(JsonNode json, @Nullable JsonNode published, TextReport report) {
        boolean receipt = ReceiptCheck.isReceipt(json);
        if (receipt && published == null) {
            throw new Refusal(
                    "",
                    "A receipt is checked against the auction's published results. Add --results with their JSON file");
        }

        Verification verification = receipt
                ? ReceiptCheck.of(json, requireNonNull(published), key)
                : BundleCheck.of(json, published, key, ProgressReport.within(timeLimit, spec.commandLine()));
        report.verification(verification);

        return switch (verification.finding()) {
            case AGREES, WARNS -> 0;
            case DIFFERS -> 1;
            case NOT_CONFIRMED -> 3;
        };
    }

    private static JsonNode published(Path file) {
        JsonNode json = json(file);
        if (!json.path("heading").has("inputSha256") || !json.has("awards")) {
            throw new Refusal("", "These are not an auction's published results. Save the JSON from its results page");
        }
        return json;
    }

    /** Reads JSON, and says what to do if the file is one of Headroom's other downloads. */
    private static JsonNode json(Path file) {
        byte[] bytes = InputFile.bytes(file);
        String start = new String(bytes, 0, Math.min(bytes.length, 12), UTF_8);
        if (start.startsWith("%PDF") || start.startsWith("PK")) {
            throw new Refusal("", "A PDF or a workbook cannot be checked. Give the JSON file from the same page");
        }
        if (start.startsWith("{\"position\"")) {
            throw new Refusal("", "This is an exported audit trail. Give it after --audit");
        }
        return Json.parse(TextFile.decode(bytes));
    }

    private AuditChain installed(List<String> known) throws IOException, SQLException {
        try (Installation installation = Installation.visit(data);
                Connection connection = installation.owner().connect()) {
            return AuditChain.verify(connection, known);
        }
    }

    /** The chain grows without limit, so it is read a line at a time. */
    private AuditChain exported(Path chain, List<String> known, @Nullable String trusted) throws IOException {
        if (!Files.isRegularFile(chain)) {
            throw new Refusal("", "There is no file " + chain);
        }
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(chain), UTF_8))) {
            return AuditChain.verify(lines.lines().iterator(), known, trusted);
        }
    }

    private int report(AuditChain chain, boolean keyIsKnown, TextReport report) {
        chain.faults().forEach(fault -> report.line(fault + "."));
        report.line(String.format(
                Locale.UK,
                "The audit trail %s. It has %,d events, and passes through %s.",
                !chain.faults().isEmpty()
                        ? "has been ALTERED"
                        : chain.uncheckedTo() > 0 ? "is whole after position " + chain.uncheckedTo() : "is whole",
                chain.events(),
                Formats.of(chain.confirmed(), "known head")));
        report.line("Its head is " + chain.head());

        if (chain.uncheckedTo() > 0) {
            report.line(
                    "Up to that position, it has withheld links of an older kind, which only the database can check. If Headroom was not upgraded at about that event, the export is false.");
        }
        if (file != null && (chain.confirmed() == 0 || !keyIsKnown)) {
            report.line(
                    "It names the key " + chain.signedWith()
                            + ". To know that this is the trail on record, add --results, or --key and a --head that you kept.");
        }
        return !chain.faults().isEmpty() ? 1 : chain.uncheckedTo() > 0 ? 3 : 0;
    }
}
