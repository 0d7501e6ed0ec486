package io.headroom.web.qualification.portfolio;

import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Form;
import io.headroom.web.qualification.application.SaveDraft;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** A participant saves the sites that they changed in the grid, all or none. It calls the same action as a site's own page. */
@ApplicationScoped
class SaveSiteGrid {
    /** The field of a row that holds the revision of its site's answers. */
    static final String REVISION = "was";

    private final SaveDraft save;

    SaveSiteGrid(SaveDraft save) {
        this.save = save;
    }

    /** Returns how many sites had changed. */
    @Transactional
    int run(Actor actor, long applicationId, List<SiteLine> lines) {
        int count = 0;
        for (SiteLine line : lines) {
            Optional<Form> changed = line.changed();
            if (changed.isPresent()) {
                try {
                    save.run(
                            actor,
                            applicationId,
                            line.questions().subject().key(),
                            line.cells().value(REVISION),
                            changed.get());
                } catch (Conflict colleague) {
                    throw new Conflict(
                            "A colleague changed " + line.questions().subject().name()
                                    + " while you had this page open, so nothing was saved. Save again only if you mean to replace their answers");
                }
                count++;
            }
        }
        return count;
    }
}
