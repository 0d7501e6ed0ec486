package io.headroom.web.registration.unit;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.registration.plant.UnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A participant combines units that have one owner and one currency into a Capacity Market Unit [A7], or separates them
 * again.
 */
@ApplicationScoped
public class CombineUnits {
    private final UnitGate gate;
    private final MarketUnits marketUnits;
    private final Applications applications;
    private final AuditTrail audit;
    private final AwardedCapacity awarded;
    private final MarketClock clock;
    private final OptOuts optOuts;
    private final Auctions auctions;
    private final UnitRules rules;

    CombineUnits(
            UnitGate gate,
            MarketUnits marketUnits,
            Applications applications,
            AuditTrail audit,
            AwardedCapacity awarded,
            MarketClock clock,
            OptOuts optOuts,
            Auctions auctions,
            UnitRules rules) {
        this.gate = gate;
        this.marketUnits = marketUnits;
        this.applications = applications;
        this.audit = audit;
        this.awarded = awarded;
        this.clock = clock;
        this.optOuts = optOuts;
        this.auctions = auctions;
        this.rules = rules;
    }

    @Transactional
    public long combine(Actor actor, String code, String name, Set<Long> unitIds) {
        actor.require(Action.MANAGE_UNITS);
        List<Unit> units = unitIds.stream()
                .sorted()
                .map(id -> gate.lock(actor, Action.MANAGE_UNITS, id))
                .toList();
        Faults faults = new Faults();
        // A company may reuse the ID of a Capacity Market Unit that it separated earlier.
        Optional<MarketUnit> separated = marketUnits
                .withCode(code)
                .filter(earlier -> earlier.units().isEmpty()
                        && !rules.isUnit(code)
                        && units.stream()
                                .anyMatch(unit ->
                                        unit.company().id() == earlier.company().id()));
        if (separated.isEmpty()) {
            faults.addAll("", rules.codeFaults(code));
        }
        if (units.size() < 2) {
            faults.add("units", "Choose at least two units");
        }
        if (units.stream().map(unit -> unit.company().id()).distinct().count() > 1) {
            faults.add("units", "The units must have one owner");
        }
        if (units.stream().map(Unit::currency).distinct().count() > 1) {
            faults.add("units", "The units must have one currency");
        }
        for (Unit unit : units) {
            if (unit.isCombined()) {
                faults.add(
                        "units",
                        unit.code() + " is already part of " + unit.marketUnit().code());
            }
            faults.addAll("units", underWay(unit.marketUnit()));
            if (unit.changeWaiting()) {
                faults.add(
                        "units",
                        "A change to " + unit.code()
                                + " is waiting for the System Operators. Withdraw it, or wait for their ruling");
            }
            // Until the combined unit had qualified, there would be no qualification to check the aggregated unit's mix
            // against under I.1.3.1(b).
            if (unit.kind() == UnitKind.AGGREGATED
                    && awarded.isHeldBy(unit.marketUnit(), CapacityYear.holding(clock.now()))) {
                faults.add("units", unit.code() + " is an aggregated unit that holds Awarded Capacity");
            }
            // G.3.1.4 sums the register entries of one Capacity Market Unit, so they must not be split between two.
            if (awarded.isBeingBuiltBy(unit.marketUnit())) {
                faults.add("units", unit.code() + " has an award of New Capacity that is not yet delivered");
            }
        }
        faults.refuseIfAny();
        MarketUnit combined =
                separated.orElseGet(() -> new MarketUnit(units.get(0).company(), code, name));
        combined.rename(name);
        marketUnits.persist(combined);
        for (Unit unit : units) {
            unit.join(combined);
            audit.record(
                    actor,
                    Action.MANAGE_UNITS,
                    new Change(RecordType.UNIT, unit.id(), "Combined into " + combined.label()));
        }
        return combined.id();
    }

    /** Separates the Capacity Market Unit that this unit is part of. */
    @Transactional
    public void separate(Actor actor, long unitId) {
        Unit member = gate.lock(actor, Action.MANAGE_UNITS, unitId);
        if (!member.isCombined()) {
            throw new Refusal("", member.code() + " is not combined with another unit");
        }
        MarketUnit combined = member.marketUnit();
        Refusal.ifAny(underWay(combined));
        // An award follows a unit into a combination, but cannot be split out of one.
        if (awarded.isHeldBy(combined, CapacityYear.holding(clock.now()))) {
            throw new Refusal(
                    "",
                    combined.code()
                            + " holds Awarded Capacity, so it cannot be separated until its last Capacity Year has ended");
        }
        for (Unit unit : combined.units()) {
            unit.join(marketUnits.withCode(unit.code()).orElseThrow());
            audit.record(
                    actor,
                    Action.MANAGE_UNITS,
                    new Change(RecordType.UNIT, unit.id(), "Separated from " + combined.label()));
        }
    }

    /**
     * Returns a fault for each live application or opt-out in an unfinished auction. Combining or separating during a
     * live application would let one plant apply, or be awarded, twice. Even a rejected application can be admitted
     * late.
     */
    private List<Fault> underWay(MarketUnit marketUnit) {
        return Stream.concat(applied(marketUnit).stream(), optedOut(marketUnit)).toList();
    }

    /**
     * Returns a fault for each opt-out in an unfinished auction. The new Capacity Market Unit would have no opt-out,
     * and could be qualified against its owner's wishes.
     */
    private Stream<Fault> optedOut(MarketUnit marketUnit) {
        return optOuts.of(marketUnit).stream()
                .map(optOut -> auctions.findById(optOut.auctionId()))
                .filter(auction -> !auction.isOver())
                .map(auction -> new Fault(
                        "",
                        marketUnit.code() + " has opted out of " + auction.name()
                                + ". Cancel that, or wait for the auction's results"));
    }

    private List<Fault> applied(MarketUnit marketUnit) {
        return applications.of(marketUnit).stream()
                .filter(application ->
                        application.status().isLive() && !application.auction().isOver())
                .map(application -> new Fault(
                        "",
                        marketUnit.code() + " has an application in "
                                + application.auction().name() + ". Withdraw it, or wait for the auction's results"))
                .toList();
    }
}
