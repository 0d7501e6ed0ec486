package io.headroom.persistence.platform.inbox;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.store.Store;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and stores the notifications in users' inboxes. */
@ApplicationScoped
public class Messages implements Store<Message> {
    private static final String SHOWN = """
            from Message m where m.accountId = ?1 and m.role = ?2
            and (m.company is null or m.company.id in (select x.company.id from Membership x where x.account.id = ?1))
            """;

    public PanacheQuery<Message> shownTo(Account account) {
        return find(SHOWN + "order by m.id desc", account.id(), account.role());
    }

    public PanacheQuery<Message> unread(Account account) {
        return find(SHOWN + "and not m.read order by m.id desc", account.id(), account.role());
    }

    public Optional<Message> shownTo(Account account, long id) {
        return find(SHOWN + "and m.id = ?3", account.id(), account.role(), id).firstResultOptional();
    }

    public boolean wasGiven(Account account, String occasion) {
        return count("accountId = ?1 and occasion = ?2", account.id(), occasion) > 0;
    }

    public void markRead(Account account, long upToId) {
        update("read = true where accountId = ?1 and id <= ?2 and not read", account.id(), upToId);
    }

    /** An inbox is in the order of its ids. The demo needs this, since it loads one auction's whole story before the next. */
    public void renumberByDate() {
        flush();
        Stream.of(
                        "update message set id = -id",
                        "update message m set id = r.place from (select id, row_number() over (order by at, id desc) place from message) r where r.id = m.id")
                .forEach(sql -> getEntityManager().createNativeQuery(sql).executeUpdate());
    }
}
