package io.headroom.persistence.platform.inbox;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A notification or reminder in one user's inbox. It is shown only while the user still has the role, and still acts
 * for the company, that it was sent to.
 */
@Entity
public class Message extends Stored {
    private long accountId;
    private String role;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Company company;

    private Instant at;
    private String title;
    private String link;
    private @Nullable String occasion;
    private boolean read;

    protected Message() {}

    public Message(
            Account to, @Nullable Company company, Instant at, String title, String link, @Nullable String occasion) {
        this.accountId = to.id();
        this.role = to.role();
        this.company = company;
        this.at = at;
        this.title = title;
        this.link = link;
        this.occasion = occasion;
    }

    public long accountId() {
        return accountId;
    }

    public String role() {
        return role;
    }

    public @Nullable String occasion() {
        return occasion;
    }

    public @Nullable Company company() {
        return company;
    }

    public Instant at() {
        return at;
    }

    public String title() {
        return title;
    }

    public String link() {
        return link;
    }

    public boolean read() {
        return read;
    }

    public void markRead() {
        read = true;
    }
}
