package io.headroom.web.overview.home;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.evidence.EvidenceStore;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRequests;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ConcernLinks;
import io.headroom.web.qualification.application.MissingEvidence;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Lists a user's tasks on the applications in one auction: concerns, missing evidence, decisions, reviews and requests
 * for exceptions.
 */
@ApplicationScoped
class CaseAgenda {
    private final Applications applications;
    private final Concerns concerns;
    private final ExceptionRequests exceptions;
    private final EvidenceStore evidence;
    private final MarketClock clock;

    CaseAgenda(
            Applications applications,
            Concerns concerns,
            ExceptionRequests exceptions,
            EvidenceStore evidence,
            MarketClock clock) {
        this.applications = applications;
        this.concerns = concerns;
        this.exceptions = exceptions;
        this.evidence = evidence;
        this.clock = clock;
    }

    List<Agenda.Item> ofStaff(Actor actor, Auction auction, Stage stage) {
        if (!Action.DECIDE_APPLICATION.isOpenAt(stage)) {
            return List.of();
        }
        return switch (actor.role()) {
            case OPERATOR -> operator(actor, auction);
            case REGULATOR -> Action.RULE_ON_EXCEPTION.isOpenAt(stage) ? regulator(auction, stage) : List.of();
            default -> List.of();
        };
    }

    /** Lists the tasks on a participant's applications in all auctions. It reads their concerns and evidence once for them all. */
    List<Agenda.Item> ofParticipant(List<Application> all) {
        Instant now = clock.now();
        List<Application> open = all.stream()
                .filter(application -> application.status().isLive()
                        && !application.auction().isOver()
                        && application.auction().halt() == null
                        && Action.DECIDE_APPLICATION.isOpenAt(
                                application.auction().stage(now)))
                .sorted(Comparator.comparing(
                        application -> application.marketUnit().name()))
                .toList();
        if (open.isEmpty()) {
            return List.of();
        }
        Map<Long, List<Concern>> raised = concerns.of(open);
        Map<Long, List<Evidence>> attached = evidence.of(open.stream()
                .filter(application -> application.auction().stage(now) == Stage.APPLICATIONS)
                .toList());
        return open.stream()
                .collect(Collectors.groupingBy(Application::auction, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .flatMap(own -> participant(own.getKey(), own.getValue(), raised, attached).stream())
                .toList();
    }

    private List<Agenda.Item> participant(
            Auction auction,
            List<Application> own,
            Map<Long, List<Concern>> raised,
            Map<Long, List<Evidence>> attached) {
        Instant now = clock.now();
        List<Agenda.Item> items = new ArrayList<>();
        own.stream()
                .flatMap(application -> raised.getOrDefault(application.id(), List.of()).stream())
                .filter(concern -> concern.awaitsReply(now))
                .forEach(concern -> items.add(new Agenda.Item(
                                "Answer a concern about "
                                        + concern.application().title(),
                                concern.title(),
                                ConcernLinks.path(concern),
                                concern.replyBy())
                        .of(concern.application().marketUnit())));

        own.stream()
                .filter(application -> application.mayChallenge(now))
                .forEach(application -> items.add(new Agenda.Item(
                                "Read the decision on " + application.title(),
                                requireNonNull(application.releasedDecision())
                                                .outcome()
                                                .label() + ". You can ask for a review",
                                Links.decision(application.id()),
                                application.reviewDeadline())
                        .keptSecret()));
        List<Application> provisional = own.stream()
                .filter(application ->
                        application.releasedDecision() != null && !application.isFinal() && !application.awaitsReview())
                .toList();
        if (!provisional.isEmpty()) {
            items.add(new Agenda.Item(
                    "Read the provisional decisions for " + auction.name(),
                    Formats.of(provisional.size(), "decision"),
                    Links.ownApplications(auction.id()),
                    provisional.stream()
                            .filter(application -> application.mayAskForReview(now))
                            .map(application -> requireNonNull(application.reviewDeadline()))
                            .min(Comparator.naturalOrder())
                            .orElse(null)));
        }
        if (auction.stage(now) == Stage.APPLICATIONS) {
            for (Application application : own) {
                int missingEvidence = MissingEvidence.of(
                                application.submittedAnswers(), attached.getOrDefault(application.id(), List.of()))
                        .size();
                if (missingEvidence > 0) {
                    items.add(new Agenda.Item(
                                    "Attach evidence for " + application.title(),
                                    Formats.of(missingEvidence, "document") + " missing",
                                    Links.evidence(application.id()),
                                    auction.applicationDeadline())
                            .of(application.marketUnit()));
                }
            }
        }
        return items;
    }

    /** Lists an operator's tasks, leaving out applications that are assigned to another operator. */
    private List<Agenda.Item> operator(Actor actor, Auction auction) {
        Instant now = clock.now();
        Instant due = auction.timetable().at(StaffAgenda.decisionsDue(auction));
        Map<Long, List<Concern>> raised = concerns.unclosedIn(auction).stream()
                .collect(Collectors.groupingBy(concern -> concern.application().id()));
        List<Agenda.Item> items = new ArrayList<>();
        List<Account> assigned = new ArrayList<>();
        for (Application application : applications.awaitingDecision(auction)) {
            Account assignee = application.assignee();
            List<Concern> own = raised.getOrDefault(application.id(), List.of());
            if (application.bars(actor.subject())
                    || (assignee != null && !assignee.subject().equals(actor.subject()))
                    || own.stream().anyMatch(concern -> concern.awaitsReply(now))) {
                continue;
            }
            Link path = Links.casePage(application.id());
            if (application.awaitsReview()) {
                items.add(new Agenda.Item(
                        "Decide the review of " + application.title(),
                        "Asked for on "
                                + IrishTime.show(
                                        requireNonNull(application.review()).askedAt()),
                        path,
                        due));
            } else if (!own.isEmpty()) {
                items.add(new Agenda.Item(
                        "Follow up the concerns about " + application.title(),
                        own.stream()
                                .map(concern -> concern.statusText(now))
                                .distinct()
                                .collect(Collectors.joining("; ")),
                        path,
                        due));
            } else if (assignee != null) {
                assigned.add(assignee);
            }
        }
        if (!assigned.isEmpty()) {
            items.add(new Agenda.Item(
                    "Decide what is assigned to you in " + auction.name(),
                    Formats.of(assigned.size(), "application"),
                    Links.queue(auction.id())
                            .withQuery("assignee=" + assigned.get(0).id()),
                    due));
        }
        return items;
    }

    private List<Agenda.Item> regulator(Auction auction, Stage stage) {
        int pending = exceptions.pending(auction).size();
        return pending == 0
                ? List.of()
                : List.of(new Agenda.Item(
                        "Rule on exceptions for " + auction.name(),
                        Formats.of(pending, "request") + " waiting",
                        Links.exceptionRequests(auction.id()),
                        auction.timetable()
                                .at(stage == Stage.OFFERS ? Milestone.GATE_CLOSURE : Milestone.OFFERS_OPEN)));
    }
}
