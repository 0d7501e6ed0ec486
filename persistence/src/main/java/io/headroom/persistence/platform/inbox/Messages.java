package io.headroom.persistence.platform.inbox;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.store.Store;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Finds and stores the notifications in users' inboxes. */
@ApplicationScoped
public class Messages implements Store<Message> {
    private static final String SHOWN = """
            from Message m where m.accountId = ?1 and m.role = ?2
            and (m.company is null or m.company.id in (select x.company.id from Membership x where x.account.id = ?1))
            """;

    public PanacheQuery<Message> shownTo(Account account) {
        return find(SHOWN + "order by m.at desc, m.id desc", account.id(), account.role());
    }

    public PanacheQuery<Message> unread(Account account) {
        return find(SHOWN + "and not m.read order by m.at desc, m.id desc", account.id(), account.role());
    }

    public Optional<Message> shownTo(Account account, long id) {
        return find(SHOWN + "and m.id = ?3", account.id(), account.role(), id).firstResultOptional();
    }

    public boolean wasGiven(Account account, String occasion) {
        return count("accountId = ?1 and occasion = ?2", account.id(), occasion) > 0;
    }

    /** Marks a notification as read, with all that are listed below it. */
    public void markRead(Account account, long upToId) {
        shownTo(account, upToId)
                .ifPresent(top -> update(
                        "read = true where accountId = ?1 and (at < ?2 or (at = ?2 and id <= ?3)) and not read",
                        account.id(),
                        top.at(),
                        upToId));
    }
}
