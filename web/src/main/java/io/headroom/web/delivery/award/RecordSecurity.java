package io.headroom.web.delivery.award;

import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.delivery.project.AwardEvent.Kind;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.web.delivery.project.NewAward;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Formats;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;

/** The operator records the performance security that is held for an award, or releases it [A22]. Headroom holds no money. */
@ApplicationScoped
public class RecordSecurity {
    private static final long MOST = 1_000_000_000_000L;

    private final Projects projects;
    private final AwardLog log;

    RecordSecurity(Projects projects, AwardLog log) {
        this.projects = projects;
        this.log = log;
    }

    /** Records all that is now held, in the unit's currency. A lower figure corrects an earlier one. */
    @Transactional
    public void lodged(Actor actor, AwardRef ref, BigDecimal total, String instrument) {
        NewAward award = ref.lock(projects, actor, Action.RECORD_SECURITY).award(ref.key());
        Faults faults = new Faults();
        if (faults.upTo("amount", "The security", total, MOST, "")
                && total.compareTo(award.events().lodged()) == 0) {
            faults.add("amount", "That is what is already recorded");
        }
        faults.refuseIfAny();
        log.record(
                actor,
                Action.RECORD_SECURITY,
                award,
                log.step(actor, award, Kind.SECURITY_LODGED, instrument).holding(total),
                "Recorded that " + award.currency().show(total) + " of performance security is held, in place of "
                        + award.currency().show(award.events().lodged()));
    }

    @Transactional
    public void release(Actor actor, AwardRef ref, String note) {
        NewAward award = ref.lock(projects, actor, Action.RECORD_SECURITY).award(ref.key());
        if (!award.awaitsRelease()) {
            throw new Refusal(
                    "",
                    award.isUnfinished()
                            ? "The security is held until Substantial Completion, or until the award is settled"
                            : "No security is held");
        }
        Settlement settlement = award.settlement();
        if (settlement != null && settlement.charge().signum() > 0) {
            Reasons.require(
                    note, "releasing it. Say how the charge of " + Formats.euro(settlement.charge()) + " was paid");
        }
        log.record(
                actor,
                Action.RECORD_SECURITY,
                award,
                log.step(actor, award, Kind.SECURITY_RELEASED, note),
                "Released " + award.currency().show(award.events().lodged()) + " of performance security");
    }
}
