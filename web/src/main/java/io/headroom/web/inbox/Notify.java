package io.headroom.web.inbox;

import io.headroom.persistence.account.Account;
import io.headroom.persistence.account.Accounts;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.company.Company;
import io.headroom.persistence.inbox.Message;
import io.headroom.persistence.inbox.Messages;
import io.headroom.web.access.Role;
import io.headroom.web.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives a notice, in the transaction of the change that it tells of. E-mail is not private, so a title says what happened
 * and holds no figure, outcome or reason.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Notify {
    private final Accounts accounts;
    private final Messages messages;
    private final Post post;
    private final MarketClock clock;

    Notify(Accounts accounts, Messages messages, Post post, MarketClock clock) {
        this.accounts = accounts;
        this.messages = messages;
        this.post = post;
        this.clock = clock;
    }

    public void company(Company company, String title, String link) {
        accounts.of(company).stream()
                .filter(Account::isActive)
                .forEach(account -> give(account, company, title, link, null));
    }

    /** Once for each company that has one of these applications. */
    public void applicants(List<Application> applications, String title, String link) {
        applications.stream()
                .map(application -> application.marketUnit().company())
                .collect(Collectors.toMap(Company::id, company -> company, (first, again) -> first, TreeMap::new))
                .values()
                .forEach(company -> company(company, title, link));
    }

    public void role(Role role, String title, String link) {
        accounts.active(role.name()).forEach(account -> account(account, title, link));
    }

    /** The operator to whom it is assigned, or else every operator who may handle it. */
    public void handler(Application application, String title, String link) {
        Account assignee = application.assignee();
        (assignee == null ? accounts.active(Role.OPERATOR.name()) : List.of(assignee))
                .stream()
                        .filter(operator -> !application.bars(operator.subject()))
                        .forEach(operator -> account(operator, title, link));
    }

    public static String nameOf(Application application) {
        return application.marketUnit().name() + " in " + application.auction().name();
    }

    /** For what has been published. */
    public void market(String title, String link) {
        accounts.active().stream()
                .filter(account -> Role.of(account) != Role.ADMINISTRATOR)
                .forEach(account -> account(account, title, link));
    }

    public void account(Account account, String title, String link) {
        give(account, null, title, link, null);
    }

    /** Does nothing if this occasion has had its reminder. */
    public void remind(Account account, @Nullable Company company, String occasion, String title, String link) {
        if (!messages.wasGiven(account, occasion)) {
            give(account, company, title, link, occasion);
        }
    }

    private void give(
            Account account, @Nullable Company company, String title, String link, @Nullable String occasion) {
        messages.persist(new Message(account, company, clock.now(), title, link, occasion));
        post.queue(
                account,
                company,
                title,
                title + "." + (company == null ? "" : "\nThis concerns " + company.name() + ".")
                        + "\n\nSign in to read more:",
                link);
    }
}
