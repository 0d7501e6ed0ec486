package io.headroom.web.registration.account;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import jakarta.enterprise.context.ApplicationScoped;

/**
 * Adds users to companies and removes them, and records each change in the audit trail. The caller must already have
 * checked the actor's permission.
 */
@ApplicationScoped
class Memberships {
    private final AuditTrail audit;

    Memberships(AuditTrail audit) {
        this.audit = audit;
    }

    /** Adds the user and notifies the company's other users, so that nobody gains access to its data unnoticed. */
    void add(Actor actor, Action action, Account account, Company company, boolean administers) {
        account.join(company, administers);
        record(
                actor,
                action,
                account,
                company,
                "Added " + account.name() + " to " + company.name() + (administers ? ", as its administrator" : ""),
                Notification.toCompany(
                                company,
                                account.name() + " was added to the company's users",
                                Links.company(company.id()))
                        .except(user -> user.id() == account.id()));
    }

    void end(Actor actor, Action action, Account account, Company company) {
        account.leave(company);
        record(actor, action, account, company, "Removed " + account.name() + " from " + company.name());
    }

    void record(
            Actor actor,
            Action action,
            Account account,
            Company company,
            String summary,
            Notification... notifications) {
        audit.record(actor, action, new Change(RecordType.COMPANY, company.id(), summary), notifications);
        audit.record(actor, action, new Change(RecordType.ACCOUNT, account.id(), summary));
    }
}
