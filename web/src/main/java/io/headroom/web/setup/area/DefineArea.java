package io.headroom.web.setup.area;

import io.headroom.core.constraint.Constraint;
import io.headroom.core.constraint.Constraints;
import io.headroom.core.quantity.Limits;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.setup.area.Area;
import io.headroom.persistence.setup.area.Areas;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The operator adds, changes or removes one of an auction's constraint areas, or copies all the areas of another
 * auction.
 */
@ApplicationScoped
public class DefineArea {

    private final AuctionGate gate;
    private final Areas areas;
    private final Nodes nodes;
    private final AuditTrail audit;

    DefineArea(AuctionGate gate, Areas areas, Nodes nodes, AuditTrail audit) {
        this.gate = gate;
        this.areas = areas;
        this.nodes = nodes;
        this.audit = audit;
    }

    static Area find(List<Area> all, long id) {
        return all.stream().filter(area -> area.id() == id).findFirst().orElseThrow(NotFoundException::new);
    }

    /** Adds an area, or changes the area with this id. The auction's areas together must then satisfy C.2.2.2. */
    @Transactional
    public long save(Actor actor, long auctionId, @Nullable Long id, String revision, AreaDetails details) {
        Auction auction = gate.lock(actor, Action.DEFINE_AREAS, auctionId);
        List<Area> all = areas.of(auction);
        Area area = id == null ? new Area(auctionId, details.name(), details.amounts()) : find(all, id);
        if (id != null) {
            Conflict.unlessSame(revision, AreaDetails.of(area).revision(), Conflict.WHILE_EDITING);
        }
        List<Area> others =
                all.stream().filter(other -> id == null || other.id() != id).toList();
        if (others.size() >= Limits.AREAS) {
            throw new Refusal("", "An auction can have at most " + Limits.AREAS + " areas");
        }
        if (others.stream().anyMatch(other -> other.name().equalsIgnoreCase(details.name()))) {
            throw new Refusal("name", "There is already an area named " + details.name());
        }
        Long within = details.within();
        Area outer = within == null
                ? null
                : others.stream()
                        .filter(other -> other.id() == within)
                        .findFirst()
                        .orElseThrow(() -> new Refusal("within", "Choose the Level 1 area from the list"));
        List<Node> held = nodes.list("id in ?1", details.nodes());
        area.define(details.name(), outer, details.amounts(), held);
        Refusal.ifAny(faults(auction, others, area));
        areas.persist(area);
        Area.Amounts amounts = area.amounts();
        record(
                actor,
                auctionId,
                (id == null ? "Defined " : "Changed ") + area.name() + ": " + Formats.of(held.size(), "node")
                        + ", minimum " + amounts.minimum() + " MW"
                        + (amounts.maximum() == null ? "" : ", maximum " + amounts.maximum() + " MW")
                        + ", non-participating " + amounts.nonParticipating() + " MW");
        return area.id();
    }

    @Transactional
    public void remove(Actor actor, long auctionId, long id, String revision) {
        List<Area> all = areas.of(gate.lock(actor, Action.DEFINE_AREAS, auctionId));
        Area area = find(all, id);
        Conflict.unlessSame(
                revision,
                AreaDetails.of(area).revision(),
                "Someone else changed this area while you had it open, so it was not removed");
        Refusal.ifAny(all.stream()
                .filter(inner -> area.name().equals(inner.constraint().within()))
                .map(inner -> new Fault(
                        "C.2.2.2(d)",
                        "",
                        inner.name() + " falls within " + area.name() + ", so remove or move it first"))
                .toList());
        areas.delete(area);
        record(actor, auctionId, "Removed the area " + area.name());
    }

    /** Copies another auction's areas and their quantities into an auction that has no areas yet. */
    @Transactional
    public void copy(Actor actor, long auctionId, long fromId) {
        Auction auction = gate.lock(actor, Action.DEFINE_AREAS, auctionId);
        Auction source = gate.read(actor, fromId);
        if (!areas.of(auction).isEmpty()) {
            throw new Refusal("", "This auction already has areas");
        }
        Map<Long, Area> copies = new HashMap<>();
        for (Area area : areas.of(source)) {
            Area copy = new Area(auctionId, area.name(), area.amounts());
            copy.define(
                    area.name(),
                    area.within() == null ? null : copies.get(area.within().id()),
                    area.amounts(),
                    area.nodes());
            areas.persist(copy);
            copies.put(area.id(), copy);
        }
        record(actor, auctionId, "Copied " + Formats.of(copies.size(), "area") + " from " + source.name());
    }

    /**
     * Checks all the areas together. The edited area goes last, so that a clash with another area is reported at the
     * edited area's fields.
     */
    private static List<Fault> faults(Auction auction, List<Area> others, Area edited) {
        String own = "constraints[" + others.size() + "].";
        List<Constraint> constraints = Stream.concat(others.stream(), Stream.of(edited))
                .map(DefineArea::withNodeNames)
                .toList();
        return new Constraints(auction.codeVersion(), constraints, List.of())
                .faults().stream()
                        // Areas copied from an auction held before CMC_08_22 have no maximum, and are corrected one at
                        // a time. So another area's faulty maximum must not stop this area from being saved.
                        .filter(fault ->
                                fault.path().startsWith(own) || !fault.path().endsWith(".maximumMw"))
                        .map(fault -> new Fault(fault.clause(), field(fault, own), fault.message()))
                        .toList();
    }

    private static String field(Fault fault, String own) {
        if (fault.path().startsWith(own)) {
            return fault.path().substring(own.length());
        }
        if (fault.path().endsWith(".minimumMw")) {
            return "maximumMw";
        }
        return fault.path().substring(fault.path().indexOf('.') + 1);
    }

    private static Constraint withNodeNames(Area area) {
        Constraint plain = area.constraint();
        return new Constraint(
                plain.name(),
                plain.within(),
                area.nodes().stream().map(Node::label).toList(),
                plain.minimum(),
                plain.maximum(),
                plain.nonParticipating(),
                plain.adjustment());
    }

    private void record(Actor actor, long auctionId, String summary) {
        audit.record(
                actor,
                Action.DEFINE_AREAS,
                new Change(RecordType.AUCTION, auctionId, summary).seenOnlyBy(Audience.STAFF));
    }
}
