package io.headroom.web.overview.home;

import io.headroom.persistence.delivery.mix.MixProposal;
import io.headroom.persistence.delivery.mix.MixProposals;
import io.headroom.persistence.delivery.project.DeliveryReport;
import io.headroom.persistence.delivery.project.DeliveryReports;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.NewAwards;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Lists the delivery tasks of a participant or the operator: reports and proposed mixes of generators.
 */
@ApplicationScoped
class DeliveryAgenda {
    private final NewAwards awards;
    private final DeliveryReports reports;
    private final MixProposals proposals;
    private final AwardAgenda lives;

    DeliveryAgenda(NewAwards awards, DeliveryReports reports, MixProposals proposals, AwardAgenda lives) {
        this.awards = awards;
        this.reports = reports;
        this.proposals = proposals;
        this.lives = lives;
    }

    List<Agenda.Item> of(Actor actor) {
        if (actor.role() != Role.PARTICIPANT && actor.role() != Role.OPERATOR) {
            return List.of();
        }
        List<NewAward> seen = awards.seenBy(actor);
        List<NewAward> open = seen.stream().filter(NewAward::isOpen).toList();
        Map<Long, DeliveryReport> latest = reports.latest();
        List<Agenda.Item> items = actor.role() == Role.OPERATOR
                ? operator(open, latest.values())
                : participant(
                        open,
                        latest.values().stream()
                                .filter(report ->
                                        actor.actsFor(report.marketUnit().company()))
                                .toList());
        items.addAll(lives.of(actor, seen));
        return items;
    }

    /** Makes a task about a report. The task is due at the unit's earliest unconfirmed Long Stop Date, if there is one.
     */
    private static Agenda.Item about(DeliveryReport report, String task, String detail, List<NewAward> open) {
        MarketUnit unit = report.marketUnit();
        return new Agenda.Item(
                task + unit.name(),
                detail,
                Links.deliveryReport(unit.id(), report.number()),
                open.stream()
                        .filter(award -> award.unit().id() == unit.id())
                        .map(NewAward::longStop)
                        .findFirst()
                        .orElse(null));
    }

    private List<Agenda.Item> operator(List<NewAward> open, Collection<DeliveryReport> latest) {
        List<Agenda.Item> items = new ArrayList<>();
        latest.stream()
                .filter(report -> report.ruledAt() == null)
                .forEach(report -> items.add(
                        about(report, "Certify the delivery of ", "Report " + report.number() + " is waiting", open)));

        for (MixProposal proposal : proposals.waiting()) {
            MarketUnit unit = proposal.qualification().marketUnit();
            items.add(new Agenda.Item(
                    "Rule on the mix of " + unit.name(),
                    "The proposed mix " + proposal.doubt(),
                    Links.mix(unit.id()),
                    null));
        }
        return items;
    }

    private static List<Agenda.Item> participant(List<NewAward> open, List<DeliveryReport> latest) {
        List<Agenda.Item> items = new ArrayList<>();
        latest.stream()
                .filter(report -> report.ruledAt() != null && report.certificate() == null)
                .map(report -> about(report, "Correct the report on ", "The System Operators returned it", open)
                        .of(report.marketUnit()))
                .filter(item -> item.due() != null)
                .forEach(items::add);
        List<NewAward> unfinished = open.stream().filter(NewAward::isUnfinished).toList();
        if (!unfinished.isEmpty()) {
            items.add(new Agenda.Item(
                    "Deliver New Capacity",
                    Formats.of(unfinished.size(), "award") + " short of Substantial Completion",
                    Links.projects(),
                    unfinished.get(0).longStop()));
        }
        return items;
    }
}
