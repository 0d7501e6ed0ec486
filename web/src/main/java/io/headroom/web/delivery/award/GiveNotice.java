package io.headroom.web.delivery.award;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.delivery.project.AwardEvent.Kind;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** The holder gives notice to end a whole award before its Long Stop Date [A22], or withdraws that notice before it is confirmed. */
@ApplicationScoped
public class GiveNotice {
    private final Projects projects;
    private final AwardLog log;
    private final MarketClock clock;

    GiveNotice(Projects projects, AwardLog log, MarketClock clock) {
        this.projects = projects;
        this.log = log;
        this.clock = clock;
    }

    @Transactional
    public void give(Actor actor, AwardRef ref, String reasons) {
        NewAward award = ref.open(projects, actor, Action.GIVE_NOTICE);
        if (award.events().notice() != null) {
            throw new Refusal("", "Notice has already been given");
        }
        if (award.hasReachedLongStop(clock.now())) {
            throw new Refusal("", "The Long Stop Date has passed, so the award is settled by what was delivered");
        }
        log.record(
                actor,
                Action.GIVE_NOTICE,
                award,
                log.step(actor, award, Kind.NOTICE_GIVEN, Reasons.require(reasons, "ending the award")),
                "Gave notice to end all " + award.mw() + " MW");
    }

    @Transactional
    public void withdraw(Actor actor, AwardRef ref) {
        NewAward award = ref.open(projects, actor, Action.GIVE_NOTICE);
        if (award.events().notice() == null) {
            throw new Refusal("", "There is no notice to withdraw");
        }
        log.record(
                actor,
                Action.GIVE_NOTICE,
                award,
                log.step(actor, award, Kind.NOTICE_WITHDRAWN, ""),
                "Withdrew the notice");
    }
}
