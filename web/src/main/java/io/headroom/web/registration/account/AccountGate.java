package io.headroom.web.registration.account;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Companies;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.access.Membership;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Denied;
import io.headroom.web.platform.access.Role;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Loads users and companies, and checks who may manage them. Headroom's administrator may manage every user, and a
 * company's administrator only the users of that company.
 */
@ApplicationScoped
public class AccountGate {
    private final Accounts accounts;
    private final Companies companies;

    AccountGate(Accounts accounts, Companies companies) {
        this.accounts = accounts;
        this.companies = companies;
    }

    public Company company(Actor actor, long id) {
        actor.require(Action.READ_COMPANY);
        return companies
                .findByIdOptional(id)
                .filter(company -> actor.role() == Role.ADMINISTRATOR || actor.actsFor(company))
                .orElseThrow(NotFoundException::new);
    }

    public Company administered(Actor actor, long id) {
        Company company = company(actor, id);
        if (actor.role() != Role.ADMINISTRATOR
                && own(actor)
                        .membershipOf(company)
                        .filter(Membership::administers)
                        .isEmpty()) {
            throw new Denied("Only an administrator of " + company.name() + " can manage its users.");
        }
        return company;
    }

    public Account member(Company company, long id) {
        return accounts.findByIdOptional(id)
                .filter(account ->
                        account.isPerson() && account.membershipOf(company).isPresent())
                .orElseThrow(NotFoundException::new);
    }

    Account read(Actor actor, long id) {
        actor.require(Action.MANAGE_USERS);
        return accounts.findByIdOptional(id).filter(Account::isPerson).orElseThrow(NotFoundException::new);
    }

    /**
     * Locks the account and the actor's own account. The two rows are always locked in id order, so two administrators
     * cannot remove each other at the same moment.
     */
    Account lock(Actor actor, Account account) {
        Account own = own(actor);
        if (own.id() == account.id()) {
            throw new Refusal("", "You cannot change your own access. Ask another administrator");
        }
        Stream.of(own, account).sorted(Comparator.comparingLong(Account::id)).forEach(accounts::lock);
        if (!own.isActive() || Role.of(own) != actor.role()) {
            throw new Denied("Your own access has just changed.");
        }
        return account;
    }

    /** Locks and returns a company's user, and checks the actor's permission again once the locks are held. */
    Account lockMember(Actor actor, long companyId, long id) {
        lock(actor, member(administered(actor, companyId), id));
        return member(administered(actor, companyId), id);
    }

    private Account own(Actor actor) {
        return accounts.withSubject(actor.subject()).orElseThrow(NotFoundException::new);
    }
}
