package io.headroom.web.registration.plant;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.EarlierAward;
import io.headroom.persistence.clearing.award.EarlierAwards;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.persistence.registration.unit.ApprovedRegistration;
import io.headroom.persistence.registration.unit.ApprovedRegistrations;
import io.headroom.persistence.registration.unit.Configuration;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.persistence.registration.unit.Units;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The operator approves or refuses a change to a unit that has a decision or an award, or its owner withdraws the change.
 * Qualifying an application approves the registration that it used. The unit's awards move with it.
 */
@ApplicationScoped
public class RuleOnRegistration {
    private final UnitGate gate;
    private final Units units;
    private final Nodes nodes;
    private final ApprovedRegistrations approved;
    private final Registrations registrations;
    private final UnitMoves moves;
    private final MarketClock clock;
    private final AuditTrail audit;
    private final EarlierAwards earlierAwards;

    RuleOnRegistration(
            UnitGate gate,
            Units units,
            Nodes nodes,
            ApprovedRegistrations approved,
            Registrations registrations,
            UnitMoves moves,
            MarketClock clock,
            AuditTrail audit,
            EarlierAwards earlierAwards) {
        this.gate = gate;
        this.units = units;
        this.nodes = nodes;
        this.approved = approved;
        this.registrations = registrations;
        this.moves = moves;
        this.clock = clock;
        this.audit = audit;
        this.earlierAwards = earlierAwards;
    }

    /** Returns a token that changes when the request does. */
    public static String revision(Unit unit) {
        return Digest.of(Json.canonical(Configuration.of(unit)));
    }

    @Transactional
    public void approve(Actor actor, long unitId, String revision, String reason) {
        Unit unit = waiting(actor, Action.RULE_ON_REGISTRATION, unitId, revision);
        if (unit.node().id() != registrations.nodeInForce(unit).id()) {
            refuseIfBlocked(unit, unit.node().id(), null);
        }
        putInForce(
                actor,
                Action.RULE_ON_REGISTRATION,
                unit,
                Configuration.of(unit),
                Reasons.require(reason, "the ruling"));
    }

    @Transactional
    public void refuse(Actor actor, long unitId, String revision, String reason) {
        Unit unit = waiting(actor, Action.RULE_ON_REGISTRATION, unitId, revision);
        Reasons.require(reason, "the ruling");
        audit.record(
                actor,
                Action.RULE_ON_REGISTRATION,
                new Change(RecordType.UNIT, unitId, "Refused the change: " + undo(unit)).because(reason),
                ruledOn(unit));
    }

    @Transactional
    public void withdraw(Actor actor, long unitId, String revision) {
        Unit unit = waiting(actor, Action.MANAGE_UNITS, unitId, revision);
        audit.record(
                actor, Action.MANAGE_UNITS, new Change(RecordType.UNIT, unitId, "Withdrew the change: " + undo(unit)));
    }

    /**
     * Approves the registration in answers that a decision qualifies. A unit's first approval waits for the decision's
     * release, or its owner could tell from its page that it had been accepted.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void byDecision(Actor actor, Action action, Application application, Answers answers) {
        for (long unitId : answers.unitIds()) {
            Unit unit = units.findById(unitId);
            Configuration wanted = answers.configurationOf(unit);
            Optional<ApprovedRegistration> inForce = approved.inForce(unitId);
            if (inForce.filter(was -> was.configuration().equals(wanted) || overtakes(was, application, wanted))
                    .isPresent()) {
                continue;
            }
            if (inForce.filter(was -> was.nodeId() == wanted.nodeId()).isEmpty()) {
                refuseIfBlocked(unit, wanted.nodeId(), application);
            }
            if (inForce.isPresent() || registrations.holdsEarlierAward(unit)) {
                putInForce(
                        actor,
                        action,
                        gate.lock(unit),
                        wanted,
                        "It was used in the application for "
                                + application.auction().name());
            }
        }
    }

    /** Gives each unit that these released decisions qualify its first approved registration. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void byRelease(Actor actor, Action action, List<Answers> qualified) {
        Set<Long> unitIds = qualified.stream()
                .flatMap(answers -> answers.unitIds().stream())
                .collect(Collectors.toSet());
        Set<Long> known = approved.inForce(unitIds).keySet();
        Set<String> awarded =
                earlierAwards.notRemoved().stream().map(EarlierAward::unitCode).collect(Collectors.toSet());
        for (Answers answers : qualified) {
            for (long unitId : answers.unitIds()) {
                if (!known.contains(unitId)) {
                    Unit unit = units.findById(unitId);
                    Configuration wanted = answers.configurationOf(unit);
                    if (Configuration.of(unit).needsApproval(unit.kind(), wanted) || awarded.contains(unit.code())) {
                        putInForce(
                                actor, action, gate.lock(unit), wanted, "It was used in an application that qualified");
                    } else {
                        approved.persist(new ApprovedRegistration(unitId, wanted, clock.now()));
                    }
                }
            }
        }
    }

    /** Whether a registration that was approved after the application was submitted should stay in force. */
    private boolean overtakes(ApprovedRegistration inForce, Application application, Configuration wanted) {
        return requireNonNull(application.submission()).submittedAt().isBefore(inForce.approvedAt())
                && moves.areasOf(inForce.nodeId(), application.auction())
                        .equals(moves.areasOf(wanted.nodeId(), application.auction()));
    }

    private void putInForce(Actor actor, Action action, Unit unit, Configuration wanted, String reason) {
        List<String> summary = new ArrayList<>();
        registrations
                .inForce(unit)
                .filter(was -> wanted.needsApproval(unit.kind(), was))
                .ifPresent(was ->
                        summary.add("Approved the change: " + describe(registrations.differences(unit, was, wanted))));
        Node node = nodes.findById(wanted.nodeId());
        Megawatts moving = moves.moving(unit, node.id());
        if (!moving.isZero()) {
            summary.add("Its awards, of up to " + moving + " MW a year, now count at " + node.label());
        }
        moves.moveAwards(unit, node);
        // An application can carry a change that has since been refused or withdrawn. The unit then follows it, or the
        // old values would look like a request.
        if (!unit.changeWaiting()
                && registrations.inForce(unit).isPresent()
                && Configuration.of(unit).needsApproval(unit.kind(), wanted)) {
            unit.restore(wanted, node);
        }
        approved.persist(new ApprovedRegistration(unit.id(), wanted, clock.now()));
        unit.setChangeWaiting(Configuration.of(unit).needsApproval(unit.kind(), wanted));
        if (!summary.isEmpty()) {
            audit.record(
                    actor,
                    action,
                    new Change(RecordType.UNIT, unit.id(), String.join(". ", summary)).because(reason),
                    ruledOn(unit),
                    Notification.toRole(
                                    Role.REGULATOR,
                                    "The awards of " + unit.name() + " have moved to another node",
                                    Links.unit(unit.id()))
                            .onlyIf(!moving.isZero()));
        }
    }

    /** Puts the unit back as it was approved, and describes the change that is undone. */
    private String undo(Unit unit) {
        String change = describe(registrations.waiting(unit));
        unit.restore(registrations.inForce(unit).orElseThrow(), registrations.nodeInForce(unit));
        return change;
    }

    private void refuseIfBlocked(Unit unit, long nodeId, @Nullable Application deciding) {
        moves.obstacle(unit, nodeId, deciding).ifPresent(obstacle -> {
            throw new Refusal("", obstacle);
        });
    }

    private Unit waiting(Actor actor, Action action, long unitId, String revision) {
        Unit unit = gate.lock(actor, action, unitId);
        if (!unit.changeWaiting()) {
            throw new Refusal("", "No change to " + unit.code() + " is waiting");
        }
        Conflict.unlessSame(
                revision,
                revision(unit),
                "The request changed while you had this page open, so nothing was saved. Read it again");
        return unit;
    }

    private static String describe(List<Listing.Difference> differences) {
        return differences.stream().map(Listing.Difference::describe).collect(Collectors.joining("; "));
    }

    private static Notification ruledOn(Unit unit) {
        return Notification.toCompany(
                unit.company(), "The System Operators have ruled on a change to " + unit.name(), Links.unit(unit.id()));
    }
}
