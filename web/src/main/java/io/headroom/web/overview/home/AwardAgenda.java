package io.headroom.web.overview.home;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.delivery.project.AwardEvent;
import io.headroom.persistence.registration.sale.Sale;
import io.headroom.persistence.registration.sale.Sales;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Lists the tasks in the life of awards: performance security, Substantial Financial Completion, settlement and sales. */
@ApplicationScoped
class AwardAgenda {
    /** A date is listed from this long before it. Security and finance take weeks to arrange. */
    private static final Duration AHEAD = Duration.ofDays(90);

    private final Sales sales;
    private final MarketClock clock;

    AwardAgenda(Sales sales, MarketClock clock) {
        this.sales = sales;
        this.clock = clock;
    }

    List<Agenda.Item> of(Actor actor, List<NewAward> awards) {
        Instant now = clock.now();
        boolean operator = actor.role() == Role.OPERATOR;
        List<Agenda.Item> items = new ArrayList<>();
        awards.forEach(award -> items.addAll(operator ? operator(actor, award, now) : holder(award, now)));
        long lacking = awards.stream().filter(award -> award.lacksSecurity(now)).count();
        if (lacking > 0) {
            items.add(new Agenda.Item(
                    operator ? "Record performance security" : "Lodge performance security",
                    "Less is recorded than is due for " + Formats.of(lacking, "award"),
                    Links.projects(),
                    null));
        }
        for (Sale sale : operator ? sales.newestFirst() : sales.between(actor.companies())) {
            if (operator ? sale.awaitsOperator() : sale.awaitsBuyer() && actor.actsFor(sale.buyer())) {
                items.add(new Agenda.Item(
                        (operator ? "Rule on the sale of " : "Accept or decline the sale of ")
                                + sale.marketUnit().name(),
                        "From " + sale.seller().name() + " to " + sale.buyer().name(),
                        Links.sale(sale.id()),
                        null));
            }
        }
        return items;
    }

    private static List<Agenda.Item> operator(Actor actor, NewAward award, Instant now) {
        List<Agenda.Item> items = new ArrayList<>();
        String unit = award.unit().name();
        AwardEvent proposal = award.events().proposal();
        award.ending(now)
                .ifPresent(cause -> items.add(new Agenda.Item(
                        switch (cause) {
                                    case NOTICE -> "Confirm the notice to end an award to ";
                                    case FINANCE -> "Act on the missed financial completion of ";
                                    default -> "Confirm the Long Stop Date of ";
                                }
                                + unit,
                        award.name() + ": "
                                + (proposal == null
                                        ? award.weakest().statusText()
                                        : proposal.subject().equals(actor.subject())
                                                ? "Waiting for a second operator"
                                                : "Proposed by " + proposal.takenBy()),
                        award.path(),
                        cause == Cause.LONG_STOP ? award.longStop() : null)));
        if (award.awaitsFinance() && award.events().financeClaim() != null) {
            items.add(new Agenda.Item(
                    "Rule on the financial completion of " + unit,
                    award.name(),
                    award.financePath(),
                    award.financeDue()));
        }
        if (award.awaitsRelease()) {
            items.add(new Agenda.Item(
                    "Release the performance security of " + unit, award.name(), award.securityPath(), null));
        }
        return items;
    }

    private static List<Agenda.Item> holder(NewAward award, Instant now) {
        List<Agenda.Item> items = new ArrayList<>();
        if (award.hasMissedFinance(now.plus(AHEAD)) && award.events().financeClaim() == null) {
            items.add(new Agenda.Item(
                            "Show the financial completion of " + award.unit().name(),
                            award.name(),
                            award.financePath(),
                            award.financeDue())
                    .of(award.unit()));
        }
        award.security()
                .filter(any -> award.isUnfinished())
                .flatMap(rule -> rule.nextAbove(award.events().lodged(), IrishTime.day(now)))
                .ifPresent(step -> {
                    Instant due = requireNonNull(step.from())
                            .atStartOfDay(IrishTime.ZONE)
                            .toInstant();
                    if (due.isBefore(now.plus(AHEAD))) {
                        items.add(new Agenda.Item(
                                        "Raise the performance security of "
                                                + award.unit().name(),
                                        award.name() + ": it rises to "
                                                + award.currency().show(step.amount()),
                                        award.securityPath(),
                                        due)
                                .of(award.unit()));
                    }
                });
        return items;
    }
}
