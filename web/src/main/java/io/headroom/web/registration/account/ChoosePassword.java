package io.headroom.web.registration.account;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.access.EndedSessions;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** A user who holds a link, from an invitation or a reset, chooses their password. The link works only once. */
@ApplicationScoped
class ChoosePassword {
    private static final int FEWEST_CHARACTERS = 12;
    private static final int MOST_CHARACTERS = 128;

    private final Accounts accounts;
    private final Logins logins;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final EndedSessions endedSessions;

    ChoosePassword(Accounts accounts, Logins logins, MarketClock clock, AuditTrail audit, EndedSessions endedSessions) {
        this.accounts = accounts;
        this.logins = logins;
        this.clock = clock;
        this.audit = audit;
        this.endedSessions = endedSessions;
    }

    Account holderOf(String token) {
        return accounts.withLink(Digest.of(token))
                .filter(account -> account.hasLink(Digest.of(token), clock.now()))
                .orElseThrow(ChoosePassword::spent);
    }

    /**
     * Sets the password and uses up the link. If Keycloak does not accept the password, the link still works.
     * {@link SyncKeycloak} enables the login afterwards.
     */
    @Transactional
    void run(String token, String password, String again) {
        Account account = accounts.lock(holderOf(token));
        if (!account.hasLink(Digest.of(token), clock.now())) {
            throw spent();
        }
        if (password.length() < FEWEST_CHARACTERS || password.length() > MOST_CHARACTERS) {
            throw new Refusal(
                    "password",
                    "The password must have from " + FEWEST_CHARACTERS + " to " + MOST_CHARACTERS + " characters");
        }
        if (!password.equals(again)) {
            throw new Refusal("again", "The two passwords are not the same");
        }
        boolean endsSecondFactor = account.endsSecondFactor(Digest.of(token));
        logins.setPassword(account, password, endsSecondFactor);
        endedSessions.add(logins.sessions(account));
        String summary = account.invited()
                ? "Chose a password"
                : "Chose a new password" + (endsSecondFactor ? ", which ended any second factor" : "");
        account.passwordChosen();
        audit.record(Actor.of(account), Action.SIGN_IN, new Change(RecordType.ACCOUNT, account.id(), summary));
    }

    private static Refusal spent() {
        return new Refusal(
                "",
                "This link has been used, has expired, or was replaced. If you have chosen your password, sign in. If not, ask for a new link");
    }
}
