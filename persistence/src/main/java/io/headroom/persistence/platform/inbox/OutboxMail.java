package io.headroom.persistence.platform.inbox;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An outgoing e-mail. It is stored in the same transaction as the change that it reports, and sent afterwards. */
@Entity
public class OutboxMail extends Stored {
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);
    private static final int DOUBLINGS = 6;

    @ManyToOne(fetch = FetchType.LAZY)
    private Account account;

    private @Nullable Long companyId;
    private String subject;
    private @Nullable String body;
    private Instant queuedAt;
    private int attempts;
    private Instant dueAt;
    private @Nullable String failure;
    private @Nullable Instant sentAt;
    private boolean refused;

    protected OutboxMail() {}

    public OutboxMail(Account to, @Nullable Company company, String subject, String body, Instant now) {
        this.account = to;
        this.companyId = company == null ? null : company.id();
        this.subject = subject;
        this.body = body;
        this.queuedAt = now;
        this.dueAt = now;
    }

    public @Nullable Instant sentAt() {
        return sentAt;
    }

    public Account account() {
        return account;
    }

    public String subject() {
        return subject;
    }

    public @Nullable String body() {
        return body;
    }

    public Instant queuedAt() {
        return queuedAt;
    }

    public int attempts() {
        return attempts;
    }

    public Instant dueAt() {
        return dueAt;
    }

    public @Nullable String failure() {
        return failure;
    }

    public boolean refused() {
        return refused;
    }

    /** Records that the mail server will never take this e-mail. It is then tried again only if the administrator asks. */
    public void refuse(Instant now, String why) {
        failed(now, why);
        refused = true;
    }

    public void sent(Instant now) {
        sentAt = now;
        body = null;
    }

    /**
     * Records a failed attempt and schedules the next. The wait doubles from a minute up to an hour, and the attempts
     * never stop.
     */
    public void failed(Instant now, String why) {
        dueAt = now.plus(attempts < DOUBLINGS ? Duration.ofMinutes(1L << attempts) : LONGEST_WAIT);
        attempts++;
        failure = why;
    }

    /**
     * Whether the e-mail should still be sent: false once the recipient has been removed, or has left the company
     * concerned.
     */
    public boolean isStillWanted() {
        return !account.removed()
                && (companyId == null
                        || account.companies().stream().map(Company::id).anyMatch(companyId::equals));
    }
}
