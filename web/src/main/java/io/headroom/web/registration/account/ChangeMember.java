package io.headroom.web.registration.account;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.access.Membership;
import io.headroom.persistence.platform.access.Rights;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A company's administrator, or Headroom's, removes a user from the company or changes what the user may do for it.
 * The user's membership of any other company is not affected.
 */
@ApplicationScoped
public class ChangeMember {
    private final AccountGate gate;
    private final Memberships memberships;
    private final AuditTrail audit;

    ChangeMember(AccountGate gate, Memberships memberships, AuditTrail audit) {
        this.gate = gate;
        this.memberships = memberships;
        this.audit = audit;
    }

    /** If {@code rights} is null, they stay as they are. */
    @Transactional
    public void run(Actor actor, long companyId, long id, boolean administers, @Nullable Rights rights) {
        Account account = gate.lockMember(actor, companyId, id);
        Company company = gate.company(actor, companyId);
        Membership membership = account.membershipOf(company).orElseThrow();
        if (rights != null && rights != membership.rights()) {
            membership.allow(rights);
            memberships.record(
                    actor,
                    Action.MANAGE_MEMBERS,
                    account,
                    company,
                    account.name() + " may now " + rights.label().toLowerCase(Locale.ROOT) + " for " + company.name());
        }
        if (membership.administers() != administers) {
            membership.administer(administers);
            memberships.record(
                    actor,
                    Action.MANAGE_MEMBERS,
                    account,
                    company,
                    account.name() + (administers ? " now administers " : " no longer administers ") + company.name());
        }
    }

    /** Removes the user from the company. A user who is left with no company loses their login too. */
    @Transactional
    public void remove(Actor actor, long companyId, long id) {
        Account account = gate.lockMember(actor, companyId, id);
        memberships.end(actor, Action.MANAGE_MEMBERS, account, gate.company(actor, companyId));
        if (account.memberships().isEmpty()) {
            account.remove();
            audit.record(
                    actor,
                    Action.MANAGE_MEMBERS,
                    new Change(RecordType.ACCOUNT, id, "Removed " + account.name() + " from Headroom"));
        }
    }
}
