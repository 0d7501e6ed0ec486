package io.headroom.web.platform.access;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.access.Rights;
import jakarta.ws.rs.NotFoundException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The user who takes an action, with their role and the ids of the companies that they act for.
 *
 * @param confirmedUnsealed whether they have confirmed, for this action, that they know the offers to be unsealed
 * @param rights by company. One that is not listed allows everything
 */
public record Actor(
        String subject,
        String name,
        Role role,
        Set<Long> companies,
        boolean confirmedUnsealed,
        Map<Long, Rights> rights) {
    /** Stands for Headroom itself in the audit trail. */
    public static final Actor HEADROOM = new Actor("", "Headroom", Role.PUBLIC, Set.of());

    public Actor(String subject, String name, Role role, Set<Long> companies) {
        this(subject, name, role, companies, false, Map.of());
    }

    public Actor confirmingUnsealed() {
        return new Actor(subject, name, role, companies, true, rights);
    }

    /** Builds the actor from an account, for work done in a user's name outside a signed-in request of theirs. */
    public static Actor of(Account account) {
        return new Actor(
                account.subject(),
                account.name(),
                Role.of(account),
                account.companies().stream().map(Company::id).collect(Collectors.toSet()));
    }

    public void require(Action action) {
        if (!action.isOpenTo(role)) {
            throw new Denied(action);
        }
    }

    /** The same, for an action that needs more rights than the request that it is part of. */
    public void require(Action action, Company company) {
        require(action);
        if (!rights.getOrDefault(company.id(), Rights.SUBMIT).includes(action.needs())) {
            throw Denied.lacking(action.needs());
        }
    }

    public boolean actsFor(Company company) {
        return role == Role.PARTICIPANT && companies.contains(company.id());
    }

    /**
     * Throws "not found" unless the actor acts for the company, so that even the existence of another company's record
     * stays private.
     */
    public void requireOwner(Company company) {
        if (!actsFor(company)) {
            throw rights.containsKey(company.id())
                    ? Denied.lacking(rights.get(company.id()) == Rights.READ ? Rights.PREPARE : Rights.SUBMIT)
                    : new NotFoundException();
        }
    }
}
