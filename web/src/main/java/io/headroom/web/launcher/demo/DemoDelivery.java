package io.headroom.web.launcher.demo;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.core.derating.Size;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.clearing.offer.SubmitOffer;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.delivery.project.RuleOnReport;
import io.headroom.web.delivery.project.SubmitReport;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.setup.auction.AuctionDetails;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Loads the demo's delivery examples: a small auction from some years ago, whose plant is now being delivered. Units A,
 * B and X have the sizes, factors and awards of the examples in the workshop slides of CMC_12_21. Y falls short, and Z
 * has built nothing.
 */
@ApplicationScoped
class DemoDelivery {
    static final String NAME = "Workshop Unit ";

    /** What one unit is awarded and reports. {@code commissionedMw} is null if the unit makes no report. */
    private record Story(
            String letter,
            String awardedMw,
            int price,
            int years,
            @Nullable String commissionedMw,
            boolean certified) {}

    private static final List<Story> STORIES = List.of(
            new Story("A", "50", 90_000, 3, "50", true),
            new Story("B", "50", 92_000, 3, "50", true),
            new Story("X", "10", 80_000, 3, "11.1", false),
            new Story("Y", "40", 85_000, 1, "30", true),
            new Story("Z", "100", 88_000, 3, null, false));

    private final DemoCast cast;
    private final DemoAuction auction;
    private final MarketUnits units;
    private final Applications applications;
    private final SubmitOffer offer;
    private final Projects projects;
    private final SubmitReport report;
    private final RuleOnReport rule;
    private final DemoRemedies remedies;

    DemoDelivery(
            DemoCast cast,
            DemoAuction auction,
            MarketUnits units,
            Applications applications,
            SubmitOffer offer,
            Projects projects,
            SubmitReport report,
            RuleOnReport rule,
            DemoRemedies remedies) {
        this.cast = cast;
        this.auction = auction;
        this.units = units;
        this.applications = applications;
        this.offer = offer;
        this.projects = projects;
        this.report = report;
        this.rule = rule;
        this.remedies = remedies;
    }

    /** The latest Capacity Year for which the Long Stop Date of a one-year award has already passed. */
    static CapacityYear year(LocalDate today) {
        return CapacityYear.holding(today.minusDays(40));
    }

    void load(LocalDate today, Map<String, DemoPlant> plants) {
        CapacityYear year = year(today);
        DemoAuction.Calendar held = auction.announce(
                new AuctionDetails(year, 3, CodeVersion.CMC_08_19),
                DemoParameters.ofTheSlides(year),
                LocalDate.of(year.startYear() - 4, 9, 1),
                false);
        auction.apply(held, STORIES.stream().map(story -> unit(story).id()).toList(), plants);
        auction.qualify(held);
        remedies.suspendAndResume(held);

        // The last unit misses the gate in an outage, and offers once it is reopened.
        LocalDate gate = held.dayOf(Milestone.GATE_CLOSURE);
        auction.on(
                held.dayOf(Milestone.OFFERS_OPEN).plusDays(1),
                () -> STORIES.subList(0, STORIES.size() - 1).forEach(this::offer));
        remedies.reopenGate(held);
        auction.on(gate.plusDays(2), () -> offer(STORIES.get(STORIES.size() - 1)));

        // The cap falls below B's price after the first run, so its offer is fitted in the second.
        remedies.runAndSendBack(held, gate.plusDays(4));
        auction.on(gate.plusDays(5), () -> auction.correctPriceCap(held, new BigDecimal(91_000)));
        auction.finish(held, 6);
        for (Story story :
                STORIES.stream().filter(told -> told.commissionedMw() != null).toList()) {
            auction.on(
                    story.certified() ? LocalDate.of(year.startYear(), 9, 10) : today.minusDays(3),
                    () -> report(story));
            if (story.certified()) {
                auction.on(
                        LocalDate.of(year.startYear(), 9, 20),
                        () -> certify(unit(story).id()));
            }
        }
    }

    private void offer(Story story) {
        MarketUnit unit = unit(story);
        offer.run(
                cast.ownerOf(unit),
                applications.of(unit).get(0).id(),
                "0",
                List.of(new CapacityPair(
                        CapacityPair.Capacity.NEW,
                        new Offer.Pair(
                                new BigDecimal(story.price()),
                                Megawatts.of(story.awardedMw()),
                                false,
                                story.years()))));
    }

    private void report(Story story) {
        MarketUnit unit = unit(story);
        Size built = Size.of(Megawatts.of(requireNonNull(story.commissionedMw())));
        report.run(
                cast.ownerOf(unit),
                unit.id(),
                "0",
                new Answers(1, List.of(Answer.ofSizes(Subject.of(unit).get(0), Size.NONE, built))),
                "");
    }

    private void certify(long unitId) {
        Actor operator = cast.actor(DemoLogin.OPERATOR);
        rule.certify(
                operator,
                unitId,
                projects.read(operator, Action.CERTIFY_DELIVERY, unitId).revision(),
                CodeVersion.latest(),
                "");
    }

    private MarketUnit unit(Story story) {
        return units.find("name", NAME + story.letter()).singleResult();
    }
}
