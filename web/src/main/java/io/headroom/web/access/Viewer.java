package io.headroom.web.access;

import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.auction.Milestone;
import io.headroom.persistence.auction.Stage;
import io.headroom.persistence.company.Companies;
import io.headroom.persistence.company.Company;
import io.headroom.web.time.IrishTime;
import io.headroom.web.time.MarketClock;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jspecify.annotations.Nullable;

/** The user of this request. Keycloak gives the role; the database gives the companies, afresh each time. */
@Named
@RequestScoped
public class Viewer {
    private final SecurityIdentity identity;
    private final Companies companies;
    private final MarketClock clock;
    private @Nullable List<Company> actedFor;

    Viewer(SecurityIdentity identity, Companies companies, MarketClock clock) {
        this.identity = identity;
        this.companies = companies;
        this.clock = clock;
    }

    public boolean signedIn() {
        return !identity.isAnonymous();
    }

    public Role role() {
        return Role.of(identity.getRoles());
    }

    public String name() {
        return identity.getPrincipal() instanceof JsonWebToken token
                ? token.<String>claim("name").orElse(subject())
                : subject();
    }

    public List<Company> companies() {
        if (actedFor == null) {
            actedFor = role() == Role.PARTICIPANT ? companies.actedForBy(subject()) : List.of();
        }
        return actedFor;
    }

    public boolean isAgent() {
        return companies().size() > 1;
    }

    public Actor actor() {
        return new Actor(
                subject(), name(), role(), companies().stream().map(Company::id).collect(Collectors.toSet()));
    }

    public boolean may(Action action) {
        return action.isOpenTo(role());
    }

    public boolean mayIn(Action action, Auction auction) {
        return may(action) && action.isOpenAt(stageOf(auction));
    }

    public Stage stageOf(Auction auction) {
        return auction.stage(clock.now());
    }

    public @Nullable Milestone nextIn(Auction auction) {
        return auction.timetable().next(clock.now()).orElse(null);
    }

    public String timeLeft(Instant deadline) {
        return IrishTime.left(clock.now(), deadline);
    }

    private String subject() {
        return signedIn() ? identity.getPrincipal().getName() : "";
    }
}
