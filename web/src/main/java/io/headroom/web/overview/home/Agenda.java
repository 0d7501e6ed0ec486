package io.headroom.web.overview.home;

import static java.util.Objects.requireNonNullElse;

import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.optout.OptOut;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.clearing.offer.OfferingUnits;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.StaffMemo;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.Assessor;
import io.headroom.web.qualification.application.Portfolio;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds a user's list of tasks, with the earliest deadline first. The home page shows the list, and reminders are made
 * from it.
 */
@ApplicationScoped
public class Agenda {
    /**
     * One task in the list.
     *
     * @param company the company that a participant's task is for, if the task names a unit
     * @param secret whether the task reveals something about a sealed price or an outcome, and so must never be stored
     *     or e-mailed
     */
    public record Item(
            String title,
            String detail,
            Link link,
            @Nullable Instant due,
            @Nullable Company company,
            boolean secret) {
        Item(String title, String detail, Link link, @Nullable Instant due) {
            this(title, detail, link, due, null, false);
        }

        Item of(MarketUnit unit) {
            return new Item(title, detail, link, due, unit.company(), secret);
        }

        Item keptSecret() {
            return new Item(title, detail, link, due, company, true);
        }
    }

    public record Waiting(List<Item> items, List<OfferAgenda> offers) {}

    /** Adds an item about one auction. */
    interface Adder {
        void item(String title, String detail, Link link, Milestone due);
    }

    private final MarketUnits marketUnits;
    private final Applications applications;
    private final Assessor assessor;
    private final StaffAgenda staff;
    private final MarketClock clock;
    private final OfferingUnits offeringUnits;
    private final DeliveryAgenda delivery;
    private final AdministratorAgenda administrator;
    private final CaseAgenda cases;
    private final OptOuts optOuts;
    private final StaffMemo memo;

    Agenda(
            MarketUnits marketUnits,
            Applications applications,
            Assessor assessor,
            StaffAgenda staff,
            MarketClock clock,
            OfferingUnits offeringUnits,
            DeliveryAgenda delivery,
            AdministratorAgenda administrator,
            CaseAgenda cases,
            OptOuts optOuts,
            StaffMemo memo) {
        this.marketUnits = marketUnits;
        this.applications = applications;
        this.assessor = assessor;
        this.staff = staff;
        this.clock = clock;
        this.offeringUnits = offeringUnits;
        this.delivery = delivery;
        this.administrator = administrator;
        this.cases = cases;
        this.optOuts = optOuts;
        this.memo = memo;
    }

    Waiting of(Actor actor, List<Auction> auctions) {
        return actor.role() == Role.OPERATOR || actor.role() == Role.REGULATOR
                ? memo.of(
                        List.of(
                                Agenda.class,
                                actor,
                                auctions.stream()
                                        .map(auction -> auction.stage(clock.now()))
                                        .toList()),
                        () -> workOut(actor, auctions))
                : workOut(actor, auctions);
    }

    private Waiting workOut(Actor actor, List<Auction> auctions) {
        List<MarketUnit> units = actor.companies().isEmpty() ? List.of() : marketUnits.ownedBy(actor.companies());
        List<Application> own = actor.companies().isEmpty() ? List.of() : applications.ownedBy(actor.companies());
        Map<Long, List<OptOut>> ownOptOuts =
                actor.companies().isEmpty() ? Map.of() : optOuts.byAuction(actor.companies());
        List<Item> items = new ArrayList<>(cases.ofParticipant(own));
        List<OfferAgenda> offers = new ArrayList<>();
        for (Auction auction : auctions) {
            Adder add = adder(items, auction, false);
            Stage stage = auction.stage(clock.now());
            if (Action.RESUME_AUCTION.isOpenTo(actor.role()) && Action.RESUME_AUCTION.isOpenIn(auction, clock.now())) {
                items.add(new Item(
                        "Resume or cancel " + auction.name(),
                        "It is suspended, with no new dates",
                        Links.resumeAuction(auction.id()),
                        null));
            }
            if (auction.isOver() || auction.halt() != null) {
                continue;
            }
            if (Action.READ_OWN_OFFERS.isOpenTo(actor.role()) && Action.READ_OWN_OFFERS.isOpenAt(stage)) {
                OfferAgenda offering = new OfferAgenda(auction, stage, offeringUnits.own(actor, auction));
                offering.addTo(add, adder(items, auction, true));
                offers.add(offering);
            }
            items.addAll(cases.ofStaff(actor, auction, stage));
            switch (actor.role()) {
                case PARTICIPANT ->
                    participant(
                            add,
                            auction,
                            stage,
                            Portfolio.of(
                                    auction,
                                    units,
                                    own,
                                    OptOuts.latestByUnit(ownOptOuts.getOrDefault(auction.id(), List.of())),
                                    assessor,
                                    stage));
                case OPERATOR -> staff.operator(add, auction, stage);
                case REGULATOR -> staff.regulator(add, auction, stage);
                default -> {}
            }
        }
        items.addAll(actor.role() == Role.ADMINISTRATOR ? administrator.items() : delivery.of(actor));
        if (actor.role() == Role.OPERATOR) {
            items.addAll(staff.changesToUnits());
        }
        items.sort(Comparator.comparing(item -> requireNonNullElse(item.due(), Instant.MAX)));
        return new Waiting(items, offers);
    }

    private static Adder adder(List<Item> items, Auction auction, boolean secret) {
        return (title, detail, link, due) -> items.add(new Item(
                title + " for " + auction.name(),
                detail,
                link,
                auction.timetable().at(due),
                null,
                secret));
    }

    private static void participant(Adder add, Auction auction, Stage stage, Portfolio portfolio) {
        Function<Predicate<Portfolio.Line>, Long> count =
                test -> portfolio.lines().stream().filter(test).count();
        long unsubmitted = count.apply(line -> !line.isSubmitted() && !line.optedOut());
        long changed = count.apply(Portfolio.Line::changed);
        long moved = count.apply(Portfolio.Line::moved);

        if (stage == Stage.APPLICATIONS && (unsubmitted > 0 || portfolio.lines().isEmpty())) {
            add.item(
                    "Apply",
                    unsubmitted == 0
                            ? "Register a unit first"
                            : Formats.of(unsubmitted, "unit") + " with no application submitted",
                    Links.ownApplications(auction.id()),
                    Milestone.APPLICATIONS_CLOSE);
        }
        if (changed > 0) {
            add.item(
                    "Submit your changes",
                    Formats.of(changed, "application") + " changed since you last submitted",
                    Links.ownApplications(auction.id()),
                    Milestone.APPLICATIONS_CLOSE);
        }
        if (moved > 0) {
            add.item(
                    "Check the reissued pack",
                    "It changes the figures of " + Formats.of(moved, "application"),
                    Links.ownApplications(auction.id()),
                    stage == Stage.APPLICATIONS ? Milestone.APPLICATIONS_CLOSE : Milestone.OFFERS_OPEN);
        }
    }
}
