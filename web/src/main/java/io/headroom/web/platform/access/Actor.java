package io.headroom.web.platform.access;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Company;
import jakarta.ws.rs.NotFoundException;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The user who takes an action, with their role and the ids of the companies that they act for.
 *
 * @param confirmedUnsealed whether they have confirmed, for this action, that they know the offers to be unsealed
 */
public record Actor(String subject, String name, Role role, Set<Long> companies, boolean confirmedUnsealed) {
    /** Stands for Headroom itself in the audit trail. */
    public static final Actor HEADROOM = new Actor("", "Headroom", Role.PUBLIC, Set.of());

    public Actor(String subject, String name, Role role, Set<Long> companies) {
        this(subject, name, role, companies, false);
    }

    public Actor confirmingUnsealed() {
        return new Actor(subject, name, role, companies, true);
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

    public boolean actsFor(Company company) {
        return role == Role.PARTICIPANT && companies.contains(company.id());
    }

    /**
     * Throws "not found" unless the actor acts for the company, so that even the existence of another company's record
     * stays private.
     */
    public void requireOwner(Company company) {
        if (!actsFor(company)) {
            throw new NotFoundException();
        }
    }
}
