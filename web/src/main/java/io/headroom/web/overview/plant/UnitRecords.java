package io.headroom.web.overview.plant;

import io.headroom.core.constraint.Constraint;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.AwardKey;
import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Status;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.unit.Configuration;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.page.Links;
import io.headroom.web.registration.plant.PlantRecords;
import io.headroom.web.registration.plant.PlantRegister;
import io.headroom.web.registration.plant.RegisteredPlant;
import io.headroom.web.registration.plant.Registrations;
import io.headroom.web.registration.plant.UnitMoves;
import io.headroom.web.registration.unit.DeleteUnit;
import io.headroom.web.registration.unit.UnitForm;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers a unit's {@link UnitRecord} from every stage of the market, as far as the reader may see it. */
@ApplicationScoped
class UnitRecords {
    private final Viewer viewer;
    private final PlantRegister plants;
    private final Registrations registrations;
    private final UnitMoves moves;
    private final Auctions auctions;
    private final Snapshots snapshots;
    private final Applications applications;
    private final Register register;
    private final EarlierAwards earlierAwards;
    private final AuditTrail audit;
    private final DeleteUnit delete;

    UnitRecords(
            Viewer viewer,
            PlantRegister plants,
            Registrations registrations,
            UnitMoves moves,
            Auctions auctions,
            Snapshots snapshots,
            Applications applications,
            Register register,
            EarlierAwards earlierAwards,
            AuditTrail audit,
            DeleteUnit delete) {
        this.viewer = viewer;
        this.plants = plants;
        this.registrations = registrations;
        this.moves = moves;
        this.auctions = auctions;
        this.snapshots = snapshots;
        this.applications = applications;
        this.register = register;
        this.earlierAwards = earlierAwards;
        this.audit = audit;
        this.delete = delete;
    }

    /** The caller must already have checked that the viewer may see the unit. */
    UnitRecord of(Unit unit) {
        Actor actor = viewer.actor();
        boolean staff = actor.role().isStaff();
        PlantRecords records = plants.of(Set.of(unit.id()));
        List<RegisteredPlant> own = RegisteredPlant.of(unit);
        List<Auction> all = auctions.newestFirst();
        Node node = registrations.nodeInForce(unit);
        List<Application> made = applications.naming(unit).stream()
                .filter(application -> !staff || application.status() != Status.DRAFT)
                .toList();
        Set<String> codes = Stream.concat(
                        Stream.of(unit.code(), unit.marketUnit().code()),
                        made.stream()
                                .map(application -> application.marketUnit().code()))
                .collect(Collectors.toSet());
        return new UnitRecord(
                unit,
                UnitForm.listing(
                        unit,
                        registrations
                                .inForce(unit)
                                .filter(any -> unit.changeWaiting())
                                .orElseGet(() -> Configuration.of(unit)),
                        node),
                located(node, all),
                own.stream()
                        .map(plant -> new UnitRecord.Built(
                                plant,
                                records.size(plant.id()).orElse(null),
                                records.sharing(plant.id()).stream()
                                        .filter(other -> (staff
                                                        || other.companyId()
                                                                == unit.company()
                                                                        .id())
                                                && other.plant().unitId() != unit.id())
                                        .map(other -> (other.inUse() ? "Also in " : "Was in ") + other.unitCode())
                                        .distinct()
                                        .toList()))
                        .toList(),
                own.stream()
                        .flatMap(plant -> records.history(plant.id()).stream()
                                .map(size -> new UnitRecord.Confirmation(plant.name(), size)))
                        .sorted(Comparator.comparingLong(line -> -line.size().id()))
                        .toList(),
                Optional.of(unit).filter(Unit::changeWaiting).map(any -> change(unit, node, all, staff)),
                made,
                all.stream()
                        .filter(auction -> viewer.mayIn(Action.EDIT_APPLICATION, auction)
                                && made.stream()
                                        .noneMatch(application -> application
                                                                .auction()
                                                                .id()
                                                        == auction.id()
                                                && application.marketUnit().id()
                                                        == unit.marketUnit().id()))
                        .toList(),
                awards(codes),
                delete.obstacles(unit).isEmpty(),
                audit.history(actor, RecordType.UNIT, unit.id()));
    }

    private UnitRecord.WaitingChange change(Unit unit, Node inForce, List<Auction> all, boolean staff) {
        long wanted = unit.node().id();
        boolean moved = wanted != inForce.id();
        return new UnitRecord.WaitingChange(
                registrations.waiting(unit),
                moved ? moves.moving(unit, wanted) : Megawatts.ZERO,
                located(unit.node(), all),
                moved && staff ? moves.obstacle(unit, wanted, null).orElse(null) : null);
    }

    /** Reads the areas from the newest published pack that has the node in one, since a participant may not see those that are still being drawn. */
    private Optional<UnitRecord.Located> located(Node node, List<Auction> newestFirst) {
        List<UnitRecord.Located> published = newestFirst.stream()
                .filter(auction -> auction.latest(PackKind.INITIAL)
                        .filter(pack -> !snapshots.of(pack).snapshot().areas().isEmpty())
                        .isPresent())
                .map(auction -> new UnitRecord.Located(
                        auction,
                        snapshots.of(auction.initialPack()).snapshot().outlines().stream()
                                .filter(area -> area.nodes().contains(node.code()))
                                .map(Constraint::name)
                                .toList()))
                .toList();
        return published.stream()
                .filter(in -> !in.names().isEmpty())
                .findFirst()
                .or(() -> published.stream().findFirst());
    }

    private List<UnitRecord.Held> awards(Set<String> codes) {
        Stream<UnitRecord.Held> earlier = earlierAwards.of(codes).stream()
                .map(award -> new UnitRecord.Held(
                        award.awardedIn(),
                        award.period(),
                        "Earlier award",
                        award.node().label(),
                        award.mw(),
                        "Awarded",
                        null));
        Stream<UnitRecord.Held> entries = register.of(codes).stream()
                .collect(Collectors.groupingBy(
                        entry -> List.of(
                                AwardKey.of(entry),
                                entry.mw(),
                                entry.statusText(),
                                entry.node().id()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(years -> {
                    RegisterEntry first = years.get(0);
                    return new UnitRecord.Held(
                            first.auctionName(),
                            first.capacityYear()
                                    .through(years.get(years.size() - 1).capacityYear()),
                            first.terms().capacity().label(),
                            first.node().label(),
                            first.mw(),
                            first.statusText(),
                            first.isNew() && !first.isCancelled()
                                    ? Links.project(first.unit().id())
                                    : Links.registerEntry(first.id()));
                });
        return Stream.concat(earlier, entries).toList();
    }
}
