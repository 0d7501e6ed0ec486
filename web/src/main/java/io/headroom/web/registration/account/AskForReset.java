package io.headroom.web.registration.account;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.MailQueue;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/**
 * Someone who has forgotten their password asks for a link by e-mail. The answer is the same whether or not the address has a
 * login, and nothing changes until the link is used.
 */
@ApplicationScoped
class AskForReset {
    private static final Duration LINK_LASTS = Duration.ofHours(1);

    /** Stops a stranger from filling a user's mailbox, or from replacing each link before it can be used. */
    private static final Duration BETWEEN_LINKS = Duration.ofMinutes(15);

    private final Accounts accounts;
    private final MailQueue mailQueue;
    private final MarketClock clock;
    private final AuditTrail audit;

    AskForReset(Accounts accounts, MailQueue mailQueue, MarketClock clock, AuditTrail audit) {
        this.accounts = accounts;
        this.mailQueue = mailQueue;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    void run(String email) {
        if (!mailQueue.isOn()) {
            throw new Refusal("", "This installation sends no e-mail. Ask Headroom's administrator for a new link");
        }

        Instant expires = clock.now().plus(LINK_LASTS).truncatedTo(ChronoUnit.MINUTES);
        accounts.withEmail(email.toLowerCase(Locale.ROOT))
                .map(accounts::lock)
                .filter(account -> account.isActive() && account.isPerson())
                .filter(account -> account.resetExpires() == null
                        || !account.resetExpires().plus(BETWEEN_LINKS).isAfter(expires))
                .ifPresent(account -> send(account, expires));
    }

    private void send(Account account, Instant expires) {
        String token = InviteUser.secret();
        account.reset(Digest.of(token), expires);

        mailQueue.queue(
                account,
                null,
                "Choose a new password",
                "Someone has asked to reset your password for Headroom. If it was not you, do nothing: your password stays as it is."
                        + " You will still need your authenticator app, if you use one.\n\nThis link works once, until "
                        + IrishTime.show(expires) + ", Irish time:",
                Links.invitation(token));
        audit.record(
                Actor.HEADROOM,
                Action.SIGN_IN,
                new Change(
                        RecordType.ACCOUNT, account.id(), "Sent a link to reset the password, at a visitor's request"));
    }
}
