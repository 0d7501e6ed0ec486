package io.headroom.web.delivery.award;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.AwardKey;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Project;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Links;
import java.util.Optional;

/** Names the award that a user is acting on, with the revision of its project that the user saw. */
public record AwardRef(long unitId, AwardKey key, String revision) {
    public static AwardRef of(Project project, NewAward award) {
        return new AwardRef(project.unit().id(), award.key(), project.revision());
    }

    /** Locks the project, and refuses the action if it has changed. */
    public Project lock(Projects projects, Actor actor, Action action) {
        return projects.lock(actor, action, unitId, revision);
    }

    /** Does the same, and returns the award unless it has been settled. */
    NewAward open(Projects projects, Actor actor, Action action) {
        return openIn(lock(projects, actor, action));
    }

    NewAward openIn(Project project) {
        return Optional.of(project.award(key))
                .filter(NewAward::isOpen)
                .orElseThrow(() -> new Refusal("", "This award has already been settled"));
    }

    public Link path() {
        return Links.award(unitId, key.source(), key.pair());
    }
}
