package io.headroom.web.overview.home;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.inbox.Notifier;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AuctionGate;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Sends each user a reminder of a task three days before it is due, and again one day before. Tasks that are marked
 * secret get no reminder.
 */
@ApplicationScoped
class Reminders {
    private static final Logger LOG = Logger.getLogger(Reminders.class);
    private static final List<Duration> WARNINGS = List.of(Duration.ofDays(1), Duration.ofDays(3));

    private final Accounts accounts;
    private final Auctions auctions;
    private final Agenda agenda;
    private final Notifier notifier;
    private final MarketClock clock;

    Reminders(Accounts accounts, Auctions auctions, Agenda agenda, Notifier notifier, MarketClock clock) {
        this.accounts = accounts;
        this.auctions = auctions;
        this.agenda = agenda;
        this.notifier = notifier;
        this.clock = clock;
    }

    @Scheduled(
            every = "${headroom.reminders.every}",
            delayed = "1m",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void all() {
        for (Account account : QuarkusTransaction.requiringNew().call(accounts::active)) {
            try {
                remind(account.subject());
            } catch (RuntimeException failure) {
                LOG.warnf(failure, "The reminders of user %d will be tried again", account.id());
            }
        }
    }

    @Transactional
    void remind(String subject) {
        Account account = accounts.withSubject(subject).orElseThrow();
        Actor actor = Actor.of(account);
        List<Agenda.Item> items = agenda.of(actor, AuctionGate.visible(actor, auctions.newestFirst()))
                .items();
        // The lock makes two instances take turns, so the second instance sees the reminders that the first has sent.
        accounts.lock(account);
        Instant now = clock.now();
        for (Agenda.Item item : items) {
            Instant due = item.due();
            if (due != null && now.isBefore(due) && !item.secret() && account.isActive()) {
                WARNINGS.stream()
                        .filter(warning -> !now.plus(warning).isBefore(due))
                        .findFirst()
                        .ifPresent(warning -> notifier.remind(
                                account,
                                item.company(),
                                occasion(item, due, warning),
                                "Due by " + IrishTime.show(due) + ": " + item.title(),
                                item.link()));
            }
        }
    }

    /**
     * Identifies a reminder, so that it is sent only once. The value is stored, so changing its format would send every
     * pending reminder again.
     */
    private static String occasion(Agenda.Item item, Instant due, Duration warning) {
        return Digest.of("[%s, %s, %s, PT%dH]"
                .formatted(
                        item.title(),
                        item.link().path(),
                        DateTimeFormatter.ISO_INSTANT.format(due),
                        warning.toHours()));
    }
}
