package io.headroom.web.overview.plant;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.audit.AuditEvent;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.unit.CommissionedSize;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.registration.plant.RegisteredPlant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the register of plant shows about one unit.
 *
 * @param details its details in force
 * @param areas the areas that hold its node, in the latest auction that has published any
 * @param change what its owner has asked to change, if that is waiting
 */
public record UnitRecord(
        Unit unit,
        Listing details,
        Optional<Located> areas,
        List<Built> plants,
        List<Confirmation> sizes,
        Optional<WaitingChange> change,
        List<Application> applications,
        List<Auction> open,
        List<Held> awards,
        boolean deletable,
        List<AuditEvent> history) {
    public record Located(Auction auction, List<String> names) {
        public String text() {
            return names.isEmpty()
                    ? "no area"
                    : names.get(names.size() - 1) + (names.size() > 1 ? " (part of " + names.get(0) + ")" : "");
        }
    }

    /** A plant, with its commissioned size if it has one, and the other units that have had its meter point. */
    public record Built(RegisteredPlant plant, @Nullable CommissionedSize size, List<String> elsewhere) {}

    public record Confirmation(String plant, CommissionedSize size) {}

    /**
     * A change that waits for the operator.
     *
     * @param moving the most MW in any year that would move to the requested node
     * @param to the areas of the requested node
     * @param obstacle why the change cannot be approved now. Only staff are told, since it may reveal an unreleased decision
     */
    public record WaitingChange(
            List<Listing.Difference> differences,
            Megawatts moving,
            Optional<Located> to,
            @Nullable String obstacle) {}

    /** An award, or the consecutive years of one in which its MW and status are the same. */
    public record Held(
            String awardedIn,
            String years,
            String capacity,
            String node,
            Megawatts mw,
            String status,
            @Nullable Link delivery) {}

    public boolean hasMix() {
        return applications.stream()
                .anyMatch(application ->
                        application.marketUnit().id() == unit.marketUnit().id() && application.hasMix());
    }
}
