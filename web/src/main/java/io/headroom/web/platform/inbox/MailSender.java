package io.headroom.web.platform.inbox;

import static java.util.Objects.requireNonNullElse;

import io.headroom.persistence.platform.inbox.Outbox;
import io.headroom.persistence.platform.inbox.OutboxMail;
import io.headroom.web.platform.time.MarketClock;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.jboss.logging.Logger;

/**
 * Sends the e-mails in the outbox, in the background. An e-mail is marked as sent only after the mail server has
 * accepted it, so a crash can send an e-mail twice but never lose one.
 */
@ApplicationScoped
class MailSender {
    private static final Logger LOG = Logger.getLogger(MailSender.class);

    private boolean failing;
    private final Outbox outbox;
    private final MailQueue mailQueue;
    private final Mailer mailer;
    private final MarketClock clock;

    MailSender(Outbox outbox, MailQueue mailQueue, Mailer mailer, MarketClock clock) {
        this.outbox = outbox;
        this.mailQueue = mailQueue;
        this.mailer = mailer;
        this.clock = clock;
    }

    /**
     * Sends the e-mails that are due. It stops at the first failure, so that a mail server that is down is not tried
     * once for every waiting e-mail.
     */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sendWaiting() {
        boolean more = mailQueue.isOn();
        while (more) {
            more = QuarkusTransaction.requiringNew()
                    .call(() -> outbox.takeNext(clock.now()).map(this::send).orElse(false));
        }
    }

    private boolean send(OutboxMail mail) {
        if (!mail.isStillWanted()) {
            outbox.delete(mail);
            return true;
        }
        try {
            handToMailer(Mail.withText(mail.account().email(), mail.subject(), mail.body())
                    .addHeader("Auto-Submitted", "auto-generated"));
            mail.sent(clock.now());
            failing = false;
        } catch (RuntimeException failure) {
            mail.failed(
                    clock.now(),
                    requireNonNullElse(failure.getMessage(), "The mail server did not answer in time")
                            .replaceFirst("^[\\w.$]+Exception: ", ""));
            if (!failing) {
                LOG.warnf("E-mail could not be sent, and will be tried again: %s", mail.failure());
            }
            failing = true;
        }
        return !failing;
    }

    /**
     * Passes an e-mail to the mail server. The mailer answers on another thread, which must not join the transaction.
     */
    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    void handToMailer(Mail mail) {
        mailer.send(mail);
    }
}
