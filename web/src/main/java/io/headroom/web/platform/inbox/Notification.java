package io.headroom.web.platform.inbox;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Company;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.page.Link;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A message that tells users that something has happened, on their home page and by e-mail. An action passes it to the
 * audit trail together with the event. E-mail is not private, so the title must hold no figure, outcome or reason.
 */
public final class Notification {
    /** A user to notify, and the company on whose behalf they are notified, if any. */
    record Recipient(Account account, @Nullable Company company) {}

    final String title;
    final Link link;
    final Function<Accounts, Stream<Recipient>> recipients;

    private Notification(String title, Link link, Function<Accounts, Stream<Recipient>> recipients) {
        this.title = title;
        this.link = link;
        this.recipients = recipients;
    }

    public static Notification toCompany(Company company, String title, Link link) {
        return toCompanies(List.of(company), title, link);
    }

    public static Notification toCompanies(Collection<Company> companies, String title, Link link) {
        return new Notification(
                title,
                link,
                accounts -> companies.stream()
                        .flatMap(company -> accounts.of(company).stream()
                                .filter(Account::isActive)
                                .map(account -> new Recipient(account, company))));
    }

    public static Notification toRole(Role role, String title, Link link) {
        return toUsers(accounts -> accounts.active(role.name()).stream(), title, link);
    }

    /** Addresses every active user except the administrators, to announce something that has been published. */
    public static Notification toMarket(String title, Link link) {
        return toUsers(
                accounts -> accounts.active().stream().filter(account -> Role.of(account) != Role.ADMINISTRATOR),
                title,
                link);
    }

    /** Addresses one user, or nobody if the user is null. */
    public static Notification toUser(@Nullable Account user, String title, Link link) {
        return toUsers(accounts -> Stream.ofNullable(user), title, link);
    }

    private static Notification toUsers(Function<Accounts, Stream<Account>> users, String title, Link link) {
        return new Notification(
                title, link, users.andThen(found -> found.map(account -> new Recipient(account, null))));
    }

    public Notification except(Predicate<Account> leftOut) {
        return new Notification(title, link, recipients.andThen(all -> all.filter(to -> !leftOut.test(to.account()))));
    }

    public Notification onlyIf(boolean wanted) {
        return wanted ? this : new Notification(title, link, accounts -> Stream.empty());
    }
}
