package io.headroom.web.quantities;

import io.headroom.core.constraint.Constraint;
import io.headroom.core.constraint.Constraints;
import io.headroom.core.constraint.Contribution;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.Applications;
import io.headroom.persistence.application.Assessment;
import io.headroom.persistence.application.Decision;
import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.award.AwardedCapacity;
import io.headroom.persistence.constraint.Area;
import io.headroom.persistence.constraint.Areas;
import io.headroom.persistence.constraint.Determinations;
import io.headroom.persistence.constraint.Rulings;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;

/** Gathers the inputs of F.4.1.1 from the record. */
@ApplicationScoped
public class Standings {
    private final Areas areas;
    private final Applications applications;
    private final AwardedCapacity awards;
    private final Determinations determinations;
    private final Rulings rulings;

    Standings(
            Areas areas,
            Applications applications,
            AwardedCapacity awards,
            Determinations determinations,
            Rulings rulings) {
        this.areas = areas;
        this.applications = applications;
        this.awards = awards;
        this.determinations = determinations;
        this.rulings = rulings;
    }

    /** Until the final decisions are approved, the latest stand in for them. */
    public Standing of(Auction auction) {
        List<Constraint> constraints =
                areas.of(auction).stream().map(Area::constraint).toList();
        List<Contribution> units = new ArrayList<>();
        Faults faults = new Faults();
        for (Application application : applications.live(auction)) {
            Decision decision =
                    auction.decisionsApprovedAt() == null ? application.decision() : application.approvedDecision();
            Assessment decided = decision == null ? null : decision.assessment();
            if (decided != null) {
                String code = application.marketUnit().code();
                List<String> nodes = decided.answers().nodes();
                faults.addAll("", Constraint.straddled(code, nodes, constraints));
                units.add(new Contribution(
                        code,
                        nodes.get(0),
                        decided.figures().grossExisting(),
                        decided.figures().grossTotal(),
                        Megawatts.ZERO));
            }
        }
        // An award counts at its own node, whether or not its unit applied.
        awards.before(auction)
                .forEach(award -> units.add(new Contribution(
                        award.unitCode() + ", in " + award.source(),
                        award.nodeCode(),
                        Megawatts.ZERO,
                        Megawatts.ZERO,
                        award.mw())));
        Constraints all = new Constraints(auction.codeVersion(), constraints, units);
        faults.addAll("", all.faults());
        return new Standing(
                all,
                faults.list().stream().map(Fault::withoutPath).toList(),
                determinations.latest(auction).orElse(null),
                rulings.latest(auction).orElse(null));
    }
}
