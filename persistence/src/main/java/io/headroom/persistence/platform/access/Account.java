package io.headroom.persistence.platform.access;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A user of Headroom, or an API client. Keycloak holds the credentials; the account says whether the user may log in,
 * in which role, and for which companies.
 */
@Entity
public class Account extends Stored {
    private String subject;
    private @Nullable String login;
    private String name;
    private @Nullable String email;
    private String role;
    private boolean invited;
    private boolean removed;
    private boolean loginIsStale;
    private @Nullable String clientId;
    private boolean linkWasShared;
    private @Nullable String linkDigest;
    private @Nullable Instant linkExpires;
    private boolean linkEndsSecondFactor;

    // A reset has a link of its own, so that a stranger who asks for one cannot end an administrator's link.
    private @Nullable String resetDigest;
    private @Nullable Instant resetExpires;

    @OneToMany(mappedBy = "account", cascade = CascadeType.PERSIST, orphanRemoval = true)
    private List<Membership> memberships = new ArrayList<>();

    protected Account() {}

    public Account(String subject, String name, @Nullable String email, String role, boolean invited) {
        this.subject = subject;
        this.name = name;
        this.email = email;
        this.role = role;
        this.invited = invited;
    }

    public String subject() {
        return subject;
    }

    /** Returns the id of the login in Keycloak. It is the subject, unless that login was deleted and replaced. */
    public String login() {
        return login == null ? subject : login;
    }

    /** The user cannot sign in with the new login until they have chosen a password. */
    public void replaceLogin(String id) {
        login = id;
        invited = true;
        cancelLink();
    }

    public String name() {
        return name;
    }

    public @Nullable String email() {
        return email;
    }

    public String role() {
        return role;
    }

    public boolean invited() {
        return invited;
    }

    public boolean removed() {
        return removed;
    }

    public boolean loginIsStale() {
        return loginIsStale;
    }

    public @Nullable Instant linkExpires() {
        return linkExpires;
    }

    public static Account ofClient(String subject, String name, String clientId) {
        Account account = new Account(subject, name, null, "PARTICIPANT", false);
        account.clientId = clientId;
        return account;
    }

    /** Returns the client ID of an API client, or null for a person. */
    public @Nullable String clientId() {
        return clientId;
    }

    public boolean isPerson() {
        return clientId == null;
    }

    public boolean isActive() {
        return !invited && !removed;
    }

    public String statusText() {
        if (removed) {
            return "Removed";
        }
        return invited ? "Invited" : "Active";
    }

    public List<Membership> memberships() {
        return memberships.stream()
                .sorted(Comparator.comparing(membership -> membership.company().name()))
                .toList();
    }

    public List<Company> companies() {
        return memberships().stream().map(Membership::company).toList();
    }

    public Optional<Membership> membershipOf(Company company) {
        return memberships.stream()
                .filter(membership -> membership.company().id() == company.id())
                .findFirst();
    }

    /**
     * Returns a value that changes whenever an administrator changes the role, the companies or the removal. Forms use
     * it to detect conflicting edits.
     */
    public String revision() {
        return List.of(role, removed, companies().stream().map(Company::id).toList())
                .toString();
    }

    public void join(Company company, boolean administers) {
        memberships.add(new Membership(this, company, administers));
    }

    public void leave(Company company) {
        memberships.removeIf(membership -> membership.company().id() == company.id());
    }

    public void changeRole(String to) {
        role = to;
        loginIsStale = true;
    }

    public void remove() {
        removed = true;
        loginIsStale = true;
        cancelLink();
    }

    public void restore() {
        removed = false;
        loginIsStale = true;
    }

    /** Stores a new link for choosing a password. Any earlier link stops working. */
    public void link(String digest, Instant expires, boolean shownToCompany, boolean endsSecondFactor) {
        linkEndsSecondFactor = endsSecondFactor;
        linkWasShared = shownToCompany;
        linkDigest = digest;
        linkExpires = expires;
    }

    public boolean hasLink(String digest, Instant now) {
        return (digest.equals(linkDigest) && now.isBefore(requireNonNull(linkExpires)))
                || (digest.equals(resetDigest) && now.isBefore(requireNonNull(resetExpires)));
    }

    /** Whether choosing a password by this link removes the second factor. A reset never does. */
    public boolean endsSecondFactor(String digest) {
        return digest.equals(linkDigest) && (linkEndsSecondFactor || invited);
    }

    /** Stores the link that the user asked for, having forgotten their password. */
    public void reset(String digest, Instant expires) {
        resetDigest = digest;
        resetExpires = expires;
    }

    public @Nullable Instant resetExpires() {
        return resetExpires;
    }

    public void cancelLink() {
        linkDigest = null;
        linkExpires = null;
        resetDigest = null;
        resetExpires = null;
    }

    /**
     * Protects an account that is gaining a new role or company. Anyone who holds an old link, or could have chosen the
     * password through one, must not gain the wider access. The link is therefore cancelled, and if it was shown to the
     * company, the user must choose a password again.
     */
    public void widened() {
        cancelLink();
        if (linkWasShared) {
            invited = true;
            loginIsStale = true;
        }
    }

    public void passwordChosen() {
        invited = false;
        loginIsStale = true;
        cancelLink();
    }

    public void loginAligned() {
        loginIsStale = false;
    }
}
