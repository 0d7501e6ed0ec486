package io.headroom.persistence.qualification.concern;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds and stores the concerns raised about applications. */
@ApplicationScoped
public class Concerns implements Store<Concern> {
    public List<Concern> of(Application application) {
        return list("application = ?1 order by number", application);
    }

    /** Returns the concerns about these applications, by application id. */
    public Map<Long, List<Concern>> of(List<Application> applications) {
        return list("application in ?1 order by number", applications).stream()
                .collect(Collectors.groupingBy(concern -> concern.application().id()));
    }

    public Optional<Concern> numbered(Application application, int number) {
        return find("application = ?1 and number = ?2", application, number).firstResultOptional();
    }

    /** Returns the concerns that are not closed, for the auction's live applications. */
    public List<Concern> unclosedIn(Auction auction) {
        return list(
                "application.auction = ?1 and application.status <> WITHDRAWN and closedAt is null order by replyBy, id",
                auction);
    }

    public List<Concern> unresolvedIn(Auction auction) {
        return list("application.auction = ?1 and not resolved", auction);
    }

    public void opened(Concern concern, Instant now) {
        update("openedAt = ?1 where id = ?2 and openedAt is null", now, concern.id());
    }

    /**
     * Closes these applications' concerns, so that nothing more can be added. This happens when a decision is released
     * or an application is withdrawn.
     */
    public void close(List<Application> decided, Instant now) {
        update("closedAt = ?1 where application in ?2 and closedAt is null", now, decided);
    }

    /** Marks the closed concerns of accepted applications as resolved, so that no later decision can rest on them. */
    public void resolve(List<Application> accepted) {
        update("resolved = true where application in ?1 and closedAt is not null", accepted);
    }
}
