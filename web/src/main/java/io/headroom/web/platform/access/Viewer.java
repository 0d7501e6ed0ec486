package io.headroom.web.platform.access;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.access.EndedSessions;
import io.headroom.persistence.platform.access.Halt;
import io.headroom.persistence.platform.access.Membership;
import io.headroom.persistence.platform.access.Rights;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.access.Staged;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/**
 * The user who made the current request, with their role and companies. The account is read again for each request, so
 * removing a user takes effect from their next request.
 */
@Named
@RequestScoped
public class Viewer {
    /** The login's account, role and companies, as read from the database. */
    private record Known(@Nullable Account account, Role role, List<Company> companies, Map<Long, Rights> rights) {}

    private @Nullable Known known;
    private @Nullable Boolean sessionEnded;
    private @Nullable Action attempted;
    private boolean confirmedUnsealed;
    private Rights needed = Rights.READ;
    private boolean narrowable;
    private @Nullable Company client;
    private final SecurityIdentity identity;
    private final Accounts accounts;
    private final MarketClock clock;
    private final EndedSessions endedSessions;

    Viewer(SecurityIdentity identity, Accounts accounts, MarketClock clock, EndedSessions endedSessions) {
        this.identity = identity;
        this.accounts = accounts;
        this.clock = clock;
        this.endedSessions = endedSessions;
    }

    /** A session that a sign-out or a new password has ended counts as none, although its cookie is still valid. */
    public boolean signedIn() {
        if (sessionEnded == null) {
            sessionEnded = claim(SignOuts.SESSION).filter(endedSessions::has).isPresent();
        }
        return !identity.isAnonymous() && !sessionEnded;
    }

    /**
     * Returns the user's role, which is {@link Role#PUBLIC} unless the account is active and Keycloak gives it the same
     * role.
     */
    public Role role() {
        return known().role();
    }

    public String name() {
        Account account = known().account();
        return account == null ? claim("name").orElse(subject()) : account.name();
    }

    /** Returns the user's account. Call this only for a user who has a role. */
    public Account account() {
        return requireNonNull(known().account());
    }

    public List<Company> companies() {
        return known().companies();
    }

    public boolean isAgent() {
        return companies().size() > 1;
    }

    public boolean administers(Company company) {
        return role() == Role.ADMINISTRATOR
                || (role() == Role.PARTICIPANT
                        && account()
                                .membershipOf(company)
                                .filter(Membership::administers)
                                .isPresent());
    }

    /** Returns a message that tells a signed-in user why they have no role. */
    public String whyNoRole() {
        Account account = known().account();
        if (account == null) {
            return "Your login needs exactly one role in Headroom.";
        }
        if (!account.isPerson()) {
            return "These client credentials have been revoked.";
        }
        if (account.removed()) {
            return "Your access to Headroom has been removed.";
        }
        return account.isActive()
                ? "Your role has changed. Sign out, and sign in again. If this stays, your role must be saved again."
                : "Your access has changed, so you need a new link to choose a password.";
    }

    public Actor actor() {
        Account account = known().account();
        return new Actor(
                account == null ? subject() : account.subject(),
                name(),
                role(),
                rights().entrySet().stream()
                        .filter(company -> company.getValue().includes(needed)
                                && (client == null || client.id() == company.getKey()))
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()),
                confirmedUnsealed,
                rights());
    }

    /** Says what the user cannot do for a company, or nothing if they can do everything. */
    public String limitsIn(Company company) {
        return switch (rights().getOrDefault(company.id(), Rights.SUBMIT)) {
            case READ -> "(you can only read)";
            case PREPARE -> "(you can prepare, but not submit)";
            case SUBMIT -> "";
        };
    }

    /** From now on, the user acts only for the companies in which they have the rights for this action. */
    void changes(Action action) {
        if (!hasRightsFor(action)) {
            throw Denied.lacking(rights().containsValue(Rights.PREPARE) ? Rights.SUBMIT : Rights.PREPARE);
        }
        needed = action.needs();
    }

    private boolean hasRightsFor(Action action) {
        return rights().isEmpty() || rights().values().stream().anyMatch(held -> held.includes(action.needs()));
    }

    /** Whether the user can complete this action now, for at least one of their companies. */
    public boolean mayChange(Action action, Staged auction) {
        return mayIn(action, auction) && hasRightsFor(action);
    }

    private Map<Long, Rights> rights() {
        return known().rights();
    }

    /** An id that is not a client's, such as one left by another user, shows them all. */
    void narrowTo(String id) {
        narrowable = true;
        client = companies().stream()
                .filter(company -> id.equals("" + company.id()))
                .findFirst()
                .orElse(null);
    }

    /** Whether this page can be narrowed to one client. */
    public boolean isNarrowable() {
        return narrowable;
    }

    public @Nullable Company client() {
        return client;
    }

    void confirmsUnsealed() {
        confirmedUnsealed = true;
    }

    void attempts(Action action) {
        attempted = action;
    }

    /** Returns the action that guards the requested route, or null if {@link Guard} has not yet found the route. */
    public @Nullable Action attempted() {
        return attempted;
    }

    public boolean may(Action action) {
        return action.isOpenTo(role());
    }

    public boolean mayIn(Action action, Staged auction) {
        return may(action) && action.isOpenIn(auction, clock.now());
    }

    public Stage stageOf(Staged auction) {
        return auction.stage(clock.now());
    }

    /** Names the auction's stage or, if it is suspended or cancelled, says so. */
    public String statusOf(Staged auction) {
        Halt halt = auction.halt();
        return halt == null ? stageOf(auction).label() : halt.label();
    }

    public Instant now() {
        return clock.now();
    }

    public String timeLeft(Instant deadline) {
        return IrishTime.left(clock.now(), deadline);
    }

    /**
     * Takes the role from the login alone, unless the account has already been read. An error page needs the role only
     * for its menu, and may be rendered when the database cannot be reached.
     */
    public void settleForErrorPage() {
        sessionEnded = requireNonNullElse(sessionEnded, false);
        known = requireNonNullElse(
                known, new Known(null, sessionEnded ? Role.PUBLIC : Role.of(identity.getRoles()), List.of(), Map.of()));
    }

    private Known known() {
        if (known == null) {
            Role claimed = Role.of(identity.getRoles());
            Account account = signedIn() ? enrolled(claimed).orElse(null) : null;
            known = account != null && account.isActive() && Role.of(account) == claimed
                    ? new Known(
                            account,
                            claimed,
                            account.companies(),
                            account.memberships().stream()
                                    .collect(Collectors.toMap(
                                            member -> member.company().id(), Membership::rights)))
                    : new Known(account, Role.PUBLIC, List.of(), Map.of());
        }
        return known;
    }

    /**
     * Finds the login's account. A login that was created directly in Keycloak gets an account on its first request.
     */
    private Optional<Account> enrolled(Role claimed) {
        Optional<Account> account = accounts.withLogin(subject());
        String email = claim("email").map(text -> text.toLowerCase(Locale.ROOT)).orElse(null);
        if (claimed == Role.PUBLIC
                || account.filter(found -> found.email() != null || email == null)
                        .isPresent()) {
            return account;
        }
        QuarkusTransaction.requiringNew()
                .run(() -> accounts.enrol(subject(), claim("name").orElse(subject()), email, claimed.name()));
        return accounts.withLogin(subject());
    }

    private Optional<String> claim(String name) {
        return identity.getPrincipal() instanceof JsonWebToken token ? token.claim(name) : Optional.empty();
    }

    String subject() {
        return signedIn() ? identity.getPrincipal().getName() : "";
    }
}
