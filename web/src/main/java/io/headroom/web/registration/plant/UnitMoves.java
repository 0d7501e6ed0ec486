package io.headroom.web.registration.plant;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.EarlierAward;
import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.application.Decision;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.setup.area.Area;
import io.headroom.persistence.setup.area.Areas;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a unit and its awards in the same areas when the unit's node changes. */
@ApplicationScoped
public class UnitMoves {
    private final Register register;
    private final EarlierAwards earlierAwards;
    private final Applications applications;
    private final Areas areas;
    private final Registrations registrations;
    private final MarketClock clock;

    UnitMoves(
            Register register,
            EarlierAwards earlierAwards,
            Applications applications,
            Areas areas,
            Registrations registrations,
            MarketClock clock) {
        this.register = register;
        this.earlierAwards = earlierAwards;
        this.applications = applications;
        this.areas = areas;
        this.registrations = registrations;
        this.clock = clock;
    }

    /** Returns the names of an auction's areas that hold a node, the outermost first. */
    public List<String> areasOf(long nodeId, Auction auction) {
        return areas.of(auction).stream()
                .filter(area -> area.nodes().stream().anyMatch(node -> node.id() == nodeId))
                .map(Area::name)
                .toList();
    }

    /**
     * Returns why the unit cannot move to a node now. An auction that is under way may have qualified it in other areas.
     *
     * @param deciding the application that asks for the move, or null if the operator rules on the unit by itself
     */
    public Optional<String> obstacle(Unit unit, long nodeId, @Nullable Application deciding) {
        // One member of a combination cannot leave the areas in which the combination won, or may yet win.
        boolean alone = deciding == null && unit.isCombined();
        return applications.of(unit.marketUnit()).stream()
                .filter(other -> other.status().isLive() && (deciding == null || other.id() != deciding.id()))
                .filter(other -> alone
                        ? !other.auction().isCancelled()
                        : !other.auction().isOver())
                .filter(other -> Stream.of(other.decision(), other.releasedDecision(), other.approvedDecision())
                        .flatMap(decision -> Optional.ofNullable(decision).map(Decision::assessment).stream())
                        .flatMap(decided -> decided.answers().ofUnits(Set.of(unit.id())).subjects().stream()
                                .limit(1))
                        .anyMatch(subject -> subject.nodeId() != nodeId
                                && !areasOf(subject.nodeId(), other.auction())
                                        .equals(areasOf(nodeId, other.auction()))))
                .findFirst()
                .map(
                        other -> alone
                                ? "Combined units lie in one set of areas (assumption A7). To move them all, accept an application that has their new nodes"
                                : unit.code() + " is qualified in other areas in "
                                        + other.auction().name()
                                        + ". It cannot move until that application is withdrawn or rejected, or the auction's results are approved");
    }

    /** Returns the most MW, in any one year, that would move with the unit to this node. */
    public Megawatts moving(Unit unit, long nodeId) {
        Map<CapacityYear, Megawatts> byYear = new HashMap<>();
        entriesLeftBehind(unit, nodeId)
                .forEach(entry -> byYear.merge(entry.capacityYear(), entry.mw(), Megawatts::plus));
        earlierLeftBehind(unit, nodeId)
                .forEach(award ->
                        award.yearsFrom(thisYear()).forEach(year -> byYear.merge(year, award.mw(), Megawatts::plus)));
        return byYear.values().stream().max(Comparator.naturalOrder()).orElse(Megawatts.ZERO);
    }

    /** Moves the unit's awards for this Capacity Year and later ones to its node. */
    void moveAwards(Unit unit, Node node) {
        Instant now = clock.now();
        entriesLeftBehind(unit, node.id()).forEach(entry -> entry.moveTo(node, now));
        earlierLeftBehind(unit, node.id()).forEach(award -> earlierAwards.persist(award.moveTo(node, now)));
    }

    private List<RegisterEntry> entriesLeftBehind(Unit unit, long nodeId) {
        return register.of(codes(unit)).stream()
                .filter(entry -> entry.capacityYear().compareTo(thisYear()) >= 0
                        && isLeftBehind(unit, nodeId, entry.unit().code(), entry.node()))
                .toList();
    }

    private List<EarlierAward> earlierLeftBehind(Unit unit, long nodeId) {
        return earlierAwards.of(codes(unit)).stream()
                .filter(award ->
                        award.reaches(thisYear()) && isLeftBehind(unit, nodeId, award.unitCode(), award.node()))
                .toList();
    }

    /** A combination's award can stay at the node of any of its units. */
    private boolean isLeftBehind(Unit unit, long nodeId, String holder, Node at) {
        return at.id() != nodeId
                && (holder.equals(unit.code())
                        || unit.marketUnit().units().stream()
                                .noneMatch(other -> other.id() != unit.id()
                                        && registrations.nodeInForce(other).id() == at.id()));
    }

    private CapacityYear thisYear() {
        return CapacityYear.holding(clock.now());
    }

    private static Set<String> codes(Unit unit) {
        return Set.copyOf(List.of(unit.code(), unit.marketUnit().code()));
    }
}
