package io.headroom.web.clearing.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.EarlierAward;
import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.registration.plant.Registrations;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Set;

/** The operator enters an award that was made before Headroom was in use, or removes such an award with a reason. */
@ApplicationScoped
public class RecordAward {
    public record Details(
            String unitCode, long nodeId, CapacityYear firstYear, int years, Megawatts mw, String awardedIn) {}

    private final EarlierAwards awards;
    private final Nodes nodes;
    private final MarketUnits marketUnits;
    private final AuditTrail audit;
    private final MarketClock clock;
    private final Registrations registrations;
    private final Register register;

    RecordAward(
            EarlierAwards awards,
            Nodes nodes,
            MarketUnits marketUnits,
            AuditTrail audit,
            MarketClock clock,
            Registrations registrations,
            Register register) {
        this.awards = awards;
        this.nodes = nodes;
        this.marketUnits = marketUnits;
        this.audit = audit;
        this.clock = clock;
        this.registrations = registrations;
        this.register = register;
    }

    @Transactional
    public void add(Actor actor, Details details) {
        actor.require(Action.RECORD_AWARDS);
        nodes.lockList();
        Node node = nodes.findByIdOptional(details.nodeId())
                .orElseThrow(() -> new Refusal("node", "Choose the node from the list"));
        EarlierAward award = new EarlierAward(
                details.unitCode(), node, details.firstYear(), details.years(), details.mw(), details.awardedIn());
        Faults faults = new Faults();
        faults.addAll("", faults(award));
        if (awards.list("unitCode = ?1 and not removed", award.unitCode()).stream()
                .anyMatch(other -> other.describe().equalsIgnoreCase(award.describe()))) {
            faults.add("unitCode", "This award is already in the list");
        }
        faults.refuseIfAny();
        awards.persist(award.recorded(clock.now()));
        audit.record(
                actor, Action.RECORD_AWARDS, new Change(RecordType.AWARD, award.id(), "Entered " + award.describe()));
    }

    @Transactional
    public void remove(Actor actor, long id, String reason) {
        actor.require(Action.RECORD_AWARDS);
        EarlierAward award = awards.findByIdOptional(id)
                .map(awards::lock)
                .filter(found -> !found.removed())
                .orElseThrow(NotFoundException::new);
        award.remove(clock.now());
        audit.record(
                actor,
                Action.RECORD_AWARDS,
                new Change(RecordType.AWARD, id, "Removed " + award.describe())
                        .because(Reasons.require(reason, "removing the award")));
    }

    List<Fault> faults(EarlierAward award) {
        Faults faults = new Faults();
        if (faults.upTo("mw", "The award", award.mw().decimal(), Limits.PLANT_MW, " MW")
                && award.mw().isZero()) {
            faults.add("mw", "The award must be more than zero");
        }
        register.of(Set.of(award.unitCode())).stream()
                .filter(entry -> entry.imported() != null
                        && entry.capacityYear().equals(award.firstYear())
                        && entry.mw().equals(award.mw()))
                .findFirst()
                .ifPresent(entry -> faults.add(
                        "mw",
                        "The register already has an imported award of this size to this unit for that year, as entry "
                                + entry.id()));
        List<Node> registered = marketUnits.withCode(award.unitCode()).stream()
                .flatMap(unit -> unit.units().stream())
                .map(registrations::nodeInForce)
                .toList();
        if (!registered.isEmpty()
                && registered.stream().noneMatch(at -> at.id() == award.node().id())) {
            faults.add(
                    "node",
                    award.unitCode() + " is registered at " + registered.get(0).label());
        }
        return faults.list();
    }
}
