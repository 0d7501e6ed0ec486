package io.headroom.web.platform.help;

import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.platform.help.HelpText;
import io.headroom.persistence.platform.help.HelpTexts;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** The administrator says whom to contact, and how a company joins. */
@ApplicationScoped
public class EditHelp {
    private final HelpTexts texts;
    private final AuditTrail audit;

    EditHelp(HelpTexts texts, AuditTrail audit) {
        this.texts = texts;
        this.audit = audit;
    }

    @Transactional
    public void run(Actor actor, String contact, String joining) {
        actor.require(Action.EDIT_HELP);
        texts.persist(new HelpText(contact, joining));
        audit.record(actor, Action.EDIT_HELP, new Change(RecordType.HELP, 0, "Changed the Help page"));
    }
}
