package io.headroom.web.qualification.concern;

import static java.util.Objects.requireNonNull;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Concerns;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.time.IrishTime;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.CaseGate;
import io.headroom.web.qualification.application.ConcernLinks;
import io.headroom.web.setup.holiday.WorkingDays;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;

/**
 * The operator raises a concern about an application, extends its reply date, or resolves it. The applicant is notified
 * each time.
 */
@ApplicationScoped
public class RaiseConcern {
    /** The shortest time that an applicant may be given to reply [A18]. */
    private static final int WORKING_DAYS_TO_REPLY = 2;

    private static final int MOST_WORKING_DAYS_PAST_GATE = 10;

    private final CaseGate gate;
    private final Concerns concerns;
    private final ApplicationFiles applicationFiles;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final WorkingDays workingDays;

    RaiseConcern(
            CaseGate gate,
            Concerns concerns,
            ApplicationFiles applicationFiles,
            MarketClock clock,
            AuditTrail audit,
            WorkingDays workingDays) {
        this.gate = gate;
        this.concerns = concerns;
        this.applicationFiles = applicationFiles;
        this.clock = clock;
        this.audit = audit;
        this.workingDays = workingDays;
    }

    /**
     * Raises the concern. An application that was already decided must then be decided again. The revision is the
     * number of the submitted version that the operator read.
     */
    @Transactional
    public Concern run(Actor actor, long id, String revision, Concern.Question question, Instant replyBy) {
        Application application = gate.lock(actor, Action.RAISE_CONCERN, id);
        Conflict.unlessSame(
                revision,
                requireNonNull(application.submission()).number(),
                "Another version was submitted while you had this page open. Read it, and raise the concern again if it still holds");
        gate.refuseIfSettled(application);
        Instant now = clock.now();
        Faults faults = new Faults();
        if (question.topics().isEmpty()) {
            faults.add("topics", "Choose what the concern is about");
        }
        if (question.plants().isEmpty()
                || !application.submittedAnswers().subjects().stream()
                        .map(Subject::key)
                        .toList()
                        .containsAll(question.plants())) {
            faults.add("plants", "Choose the plant that the concern is about");
        }
        Instant soonest = workingDays.after(now, WORKING_DAYS_TO_REPLY).truncatedTo(ChronoUnit.SECONDS);
        if (replyBy.isBefore(soonest)) {
            faults.add(
                    "reply.date",
                    "Give the applicant at least two working days: until " + IrishTime.show(soonest) + ", or later");
        }
        faults.addAll("", afterGate(application, replyBy, now));
        faults.refuseIfAny();
        Concern concern =
                new Concern(application, concerns.of(application).size() + 1, question, replyBy, now, actor.name());
        concerns.persist(concern);
        application.reopen();
        record(
                actor,
                concern,
                "Raised concern " + concern.number() + ", to be answered by " + IrishTime.show(replyBy) + ": "
                        + question.title(),
                question.text(),
                "The System Operators have a concern about " + application.title() + ". Reply by "
                        + IrishTime.show(replyBy));
        return concern;
    }

    /** Moves the reply date later. This is allowed even after the date has passed, until a decision is released. */
    @Transactional
    public void extend(Actor actor, long id, int number, Instant until, String reason) {
        Concern concern = unclosed(actor, id, number);
        Instant now = clock.now();
        Instant after = Collections.max(List.of(now, concern.replyBy()));
        if (!until.isAfter(after)) {
            throw new Refusal("reply.date", "The new reply date must be after " + IrishTime.show(after));
        }
        Refusal.ifAny(afterGate(concern.application(), until, now));
        String dates = "from " + IrishTime.show(concern.replyBy()) + " to " + IrishTime.show(until);
        concern.extend(until, now, actor.name(), "Moved the reply date " + dates, reason);
        record(
                actor,
                concern,
                "Moved the reply date of concern " + number + " " + dates,
                reason,
                "You now have until " + IrishTime.show(until) + " to reply about "
                        + concern.application().title());
        applicationFiles.materialReceived(actor, Action.RAISE_CONCERN, concern.application());
    }

    /** Closes the concern as resolved. No decision can rest on a resolved concern. */
    @Transactional
    public void resolve(Actor actor, long id, int number, String reason) {
        Concern concern = unclosed(actor, id, number);
        concern.resolve(clock.now(), actor.name(), reason);
        record(
                actor,
                concern,
                "Resolved concern " + number,
                reason,
                "A concern about " + concern.application().title() + " is closed");
        applicationFiles.materialReceived(actor, Action.RAISE_CONCERN, concern.application());
    }

    /**
     * Refuses a reply date that is both after gate closure and more than ten working days away. A reply date cannot be brought
     * forward, so a mistyped year would hold up the whole auction.
     */
    private List<Fault> afterGate(Application application, Instant replyBy, Instant now) {
        Instant latest = Collections.max(
                List.of(application.auction().gateClosure(), workingDays.after(now, MOST_WORKING_DAYS_PAST_GATE)));
        return replyBy.isAfter(latest)
                ? List.of(new Fault(
                        "reply.date",
                        "The reply date cannot be after " + IrishTime.show(latest)
                                + ", since the auction waits for it"))
                : List.of();
    }

    private Concern unclosed(Actor actor, long id, int number) {
        Concern concern = concerns.numbered(gate.lock(actor, Action.RAISE_CONCERN, id), number)
                .orElseThrow(NotFoundException::new);
        if (concern.closedAt() != null) {
            throw new Refusal("", "This concern is closed. Raise another if you need to");
        }
        return concern;
    }

    private void record(Actor actor, Concern concern, String summary, String reason, String forApplicant) {
        audit.record(
                actor,
                Action.RAISE_CONCERN,
                new Change(RecordType.APPLICATION, concern.application().id(), summary)
                        .because(reason.isEmpty() ? null : reason),
                Notification.toCompany(
                        concern.application().marketUnit().company(), forApplicant, ConcernLinks.path(concern)));
    }
}
