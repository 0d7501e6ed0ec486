package io.headroom.web.registration.account;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Headroom's administrator changes a user's role and companies, or removes the user. {@link SyncKeycloak} passes the
 * change to Keycloak afterwards.
 */
@ApplicationScoped
class ChangeAccount {
    private final AccountGate gate;
    private final Memberships memberships;
    private final AuditTrail audit;

    ChangeAccount(AccountGate gate, Memberships memberships, AuditTrail audit) {
        this.gate = gate;
        this.memberships = memberships;
        this.audit = audit;
    }

    static void check(Role role, Set<Long> companyIds) {
        if (role == Role.PARTICIPANT && companyIds.isEmpty()) {
            throw new Refusal("companies", "Choose at least one company for a participant");
        }
        if (role != Role.PARTICIPANT && !companyIds.isEmpty()) {
            throw new Refusal("companies", "Only a participant acts for a company");
        }
    }

    /**
     * Sets the user's role and companies, and restores a user who was removed. Saving with no change makes Keycloak's
     * roles match the account again.
     */
    @Transactional
    void run(Actor actor, long id, String revision, Role role, Set<Long> companyIds) {
        Account account = gate.lock(actor, gate.read(actor, id));
        Conflict.unlessSame(revision, account.revision(), Conflict.WHILE_EDITING);
        check(role, companyIds);
        if (account.removed()) {
            account.restore();
            record(actor, account, "Restored the access of " + account.name());
        }
        if (Role.of(account) != role) {
            record(
                    actor,
                    account,
                    "Changed the role of " + account.name() + " from "
                            + Role.of(account).label() + " to " + role.label());
        }
        Set<Long> held = account.companies().stream().map(Company::id).collect(Collectors.toSet());
        if (Role.of(account) != role || !held.containsAll(companyIds)) {
            account.widened();
        }
        if (Role.of(account) != role || held.equals(companyIds)) {
            account.changeRole(role.name());
        }
        account.companies().stream()
                .filter(company -> !companyIds.contains(company.id()))
                .forEach(company -> memberships.end(actor, Action.MANAGE_USERS, account, company));
        companyIds.stream()
                .filter(company -> !held.contains(company))
                .sorted()
                .forEach(company ->
                        memberships.add(actor, Action.MANAGE_USERS, account, gate.company(actor, company), false));
    }

    @Transactional
    void remove(Actor actor, long id) {
        Account account = gate.lock(actor, gate.read(actor, id));
        if (account.removed()) {
            throw new Refusal("", account.name() + " has already been removed");
        }
        account.companies().forEach(company -> memberships.end(actor, Action.MANAGE_USERS, account, company));
        account.remove();
        record(actor, account, "Removed " + account.name() + " from Headroom");
    }

    private void record(Actor actor, Account account, String summary) {
        audit.record(actor, Action.MANAGE_USERS, new Change(RecordType.ACCOUNT, account.id(), summary));
    }
}
