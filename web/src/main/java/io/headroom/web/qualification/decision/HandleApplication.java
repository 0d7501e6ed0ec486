package io.headroom.web.qualification.decision;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.access.Account;
import io.headroom.persistence.platform.access.Accounts;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.decision.InternalNote;
import io.headroom.persistence.qualification.decision.InternalNotes;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationGate;
import io.headroom.web.qualification.application.CaseGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/**
 * An operator chooses who handles an application, or adds an internal note to it. The applicant sees neither the
 * assignment nor the notes.
 */
@ApplicationScoped
class HandleApplication {
    private final ApplicationGate gate;
    private final Accounts accounts;
    private final InternalNotes notes;
    private final MarketClock clock;
    private final AuditTrail audit;

    HandleApplication(
            ApplicationGate gate, Accounts accounts, InternalNotes notes, MarketClock clock, AuditTrail audit) {
        this.gate = gate;
        this.accounts = accounts;
        this.notes = notes;
        this.clock = clock;
        this.audit = audit;
    }

    /**
     * Assigns the application, or unassigns it if {@code accountId} is zero. The revision is the id of the assignee
     * that the user saw. An assignment does not stop other operators from deciding the application.
     */
    @Transactional
    void assign(Actor actor, long id, String revision, long accountId) {
        Application application = gate.lock(actor, Action.HANDLE_APPLICATION, id);
        CaseGate.refuseIfBarred(actor, application);
        Account held = application.assignee();
        Conflict.unlessSame(
                revision,
                held == null ? 0 : held.id(),
                "It was assigned to " + (held == null ? "nobody" : held.name()) + " while you had this page open");
        Account operator = accountId == 0
                ? null
                : operatorsFor(application).stream()
                        .filter(account -> account.id() == accountId)
                        .findFirst()
                        .orElseThrow(
                                () -> new Refusal(
                                        "assignee",
                                        "Choose an operator from the list. A review cannot go to the one who made the decision"));
        application.assign(operator);
        record(
                actor,
                id,
                "Assigned it to " + (operator == null ? "nobody" : operator.name()),
                Notification.toUser(operator, application.title() + " is assigned to you", Links.casePage(id))
                        .except(user -> user.subject().equals(actor.subject())));
    }

    @Transactional
    void note(Actor actor, long id, String text) {
        notes.persist(
                new InternalNote(gate.lock(actor, Action.HANDLE_APPLICATION, id), text, clock.now(), actor.name()));
        record(actor, id, "Added an internal note");
    }

    List<Account> operatorsFor(Application application) {
        return accounts.active(Role.OPERATOR.name()).stream()
                .filter(account -> !application.bars(account.subject()))
                .toList();
    }

    private void record(Actor actor, long id, String summary, Notification... notifications) {
        audit.record(
                actor,
                Action.HANDLE_APPLICATION,
                new Change(RecordType.APPLICATION, id, summary).seenOnlyBy(Audience.STAFF),
                notifications);
    }
}
