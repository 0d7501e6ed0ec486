package io.headroom.web.qualification.application;

import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Submission;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Map;

/** A participant saves, replaces or discards the draft answers of an application. Staff cannot see the draft. */
@ApplicationScoped
public class SaveDraft {
    private static final int MOST_FIELDS = 500;

    private final ApplicationGate gate;
    private final Assessor assessor;
    private final AuditTrail audit;

    SaveDraft(ApplicationGate gate, Assessor assessor, AuditTrail audit) {
        this.gate = gate;
        this.assessor = assessor;
        this.audit = audit;
    }

    /** Saves one task's fields as they were typed, even if they are not valid. */
    @Transactional
    public void run(Actor actor, long id, String key, String revision, Form typed) {
        Application application = gate.lock(actor, Action.EDIT_APPLICATION, id);
        Draft draft = assessor.draft(application);
        String title = key.equals(Questionnaire.DURATION)
                ? "the duration"
                : draft.questionnaire().about(key).subject().name();
        Conflict.unlessSame(revision, draft.revision(key), Conflict.WHILE_EDITING);
        Map<String, String> fields = typed.at(key).values();
        if (fields.size() > MOST_FIELDS) {
            throw new Refusal("", "The form has too many rows");
        }
        Refusal.ifAny(fields.entrySet().stream()
                .filter(field ->
                        Math.max(field.getKey().length(), field.getValue().length()) > Entry.LINE)
                .map(field -> new Fault(field.getKey(), "This can have at most " + Entry.LINE + " characters"))
                .toList());
        Map<String, String> all = application.draft();
        all.keySet().removeAll(draft.form().at(key).values().keySet());
        all.putAll(fields);
        redraft(actor, draft, all, "Saved the draft answers for " + title);
    }

    /** Replaces the whole draft with a complete set of answers. The caller holds the application's lock. */
    void replace(Actor actor, Application application, Answers answers) {
        redraft(
                actor,
                assessor.draft(application),
                Questionnaire.write(answers).values(),
                "Replaced all the draft answers");
    }

    /** Puts the draft back to what was last submitted. */
    @Transactional
    public void discard(Actor actor, long id, String revision) {
        Application application = gate.lock(actor, Action.EDIT_APPLICATION, id);
        Draft draft = assessor.draft(application);
        Conflict.unlessSame(
                revision,
                draft.revision(),
                "The draft changed while you had it open. Check it again before you discard it");
        Submission last = application.submission();
        if (last == null) {
            throw new Refusal("", "Nothing has been submitted, so there is no version to go back to");
        }
        redraft(
                actor,
                draft,
                Questionnaire.write(last.assessment().answers()).values(),
                "Discarded the changes since version " + last.number());
    }

    private void redraft(Actor actor, Draft draft, Map<String, String> fields, String summary) {
        Application application = draft.application();
        if (!fields.equals(application.draft())) {
            application.redraft(fields);

            audit.record(
                    actor,
                    Action.EDIT_APPLICATION,
                    new Change(RecordType.APPLICATION, application.id(), summary).seenOnlyBy(Audience.COMPANY));
        }
    }
}
