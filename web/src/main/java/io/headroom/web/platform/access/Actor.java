package io.headroom.web.platform.access;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Company;
import jakarta.ws.rs.NotFoundException;
import java.util.Set;
import java.util.stream.Collectors;

/** Who takes an action, and the ids of the companies that they act for. */
public record Actor(String subject, String name, Role role, Set<Long> companies) {
    /** For work done in a user's name when they have made no request. */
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

    /** Another company's record is not found, so that even its existence stays private. */
    public void requireOwner(Company company) {
        if (!actsFor(company)) {
            throw new NotFoundException();
        }
    }
}
