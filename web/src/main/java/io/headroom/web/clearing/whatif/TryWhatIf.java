package io.headroom.web.clearing.whatif;

import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.Clearing;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.clearing.run.Comparison;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.page.Listing;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;

/**
 * The operator or the regulator clears a run's offers again under different terms, to compare the outcome with the real
 * run. Only an audit event is stored.
 */
@ApplicationScoped
class TryWhatIf {
    /** The limit is short because the user is waiting for the page to load. */
    private static final Duration TIME_LIMIT = Duration.ofSeconds(20);

    private final AuditTrail audit;

    TryWhatIf(AuditTrail audit) {
        this.audit = audit;
    }

    /**
     * Runs the what-if. The audit event is committed before the engine starts, so the attempt is on record even if the
     * engine refuses it.
     */
    Comparison run(Actor actor, RunRecord real, Scenario scenario) {
        actor.require(Action.TRY_WHAT_IF);
        AuctionInput input = scenario.appliedTo(real.auction());
        Refusal.ifAny(input.faults());
        List<Listing.Difference> changes =
                scenario.listing().since(Scenario.of(real.auction()).listing());
        if (changes.isEmpty()) {
            throw new Refusal("", "Change at least one thing from the real run");
        }
        Change event = new Change(
                        RecordType.AUCTION,
                        real.run().auctionId(),
                        "Tried a what-if on run " + real.run().number() + ": " + Listing.describe(changes))
                .seenOnlyBy(Audience.STAFF);
        QuarkusTransaction.requiringNew().run(() -> audit.record(actor, Action.TRY_WHAT_IF, event));
        return new Comparison(
                real.result(),
                Clearing.run(input, Supervisor.NONE.limitedTo(TIME_LIMIT, System::nanoTime)),
                real.input().units(),
                changes);
    }
}
