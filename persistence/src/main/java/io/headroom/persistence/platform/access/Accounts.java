package io.headroom.persistence.platform.access;

import io.headroom.persistence.platform.store.Ordering;
import io.headroom.persistence.platform.store.Search;
import io.headroom.persistence.platform.store.Store;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds and stores the accounts of users and API clients. */
@ApplicationScoped
public class Accounts implements Store<Account> {
    public static final List<Ordering> ORDERS = List.of(
            new Ordering("", "Name", "a.removed, a.name, a.id"),
            new Ordering("role", "Role", "a.role"),
            new Ordering("invited", "Latest invited", "a.id desc"));

    public Optional<Account> withSubject(String subject) {
        return withCompanies("a.subject", subject);
    }

    public Optional<Account> withLogin(String id) {
        return withCompanies("coalesce(a.login, a.subject)", id);
    }

    private Optional<Account> withCompanies(String field, String value) {
        return list(
                        "from Account a left join fetch a.memberships m left join fetch m.company where " + field
                                + " = ?1",
                        value)
                .stream()
                .findFirst();
    }

    public Optional<Account> withEmail(String email) {
        return find("email", email).firstResultOptional();
    }

    public Optional<Account> withLink(String digest) {
        return find("linkDigest = ?1 or resetDigest = ?1", digest).firstResultOptional();
    }

    public List<Account> active() {
        return list("clientId is null and not invited and not removed order by id");
    }

    public List<Account> active(String role) {
        return list("role = ?1 and clientId is null and not invited and not removed order by name", role);
    }

    /** Returns the company's users, including those who have only been invited. API clients are left out. */
    public List<Account> of(Company company) {
        return list(
                "select a from Account a join a.memberships m where m.company = ?1 and a.clientId is null order by a.name",
                company);
    }

    public List<Account> clientsOf(Company company) {
        return list(
                "select a from Account a join a.memberships m where m.company = ?1 and a.clientId is not null order by a.id",
                company);
    }

    public List<Account> withStaleLogins() {
        return list("loginIsStale = true order by id");
    }

    public PanacheQuery<Account> matching(String search, String sort) {
        return find("""
                from Account a where a.clientId is null and (function(searchable as String, concat(a.name, ' ', coalesce(a.email, ''), ' ', a.role)) like ?1 escape '!'
                or exists (select 1 from Membership m where m.account = a and function(searchable as String, m.company.name) like ?1 escape '!'))
                """ + Ordering.orderBy(ORDERS, sort), Search.containing(search));
    }

    /**
     * Creates an account for a login that was made directly in Keycloak, or fills in the e-mail address of an account
     * that has none. An address that another account already has is left out.
     */
    public void enrol(String subject, String name, @Nullable String email, String role) {
        getEntityManager()
                .createNativeQuery("""
                insert into account (subject, name, email, role)
                values (?1, ?2, (select cast(?3 as text) where not exists (select from account where email = ?3)), ?4)
                on conflict (subject) do update set email = coalesce(account.email, excluded.email)
                """)
                .setParameter(1, subject)
                .setParameter(2, name)
                .setParameter(3, email)
                .setParameter(4, role)
                .executeUpdate();
    }
}
