package io.headroom.web.registration.account;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Company;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.UUID;

/**
 * A company's administrator creates or revokes client credentials for the API. The credentials act for that one
 * company, as one of its users would.
 */
@ApplicationScoped
public class IssueCredentials {
    private static final int MOST = 20;

    /** Newly created credentials. Only Keycloak stores the secret, and Headroom shows it once. */
    public record Issued(String clientId, String secret) {}

    private final AccountGate gate;
    private final Accounts accounts;
    private final Clients clients;
    private final Memberships memberships;

    IssueCredentials(AccountGate gate, Accounts accounts, Clients clients, Memberships memberships) {
        this.gate = gate;
        this.accounts = accounts;
        this.clients = clients;
        this.memberships = memberships;
    }

    @Transactional
    public Issued run(Actor actor, long companyId, String purpose) {
        actor.require(Action.ISSUE_CREDENTIALS);
        Company company = gate.administered(actor, companyId);
        if (accounts.clientsOf(company).size() >= MOST) {
            throw new Refusal("", "A company can have at most " + MOST + " client credentials. Revoke some first");
        }
        Issued issued = new Issued("api-" + UUID.randomUUID(), InviteUser.secret());
        Account account = Account.ofClient(
                clients.create(issued.clientId(), issued.secret()), purpose + " (API)", issued.clientId());
        accounts.persist(account);
        memberships.add(actor, Action.ISSUE_CREDENTIALS, account, company, false);
        return issued;
    }

    /** Revokes the credentials from their next request, even if a token has not yet expired. */
    @Transactional
    public void revoke(Actor actor, long companyId, long id) {
        Company company = gate.administered(actor, companyId);
        Account account = accounts.lock(accounts.clientsOf(company).stream()
                .filter(client -> client.id() == id)
                .findFirst()
                .orElseThrow(NotFoundException::new));
        memberships.end(actor, Action.MANAGE_MEMBERS, account, company);
        account.remove();
    }
}
