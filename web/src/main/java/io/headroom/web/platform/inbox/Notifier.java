package io.headroom.web.platform.inbox;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.inbox.Message;
import io.headroom.persistence.platform.inbox.Messages;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** Puts a notification or a reminder in each recipient's inbox, and queues its e-mail, in the caller's transaction. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Notifier {
    private final Accounts accounts;
    private final Messages messages;
    private final MailQueue mailQueue;
    private final MarketClock clock;

    Notifier(Accounts accounts, Messages messages, MailQueue mailQueue, MarketClock clock) {
        this.accounts = accounts;
        this.messages = messages;
        this.mailQueue = mailQueue;
        this.clock = clock;
    }

    /** Delivers a notification. Only the audit trail calls this, so nobody is told of a change that is not recorded. */
    public void send(Notification notification) {
        notification
                .recipients
                .apply(accounts)
                .forEach(to -> give(to.account(), to.company(), notification.title, notification.link, null));
    }

    /** Delivers a reminder, unless the user has already had a reminder for this occasion. */
    public void remind(Account account, @Nullable Company company, String occasion, String title, Link link) {
        if (!messages.wasGiven(account, occasion)) {
            give(account, company, title, link, occasion);
        }
    }

    private void give(Account account, @Nullable Company company, String title, Link link, @Nullable String occasion) {
        messages.persist(new Message(account, company, clock.now(), title, link.path(), occasion));
        mailQueue.queue(
                account,
                company,
                title,
                title + "." + (company == null ? "" : "\nThis concerns " + company.name() + ".")
                        + "\n\nSign in to read more:",
                link);
    }
}
