package io.headroom.web.launcher.demo;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AuctionDetails;
import io.headroom.web.setup.auction.CreateAuction;
import io.headroom.web.setup.parameters.EditParameters;
import io.headroom.web.setup.parameters.ParameterDrafts;
import io.headroom.web.setup.parameters.PublishParameters;
import io.headroom.web.setup.parameters.Section;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Takes a demo auction through its timetable, setting the clock to the right day for each step. */
@ApplicationScoped
class DemoAuction {
    private static final int DAYS_OPEN = 28;
    private static final int DAYS_BETWEEN = 14;

    record Calendar(long id, LocalDate opens, boolean hasAreas) {
        LocalDate dayOf(Milestone milestone) {
            return opens.plusDays(daysAfterOpening(milestone));
        }
    }

    private final MarketClock clock;
    private final Auctions auctions;
    private final ParameterDrafts drafts;
    private final DemoCast cast;
    private final CreateAuction create;
    private final EditParameters edit;
    private final PublishParameters publish;
    private final DemoQualification qualification;
    private final DemoPacks packs;
    private final DemoOffers offers;
    private final DemoResults results;
    private final DemoCases cases;

    DemoAuction(
            MarketClock clock,
            Auctions auctions,
            ParameterDrafts drafts,
            DemoCast cast,
            CreateAuction create,
            EditParameters edit,
            PublishParameters publish,
            DemoQualification qualification,
            DemoPacks packs,
            DemoOffers offers,
            DemoResults results,
            DemoCases cases) {
        this.clock = clock;
        this.auctions = auctions;
        this.drafts = drafts;
        this.cast = cast;
        this.create = create;
        this.edit = edit;
        this.publish = publish;
        this.qualification = qualification;
        this.packs = packs;
        this.offers = offers;
        this.results = results;
        this.cases = cases;
    }

    /** The day on which applications must open for the milestone to fall on the given day. */
    static LocalDate openingFor(Milestone milestone, LocalDate day) {
        return day.minusDays(daysAfterOpening(milestone));
    }

    Calendar announce(int startYear, int requirementMw, int awardedMw, LocalDate opens) {
        CapacityYear year = new CapacityYear(startYear);
        return announce(
                new AuctionDetails(year, 4, CodeVersion.latest()),
                DemoParameters.of(year, requirementMw, awardedMw),
                opens,
                true);
    }

    Calendar announce(AuctionDetails details, Parameters parameters, LocalDate opens, boolean withAreas) {
        Actor regulator = cast.actor(DemoLogin.REGULATOR);
        on(opens.minusDays(DAYS_BETWEEN + 1), () -> {
            Auction auction = auctions.findById(create.run(regulator, details, timetable(opens), null));
            edit.run(
                    regulator,
                    auction.id(),
                    Section.CURVES,
                    Section.CURVES.revision(drafts.values(auction)),
                    values -> parameters);
            publish.run(regulator, auction.id(), drafts.revision(auction), "");
            if (withAreas) {
                packs.defineAreas(auction);
            }
            packs.publish(auction, PackKind.INITIAL);
        });
        return new Calendar(
                auctions.named(details.capacityYear(), details.yearsAhead())
                        .orElseThrow()
                        .id(),
                opens,
                withAreas);
    }

    void apply(Calendar auction, List<Long> units, Map<String, DemoPlant> plants) {
        spread(auction.opens(), units, unit -> qualification.apply(auction.id(), unit, plants));
    }

    /** Takes the auction from the operator's concerns and decisions to the publication of the Final pack. */
    void qualify(Calendar auction) {
        on(auction, Milestone.APPLICATIONS_CLOSE, -7, cases::question);
        spread(
                auction.dayOf(Milestone.APPLICATIONS_CLOSE).plusDays(1),
                qualification.applicationsIn(auction.id()),
                qualification::decide);
        on(auction, Milestone.PROVISIONAL_DECISIONS, 0, qualification::release);
        on(auction, Milestone.FINAL_DECISIONS, 0, qualification::approve);
        if (auction.hasAreas()) {
            on(auction, Milestone.FINAL_DECISIONS, 2, packs::submitQuantities);
            on(auction, Milestone.FINAL_DECISIONS, 9, packs::issueNotice);
        }
        on(auction, Milestone.FINAL_PACK, 0, found -> packs.publish(found, PackKind.FINAL));
    }

    void offer(Calendar auction, List<Long> units) {
        spread(auction.dayOf(Milestone.OFFERS_OPEN).plusDays(1), units, unit -> offers.offer(auction.id(), unit));
    }

    /** Lowers the Auction Price Cap after a run, and reissues the Final pack. */
    void correctPriceCap(Calendar calendar, BigDecimal cap) {
        Actor regulator = cast.actor(DemoLogin.REGULATOR).confirmingUnsealed();
        Auction auction = auctions.findById(calendar.id());
        AuctionTerms terms = requireNonNull(drafts.values(auction).terms());
        edit.run(
                regulator,
                auction.id(),
                Section.TERMS,
                Section.TERMS.revision(drafts.values(auction)),
                values -> values.withTerms(new AuctionTerms(
                        terms.capacityRequirement(),
                        cap,
                        terms.existingCapacityPriceCap(),
                        terms.gbpPerEur(),
                        terms.offerPriceClearanceRatio())));
        publish.run(regulator, auction.id(), drafts.revision(auction), "The Auction Price Cap was mistyped.");
        packs.publish(auction, PackKind.FINAL);
    }

    void finish(Calendar auction, int daysToRun) {
        on(auction, Milestone.GATE_CLOSURE, daysToRun, results::runAndRelease);
        on(auction, Milestone.RESULTS, 0, results::approve);
    }

    void on(LocalDate day, Runnable work) {
        at(noon(day), work);
    }

    private void on(Calendar auction, Milestone milestone, int daysLater, Consumer<Auction> work) {
        on(auction.dayOf(milestone).plusDays(daysLater), () -> work.accept(auctions.findById(auction.id())));
    }

    /** Does the work for each id at evenly spaced times over two days. */
    private void spread(LocalDate from, List<Long> ids, Consumer<Long> work) {
        Instant time = noon(from);
        for (Long id : ids) {
            time = time.plus(Duration.ofDays(2).dividedBy(ids.size() + 1L)).truncatedTo(ChronoUnit.MINUTES);
            at(time, () -> work.accept(id));
        }
    }

    private void at(Instant time, Runnable work) {
        clock.at(time, work);
        cast.forget();
    }

    private static Map<Milestone, Instant> timetable(LocalDate opens) {
        Map<Milestone, Instant> dates = new EnumMap<>(Milestone.class);
        for (Milestone milestone : Milestone.REQUIRED) {
            boolean opening = milestone == Milestone.APPLICATIONS_OPEN || milestone == Milestone.OFFERS_OPEN;
            dates.put(
                    milestone,
                    opens.plusDays(daysAfterOpening(milestone))
                            .atTime(opening ? 9 : 17, 0)
                            .atZone(IrishTime.ZONE)
                            .toInstant());
        }
        return dates;
    }

    private static int daysAfterOpening(Milestone milestone) {
        int steps = Milestone.REQUIRED.indexOf(milestone) - 1;
        return steps * DAYS_BETWEEN + (steps > 0 ? DAYS_OPEN - DAYS_BETWEEN : 0);
    }

    private static Instant noon(LocalDate day) {
        return day.atTime(LocalTime.NOON).atZone(IrishTime.ZONE).toInstant();
    }
}
