package io.headroom.web.home;

import io.headroom.persistence.delivery.DeliveryReport;
import io.headroom.persistence.delivery.DeliveryReports;
import io.headroom.persistence.mix.MixProposal;
import io.headroom.persistence.mix.MixProposals;
import io.headroom.persistence.unit.MarketUnit;
import io.headroom.web.access.Actor;
import io.headroom.web.access.Role;
import io.headroom.web.delivery.NewAward;
import io.headroom.web.delivery.NewAwards;
import io.headroom.web.page.Formats;
import io.headroom.web.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What awarded capacity needs from a participant, and from the operator. */
@ApplicationScoped
class DeliveryAgenda {
    private final NewAwards awards;
    private final DeliveryReports reports;
    private final MixProposals proposals;
    private final MarketClock clock;

    DeliveryAgenda(NewAwards awards, DeliveryReports reports, MixProposals proposals, MarketClock clock) {
        this.awards = awards;
        this.reports = reports;
        this.proposals = proposals;
        this.clock = clock;
    }

    List<Agenda.Item> of(Actor actor) {
        if (actor.role() != Role.PARTICIPANT && actor.role() != Role.OPERATOR) {
            return List.of();
        }
        List<NewAward> open =
                awards.seenBy(actor).stream().filter(NewAward::isOpen).toList();
        Map<Long, DeliveryReport> latest = open.isEmpty() ? Map.of() : reports.latest();
        // Each unit's soonest open award stands for it.
        Map<DeliveryReport, NewAward> reported = new LinkedHashMap<>();
        open.forEach(award -> Optional.ofNullable(latest.get(award.unit().id()))
                .ifPresent(report -> reported.putIfAbsent(report, award)));
        return actor.role() == Role.OPERATOR ? operator(open, reported) : participant(open, reported);
    }

    private List<Agenda.Item> operator(List<NewAward> open, Map<DeliveryReport, NewAward> reported) {
        List<Agenda.Item> items = new ArrayList<>();
        reported.forEach((report, award) -> {
            if (report.ruledAt() == null) {
                items.add(new Agenda.Item(
                        "Certify the delivery of " + award.unit().name(),
                        "Report " + report.number() + " is waiting",
                        path(report),
                        award.longStop()));
            }
        });
        open.stream()
                .filter(award -> award.isDue(clock.now()))
                .forEach(award -> items.add(new Agenda.Item(
                        "Confirm the Long Stop Date of " + award.unit().name(),
                        award.name() + ": " + award.weakest().standing(),
                        award.path(),
                        award.longStop())));
        for (MixProposal proposal : proposals.waiting()) {
            MarketUnit unit = proposal.qualification().marketUnit();
            items.add(new Agenda.Item(
                    "Rule on the mix of " + unit.name(),
                    "It would be " + proposal.shortfall() + " MW short",
                    "/mix/" + unit.id(),
                    null));
        }
        return items;
    }

    private static List<Agenda.Item> participant(List<NewAward> open, Map<DeliveryReport, NewAward> reported) {
        List<Agenda.Item> items = new ArrayList<>();
        reported.forEach((report, award) -> {
            if (report.ruledAt() != null && report.certificate() == null) {
                items.add(new Agenda.Item(
                        "Correct the report on " + award.unit().name(),
                        "The System Operators returned it",
                        path(report),
                        award.longStop()));
            }
        });
        List<NewAward> unfinished = open.stream().filter(NewAward::isUnfinished).toList();
        if (!unfinished.isEmpty()) {
            items.add(new Agenda.Item(
                    "Deliver New Capacity",
                    Formats.of(unfinished.size(), "award") + " short of Substantial Completion",
                    "/delivery",
                    unfinished.get(0).longStop()));
        }
        return items;
    }

    private static String path(DeliveryReport report) {
        return "/delivery/" + report.marketUnit().id() + "/reports/" + report.number();
    }
}
