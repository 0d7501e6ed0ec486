package io.headroom.web.publication.quantities;

import io.headroom.core.constraint.Constraint;
import io.headroom.core.constraint.Constraints;
import io.headroom.core.constraint.Contribution;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.publication.quantities.Determinations;
import io.headroom.persistence.publication.quantities.Rulings;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.setup.area.Area;
import io.headroom.persistence.setup.area.Areas;
import io.headroom.persistence.setup.auction.Auction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Loads the areas, qualified capacity and awards from which an auction's constraint quantities are calculated
 * (F.4.1.1), with the latest submission and ruling.
 */
@ApplicationScoped
public class QuantitiesLoader {
    private final Areas areas;
    private final Applications applications;
    private final AwardedCapacity awards;
    private final Determinations determinations;
    private final Rulings rulings;

    QuantitiesLoader(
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

    /** Loads the quantities from the approved final decisions or, until that approval, from the latest decisions. */
    public ConstraintQuantities of(Auction auction) {
        return of(auction, applications.qualified(auction, auction.decisionsApprovedAt() != null));
    }

    /** Loads the quantities from earlier awards alone, with no qualified capacity, as an Initial pack needs them. */
    public ConstraintQuantities ofAwardsAlone(Auction auction) {
        return of(auction, List.of());
    }

    private ConstraintQuantities of(Auction auction, List<Applications.Qualified> qualified) {
        List<Constraint> constraints =
                areas.of(auction).stream().map(Area::constraint).toList();
        List<Contribution> units = new ArrayList<>();
        Faults faults = new Faults();
        qualified.stream()
                .collect(Collectors.groupingBy(Applications.Qualified::code, LinkedHashMap::new, Collectors.toList()))
                .forEach((code, plants) -> {
                    List<String> nodes = plants.stream()
                            .map(Applications.Qualified::nodeCode)
                            .distinct()
                            .toList();
                    faults.addAll("", Constraint.straddled(code, nodes, constraints));
                    units.add(new Contribution(
                            code,
                            nodes.get(0),
                            plants.get(0).grossExisting(),
                            plants.get(0).grossTotal(),
                            Megawatts.ZERO));
                });
        // An award counts at its own node, whether or not its unit applied in this auction.
        awards.before(auction)
                .forEach(award -> units.add(new Contribution(
                        award.unitCode() + ", in " + award.source(),
                        award.nodeCode(),
                        Megawatts.ZERO,
                        Megawatts.ZERO,
                        award.mw())));
        Constraints all = new Constraints(auction.codeVersion(), constraints, units);
        faults.addAll("", all.faults());
        return new ConstraintQuantities(
                all,
                QuantitiesDigest.of(all),
                faults.list().stream().map(Fault::withoutPath).toList(),
                determinations.latest(auction).orElse(null),
                rulings.latest(auction).orElse(null));
    }
}
