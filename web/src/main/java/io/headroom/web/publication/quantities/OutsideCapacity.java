package io.headroom.web.publication.quantities;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.setup.area.Areas;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.qualification.optout.AbsentUnits;
import io.headroom.web.registration.plant.Registrations;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Sets each area's non-participating capacity beside the built plant there that has no application (F.4.1.1(a)). Plant
 * that will run without taking part belongs in that figure, and plant that is closing does not.
 */
@ApplicationScoped
public class OutsideCapacity {
    /** One area. {@code silent} is the commissioned MW of the units that neither applied nor opted out. */
    public record InArea(
            String name, Megawatts nonParticipating, List<AbsentUnits.Absent> optedOut, Megawatts silent) {}

    private final Areas areas;
    private final AbsentUnits absentUnits;
    private final Registrations registrations;

    OutsideCapacity(Areas areas, AbsentUnits absentUnits, Registrations registrations) {
        this.areas = areas;
        this.absentUnits = absentUnits;
        this.registrations = registrations;
    }

    List<InArea> of(Auction auction) {
        Map<Long, List<AbsentUnits.Absent>> byNode = absentUnits.in(auction).stream()
                .collect(Collectors.groupingBy(absent -> {
                    Unit first = absent.unit().units().get(0);
                    return (first.changeWaiting() ? registrations.nodeInForce(first) : first.node()).id();
                }));
        return areas.of(auction).stream()
                .map(area -> {
                    List<AbsentUnits.Absent> here = area.nodes().stream()
                            .flatMap(node -> byNode.getOrDefault(node.id(), List.of()).stream())
                            .toList();
                    return new InArea(
                            area.name(),
                            area.amounts().nonParticipating(),
                            here.stream().filter(AbsentUnits.Absent::isOptedOut).toList(),
                            here.stream()
                                    .filter(absent -> !absent.isOptedOut())
                                    .map(AbsentUnits.Absent::built)
                                    .reduce(Megawatts.ZERO, Megawatts::plus));
                })
                .toList();
    }
}
