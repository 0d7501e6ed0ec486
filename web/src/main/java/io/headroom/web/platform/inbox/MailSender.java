package io.headroom.web.platform.inbox;

import io.headroom.persistence.platform.inbox.Outbox;
import io.headroom.persistence.platform.inbox.OutboxMail;
import io.headroom.web.platform.time.MarketClock;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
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
    private final MailServer server;
    private final MarketClock clock;

    MailSender(Outbox outbox, MailQueue mailQueue, MailServer server, MarketClock clock) {
        this.outbox = outbox;
        this.mailQueue = mailQueue;
        this.server = server;
        this.clock = clock;
    }

    /**
     * Sends the e-mails that are due. It stops at the first failure that may pass, so that a mail server that is down is not tried
     * once for every waiting e-mail.
     */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sendWaiting() {
        boolean more = mailQueue.isOn();
        while (more) {
            more = QuarkusTransaction.requiringNew()
                    .timeout(Math.toIntExact(server.longest().plusMinutes(1).toSeconds()))
                    .call(() -> outbox.takeNext(clock.now()).map(this::send).orElse(false));
        }
    }

    private boolean send(OutboxMail mail) {
        if (!mail.isStillWanted()) {
            outbox.delete(mail);
            return true;
        }
        MailServer.Failure failure = handOver(mail).orElse(null);
        if (failure == null) {
            mail.sent(clock.now());
        } else if (failure.forGood()) {
            mail.refuse(clock.now(), failure.why());
        } else {
            mail.failed(clock.now(), failure.why());
            if (!failing) {
                LOG.warnf("E-mail could not be sent, and will be tried again: %s", failure.why());
            }
        }

        failing = failure != null && !failure.forGood();
        return !failing;
    }

    /** The client answers on another thread, which must not join the transaction. */
    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    Optional<MailServer.Failure> handOver(OutboxMail mail) {
        return server.send(mail);
    }
}
