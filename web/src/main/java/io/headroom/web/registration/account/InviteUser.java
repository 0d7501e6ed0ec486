package io.headroom.web.registration.account;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.MailQueue;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An administrator of Headroom or of a company invites a user: this creates the login and the account, and issues a
 * link for choosing a password. It also issues new links to existing users.
 */
@ApplicationScoped
public class InviteUser {
    private static final Duration LINK_LASTS = Duration.ofDays(7);
    private static final int LINK_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final AccountGate gate;
    private final Accounts accounts;
    private final Logins logins;
    private final Memberships memberships;
    private final MailQueue mailQueue;
    private final MarketClock clock;
    private final AuditTrail audit;

    InviteUser(
            AccountGate gate,
            Accounts accounts,
            Logins logins,
            Memberships memberships,
            MailQueue mailQueue,
            MarketClock clock,
            AuditTrail audit) {
        this.gate = gate;
        this.accounts = accounts;
        this.logins = logins;
        this.memberships = memberships;
        this.mailQueue = mailQueue;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    public Invitation inRole(Actor actor, Invitee invitee, Role role, Set<Long> companyIds) {
        actor.require(Action.MANAGE_USERS);
        ChangeAccount.check(role, companyIds);
        List<Company> companies =
                companyIds.stream().sorted().map(id -> gate.company(actor, id)).toList();
        Account account = create(actor, Action.MANAGE_USERS, invitee, role);
        companies.forEach(company -> memberships.add(actor, Action.MANAGE_USERS, account, company, false));
        return link(actor, Action.MANAGE_USERS, account, true);
    }

    /** Invites a user as a participant who acts for this company only. */
    @Transactional
    public Invitation toCompany(Actor actor, long companyId, Invitee invitee, boolean administers) {
        Company company = gate.administered(actor, companyId);
        Account account = create(actor, Action.MANAGE_MEMBERS, invitee, Role.PARTICIPANT);
        memberships.add(actor, Action.MANAGE_MEMBERS, account, company, administers);
        return link(actor, Action.MANAGE_MEMBERS, account, true);
    }

    /** Issues a new link on behalf of Headroom's administrator, to replace a lost link or a forgotten password. It removes the second factor only if the user has lost that too. */
    @Transactional
    public Invitation again(Actor actor, long id, boolean lostSecondFactor) {
        Account account = gate.lock(actor, gate.read(actor, id));
        if (account.removed()) {
            throw new Refusal("", account.name() + " has been removed. Restore their access first");
        }

        replaceDeletedLogin(actor, Action.MANAGE_USERS, account);
        return link(actor, Action.MANAGE_USERS, account, lostSecondFactor);
    }

    /**
     * Issues a new link for a company's user. A link gives control of the whole login, so it is refused if the login is
     * already in use or also belongs to another company.
     */
    @Transactional
    public Invitation again(Actor actor, long companyId, long id) {
        Account account = gate.lockMember(actor, companyId, id);
        if (!account.invited() || account.memberships().size() > 1) {
            throw new Refusal("", "Only Headroom's administrator can give " + account.name() + " a new link");
        }
        replaceDeletedLogin(actor, Action.MANAGE_MEMBERS, account);
        return link(actor, Action.MANAGE_MEMBERS, account, true);
    }

    /**
     * Registers an administrator's link, which has already been printed for whoever started the server. Until an
     * administrator has joined, only the latest such link works.
     */
    @Transactional
    void administrator(String email, String token) {
        Actor installer = new Actor("", "Whoever started the server", Role.ADMINISTRATOR, Set.of());
        if (accounts.active(Role.ADMINISTRATOR.name()).isEmpty()) {
            accounts.list("role", Role.ADMINISTRATOR.name()).forEach(Account::cancelLink);
        }
        Account account = accounts.withEmail(email)
                .map(accounts::lock)
                .orElseGet(() -> create(
                        installer,
                        Action.MANAGE_USERS,
                        new Invitee("First", "Administrator", email),
                        Role.ADMINISTRATOR));
        if (Role.of(account) != Role.ADMINISTRATOR || account.removed()) {
            throw new Refusal("", email + " is a user who is not an administrator. Give another address");
        }
        replaceDeletedLogin(installer, Action.MANAGE_USERS, account);
        account.link(Digest.of(token), clock.now().plus(LINK_LASTS), false, true);
        audit.record(
                installer,
                Action.MANAGE_USERS,
                new Change(
                        RecordType.ACCOUNT,
                        account.id(),
                        "Made a link to choose a password, which was printed at the server"));
    }

    static String secret() {
        byte[] random = new byte[LINK_BYTES];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    private Account create(Actor actor, Action action, Invitee invitee, Role role) {
        // Whoever invited an existing login may know its password, so a company cannot add that login to its users.
        if (accounts.withEmail(invitee.email()).isPresent()) {
            throw new Refusal(
                    "email",
                    "This address already has a login. "
                            + (actor.role() == Role.ADMINISTRATOR
                                    ? "Find it under Users, and change or restore it there"
                                    : "Ask Headroom's administrator to add it to your company"));
        }
        Account account = new Account(logins.create(invitee), invitee.name(), invitee.email(), role.name(), true);
        accounts.persist(account);
        audit.record(
                actor,
                action,
                new Change(
                        RecordType.ACCOUNT,
                        account.id(),
                        "Invited " + invitee.name() + " (" + invitee.email() + "), with the role " + role.label()));
        return account;
    }

    /** A link can be made while Keycloak is down. If the login turns out to be deleted, its user is told to ask for another. */
    private void replaceDeletedLogin(Actor actor, Action action, Account account) {
        String email = account.email();
        try {
            if (email == null || !logins.isDeleted(account)) {
                return;
            }
        } catch (Logins.Unavailable unknown) {
            return;
        }
        String name = account.name();
        account.replaceLogin(
                logins.create(new Invitee(name.replaceFirst(" .*", ""), name.replaceFirst("^\\S* ", ""), email)));
        audit.record(
                actor,
                action,
                new Change(
                        RecordType.ACCOUNT,
                        account.id(),
                        "Made a new login for " + name + ", whose login had been deleted in Keycloak"));
    }

    private Invitation link(Actor actor, Action action, Account account, boolean endsSecondFactor) {
        String token = secret();
        Instant expires = clock.now().plus(LINK_LASTS).truncatedTo(ChronoUnit.MINUTES);

        Link path = Links.invitation(token);
        boolean mailed = mailQueue.queue(
                account,
                null,
                "Choose your password",
                actor.name()
                        + " has asked you to choose a password for Headroom, which runs the capacity market of the Single Electricity Market. Your role is "
                        + Role.of(account).label()
                        + account.companies().stream()
                                .map(company -> ", for " + company.name())
                                .collect(Collectors.joining())
                        + ".\n\nThis link works once, until "
                        + IrishTime.show(expires) + ", Irish time:",
                path);
        account.link(Digest.of(token), expires, !mailed && actor.role() != Role.ADMINISTRATOR, endsSecondFactor);
        audit.record(
                actor,
                action,
                new Change(
                        RecordType.ACCOUNT,
                        account.id(),
                        "Made a link to choose a password, which "
                                + (mailed ? "went by e-mail" : "was shown to " + actor.name())));
        return new Invitation(account, mailed ? null : mailQueue.addressOf(path.path()));
    }
}
