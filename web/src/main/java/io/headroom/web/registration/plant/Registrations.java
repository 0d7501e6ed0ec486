package io.headroom.web.registration.plant;

import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.ApprovedRegistration;
import io.headroom.persistence.registration.unit.ApprovedRegistrations;
import io.headroom.persistence.registration.unit.Configuration;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of which of a unit's details are in force. Once a unit has a decision, an award or a confirmed size, its owner's changes are
 * saved as a request, and the approved registration stays in force until the operator rules.
 */
@ApplicationScoped
public class Registrations {
    private final ApprovedRegistrations approved;
    private final Nodes nodes;
    private final EarlierAwards earlierAwards;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final Applications applications;

    Registrations(
            ApprovedRegistrations approved,
            Nodes nodes,
            EarlierAwards earlierAwards,
            MarketClock clock,
            AuditTrail audit,
            Applications applications) {
        this.approved = approved;
        this.nodes = nodes;
        this.earlierAwards = earlierAwards;
        this.clock = clock;
        this.audit = audit;
        this.applications = applications;
    }

    public Optional<Configuration> inForce(Unit unit) {
        return approved.inForce(unit.id()).map(ApprovedRegistration::configuration);
    }

    /** Returns the node at which the unit and its awards count. */
    public Node nodeInForce(Unit unit) {
        return approved.inForce(unit.id())
                .map(fixed -> nodes.findById(fixed.nodeId()))
                .orElse(unit.node());
    }

    /** Lists what the unit's owner has asked to change. The list is empty if nothing is waiting. */
    public List<Listing.Difference> waiting(Unit unit) {
        return unit.changeWaiting()
                ? differences(unit, inForce(unit).orElseThrow(), Configuration.of(unit))
                : List.of();
    }

    public List<Listing.Difference> differences(Unit unit, Configuration before, Configuration after) {
        return listing(unit, after).since(listing(unit, before));
    }

    /** Whether some changes to the unit need approval. */
    public boolean isControlled(Unit unit) {
        return approved.inForce(unit.id()).isPresent() || holdsEarlierAward(unit);
    }

    /** Whether the unit would have a change waiting if its owner gave it this configuration. */
    public boolean wouldWait(Unit unit, Configuration wanted) {
        return isControlled(unit)
                && wanted.needsApproval(unit.kind(), inForce(unit).orElseGet(() -> Configuration.of(unit)));
    }

    /** Call before a unit is changed. A unit with only an earlier award has no approved registration until this makes one. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void beforeChange(Unit unit) {
        if (holdsEarlierAward(unit)) {
            control(unit);
        }
    }

    /** Gives the unit an approved registration, unless it has one. From then on, some changes to it wait. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void control(Unit unit) {
        if (approved.inForce(unit.id()).isEmpty()) {
            // A decision that is not yet released has fixed where the unit is, whatever its owner has typed since.
            Configuration fixed = applications.of(unit.marketUnit()).stream()
                    .flatMap(application ->
                            Optional.ofNullable(application.decision()).map(Decision::assessment).stream())
                    .map(Assessment::answers)
                    .filter(answers -> answers.unitIds().contains(unit.id()))
                    .findFirst()
                    .map(answers -> answers.configurationOf(unit))
                    .orElseGet(() -> Configuration.of(unit));
            approved.persist(new ApprovedRegistration(unit.id(), fixed, clock.now()));
            unit.setChangeWaiting(Configuration.of(unit).needsApproval(unit.kind(), fixed));
        }
    }

    /** Call after a unit is changed, with its lock held. It tells the operator if a change is now waiting. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void afterChange(Actor actor, Unit unit) {
        approved.flush();
        boolean was = unit.changeWaiting();
        unit.setChangeWaiting(inForce(unit)
                .filter(inForce -> Configuration.of(unit).needsApproval(unit.kind(), inForce))
                .isPresent());
        if (unit.changeWaiting() && !was) {
            audit.record(
                    actor,
                    Action.MANAGE_UNITS,
                    new Change(RecordType.UNIT, unit.id(), "The change waits for the System Operators"),
                    Notification.toRole(
                            Role.OPERATOR, "A change to " + unit.name() + " needs a ruling", Links.unit(unit.id())));
        }
    }

    boolean holdsEarlierAward(Unit unit) {
        return !earlierAwards
                .of(Set.copyOf(List.of(unit.code(), unit.marketUnit().code())))
                .isEmpty();
    }

    private Listing listing(Unit unit, Configuration configuration) {
        Map<String, String> rows = plant(configuration.technology(), configuration.reference());
        rows.put("Node", nodes.findById(configuration.nodeId()).label());
        rows.put("Currency", Formats.label(configuration.currency()));
        List<Listing.Group> groups = new ArrayList<>(List.of(new Listing.Group("", unit.name(), rows)));
        for (Configuration.Part part : configuration.parts()) {
            Map<String, String> own =
                    plant(part.details().technology(), part.details().reference());
            own.put("In the unit", "Yes");
            groups.add(new Listing.Group("" + part.componentId(), part.details().name(), own));
        }
        return new Listing(groups);
    }

    private static Map<String, String> plant(Technology technology, @Nullable String reference) {
        Map<String, String> rows = new LinkedHashMap<>();
        if (!technology.describe().isEmpty()) {
            rows.put("Technology", technology.describe());
        }
        if (reference != null) {
            rows.put("Connection or meter point", reference);
        }
        return rows;
    }
}
