package io.headroom.web.publication.quantities;

import static java.util.Objects.requireNonNull;

import io.headroom.core.constraint.Adjustment;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.publication.quantities.Ruling;
import io.headroom.persistence.publication.quantities.Rulings;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Role;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The regulator approves the constraint quantities that the operator submitted, or adjusts them by a notice. */
@ApplicationScoped
public class RuleOnQuantities {
    private final AuctionGate gate;
    private final QuantitiesLoader quantitiesLoader;
    private final Rulings rulings;
    private final MarketClock clock;
    private final AuditTrail audit;

    RuleOnQuantities(
            AuctionGate gate, QuantitiesLoader quantitiesLoader, Rulings rulings, MarketClock clock, AuditTrail audit) {
        this.gate = gate;
        this.quantitiesLoader = quantitiesLoader;
        this.rulings = rulings;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    public void approve(Actor actor, long auctionId, String revision) {
        ConstraintQuantities quantities = lock(actor, auctionId, revision);
        if (quantities.isApproved()) {
            throw new Refusal("", "These quantities already have a ruling. To change it, issue a notice");
        }
        Ruling replaced = quantities.ruling();
        rulings.persist(new Ruling(requireNonNull(quantities.submitted()), clock.now(), actor.name()));
        audit.record(
                actor,
                Action.RULE_ON_QUANTITIES,
                new Change(
                        RecordType.AUCTION,
                        auctionId,
                        "Approved the constraint quantities as submitted"
                                + (replaced == null || replaced.noticeNumber() == null
                                        ? ""
                                        : ", in place of notice " + replaced.noticeNumber())),
                Notification.toRole(
                        Role.OPERATOR,
                        "The constraint quantities of "
                                + gate.read(actor, auctionId).name() + " are approved",
                        Links.quantities(auctionId)));
    }

    /** Issues a notice (F.4.1.8C), which replaces any earlier notice, and returns its number. */
    @Transactional
    public int issueNotice(
            Actor actor, long auctionId, String revision, Map<String, Adjustment> adjustments, String reasons) {
        ConstraintQuantities quantities = lock(actor, auctionId, revision);
        quantities.adjusted(adjustments);
        List<Ruling.Line> lines = quantities.adjusted(Map.of()).stream()
                .flatMap(area -> {
                    Adjustment to = adjustments.getOrDefault(area.constraint().name(), Adjustment.NONE);
                    return to.equals(Adjustment.NONE)
                            ? Stream.empty()
                            : Stream.of(new Ruling.Line(
                                    area.constraint().name(),
                                    area.required().value(),
                                    area.maximum() == null
                                            ? null
                                            : area.maximum().value(),
                                    to.required(),
                                    to.maximum()));
                })
                .toList();
        if (lines.isEmpty()
                && (quantities.ruling() == null || quantities.ruling().lines().isEmpty())) {
            throw new Refusal("", "Enter at least one adjusted quantity");
        }
        int number = rulings.notices(gate.read(actor, auctionId)).size() + 1;
        rulings.persist(new Ruling(requireNonNull(quantities.submitted()), clock.now(), actor.name())
                .asNotice(number, Reasons.require(reasons, "the notice (F.4.1.8C)"), lines));
        audit.record(
                actor,
                Action.RULE_ON_QUANTITIES,
                new Change(
                                RecordType.AUCTION,
                                auctionId,
                                "Issued notice " + number + ", adjusting the constraint quantities")
                        .because(reasons),
                Notification.toMarket(
                        "Notice " + number + " adjusts the constraint quantities of "
                                + gate.read(actor, auctionId).name(),
                        Links.notice(auctionId, number)));
        return number;
    }

    private ConstraintQuantities lock(Actor actor, long auctionId, String revision) {
        ConstraintQuantities quantities = quantitiesLoader.of(gate.lock(actor, Action.RULE_ON_QUANTITIES, auctionId));
        Conflict.unlessSame(
                revision,
                quantities.revision(),
                "The quantities, or the ruling on them, changed while you had this page open, so nothing was saved. Check them again");
        quantities.requireSubmitted();
        return quantities;
    }
}
