package io.headroom.web.platform.inbox;

import static java.util.Objects.requireNonNullElse;

import io.headroom.persistence.platform.inbox.OutboxMail;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.SMTPException;
import io.vertx.ext.mail.StartTLSOptions;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Hands one e-mail to the mail server. Each has a client of its own, so a server that goes silent cannot use up a pool. */
@ApplicationScoped
class MailServer {
    /** Why an e-mail was not taken, and whether the server will always refuse it. */
    record Failure(String why, boolean forGood) {}

    /** RFC 8314: on this port TLS starts at once, with no STARTTLS. */
    private static final int IMPLICIT_TLS = 465;

    private static final int SILENCES_IN_ALL = 3;

    private final Vertx vertx;
    private final MailConfig config;
    private final String from;
    private final Duration patience;

    MailServer(
            Vertx vertx,
            @ConfigProperty(name = "headroom.smtp.host", defaultValue = "localhost") String host,
            @ConfigProperty(name = "headroom.smtp.port", defaultValue = "587") int port,
            @ConfigProperty(name = "headroom.smtp.from", defaultValue = "headroom@localhost") String from,
            @ConfigProperty(name = "headroom.smtp.username") Optional<String> username,
            @ConfigProperty(name = "headroom.smtp.password") Optional<String> password,
            @ConfigProperty(name = "headroom.smtp.starttls", defaultValue = "REQUIRED") String startTls,
            @ConfigProperty(name = "headroom.smtp.patience") Duration patience) {
        this.vertx = vertx;
        this.from = from;
        this.patience = patience;
        this.config = new MailConfig(host, port)
                .setSsl(port == IMPLICIT_TLS)
                .setStarttls(
                        port == IMPLICIT_TLS
                                ? StartTLSOptions.DISABLED
                                : StartTLSOptions.valueOf(startTls.toUpperCase(Locale.ROOT)))
                .setHostnameVerificationAlgorithm("HTTPS")
                .setUsername(username.orElse(null))
                .setPassword(password.orElse(null))
                .setKeepAlive(false)
                .setIdleTimeout(Math.toIntExact(patience.toSeconds()));
    }

    /** The longest that {@link #send} can take. */
    Duration longest() {
        return patience.multipliedBy(SILENCES_IN_ALL);
    }

    /** Sends the e-mail, and returns empty if the server took it. */
    Optional<Failure> send(OutboxMail mail) {
        MailClient client = MailClient.create(vertx, config);
        try {
            client.sendMail(new MailMessage(from, mail.account().email(), mail.subject(), mail.body())
                            .addHeader("Auto-Submitted", "auto-generated"))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .get(longest().toSeconds(), TimeUnit.SECONDS);
            return Optional.empty();
        } catch (ExecutionException failed) {
            Throwable cause = requireNonNullElse(failed.getCause(), failed);
            String why = requireNonNullElse(cause.getMessage(), "The mail server hung up");
            // A refused login or sender is a wrong setting, and every e-mail must wait for it to be corrected.
            return Optional.of(new Failure(
                    why,
                    cause instanceof SMTPException reply
                            && reply.isPermanent()
                            && reply.getReplyCode() >= 550
                            && why.matches("(?s)(recipient|sending data).*")));
        } catch (TimeoutException silent) {
            return Optional.of(new Failure("The mail server did not answer in time", false));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return Optional.of(new Failure("Headroom was stopping", false));
        } finally {
            client.close();
        }
    }
}
