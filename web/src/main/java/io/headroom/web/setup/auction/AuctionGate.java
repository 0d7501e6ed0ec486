package io.headroom.web.setup.auction;

import io.headroom.persistence.platform.access.Halt;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.OutOfStage;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Loads an auction for a user, and checks that the user's role and the auction's stage allow the action. */
@ApplicationScoped
public class AuctionGate {
    private final Auctions auctions;
    private final MarketClock clock;
    private final UnsealedChanges unsealed;

    AuctionGate(Auctions auctions, MarketClock clock, UnsealedChanges unsealed) {
        this.auctions = auctions;
        this.clock = clock;
        this.unsealed = unsealed;
    }

    /** Only staff know of an auction before it is announced. */
    public static boolean isVisible(Actor actor, Auction auction) {
        return auction.isAnnounced() || actor.role().isStaff();
    }

    public static List<Auction> visible(Actor actor, List<Auction> auctions) {
        return auctions.stream().filter(auction -> isVisible(actor, auction)).toList();
    }

    public Auction read(Actor actor, long id) {
        return auctions.findByIdOptional(id)
                .filter(auction -> isVisible(actor, auction))
                .orElseThrow(NotFoundException::new);
    }

    /**
     * Loads the auction and checks the role and the stage, without a lock. Use this for the page that leads to an
     * action.
     */
    public Auction before(Actor actor, Action action, long id) {
        return checked(actor, action, read(actor, id));
    }

    /**
     * Checks the role and the stage, and takes an exclusive lock for a change to the auction as a whole. The lock waits
     * for every change in progress inside the auction.
     */
    public Auction lock(Actor actor, Action action, long id) {
        actor.require(action);
        return changed(actor, action, auctions.lock(read(actor, id)));
    }

    /** As {@link #lock}, for a change that cannot spoil any work in progress inside the auction, and so need not wait for it. */
    Auction lockBesideSharers(Actor actor, Action action, long id) {
        actor.require(action);
        return changed(actor, action, auctions.lockBesideSharers(read(actor, id)));
    }

    /**
     * Checks the role and the stage, and takes a shared lock for a change inside the auction, such as to one
     * application. Nobody can bring a deadline forward or move the stage until the transaction commits.
     */
    public Auction share(Actor actor, Action action, long id) {
        actor.require(action);
        return changed(actor, action, auctions.share(read(actor, id)));
    }

    /**
     * Checks that the action is open at the auction's stage, and returns the time of that check. The caller records
     * this as the time of the action.
     */
    public Instant now(Action action, Auction auction) {
        Instant now = clock.now();
        if (!action.isOpenIn(auction, now)) {
            throw new OutOfStage("You cannot " + action.verb() + " now. " + why(action, auction, now));
        }
        return now;
    }

    private Auction checked(Actor actor, Action action, Auction auction) {
        actor.require(action);
        now(action, auction);
        return auction;
    }

    private Auction changed(Actor actor, Action action, Auction auction) {
        checked(actor, action, auction);
        if (action.changesRunInput() && auction.isUnsealed() && !auction.isOver()) {
            unsealed.confirmAndReport(actor, action, auction);
        }
        return auction;
    }

    private static String why(Action action, Auction auction, Instant now) {
        Stage stage = auction.stage(now);
        Halt halt = auction.halt();
        if (!action.isOpenWhile(halt)) {
            return auction.typeAndYear() + " is "
                    + (halt == null ? "not suspended" : halt.label().toLowerCase(Locale.ROOT));
        }

        Optional<Instant> passed = action.deadlineIn(auction).filter(deadline -> !now.isBefore(deadline));
        if (passed.isPresent()) {
            return "The time for that closed on " + IrishTime.show(passed.get());
        }
        if (action == Action.CANCEL_AUCTION && (stage == Stage.RUN || stage == Stage.RELEASED)) {
            return "First the run must be stopped, or its results sent back";
        }

        String applications = "Applications for " + auction.name();
        if (stage == Stage.ANNOUNCED && action.isOpenAt(Stage.APPLICATIONS)) {
            return applications
                    + (auction.latest(PackKind.INITIAL).isEmpty()
                            ? " cannot open until the " + PackKind.INITIAL.label() + " is published"
                            : " open on " + IrishTime.show(auction.timetable().at(Milestone.APPLICATIONS_OPEN)));
        }
        if (stage == Stage.APPLICATIONS && action.isOpenAt(Stage.ASSESSMENT)) {
            return applications + " are open until " + IrishTime.show(auction.applicationDeadline());
        }
        if (action.isOpenAt(Stage.APPLICATIONS)
                && !action.isOpenAt(Stage.ASSESSMENT)
                && stage.hasReached(Stage.ASSESSMENT)) {
            return applications + " closed on " + IrishTime.show(auction.applicationDeadline());
        }
        String offers = "Offers for " + auction.name();
        if (stage == Stage.FINAL_PACK && action.isOpenAt(Stage.OFFERS)) {
            return offers + " open on " + IrishTime.show(auction.timetable().at(Milestone.OFFERS_OPEN));
        }
        if (stage == Stage.OFFERS && action.isOpenAt(Stage.CLOSED)) {
            return offers + " are sealed until gate closure, on " + IrishTime.show(auction.gateClosure());
        }
        if (action.isOpenAt(Stage.OFFERS) && !action.isOpenAt(Stage.CLOSED) && stage.hasReached(Stage.CLOSED)) {
            return offers + " closed on " + IrishTime.show(auction.gateClosure());
        }
        return "The stage of " + auction.name() + " is: " + stage.label();
    }
}
