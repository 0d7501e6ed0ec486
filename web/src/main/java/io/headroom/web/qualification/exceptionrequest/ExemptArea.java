package io.headroom.web.qualification.exceptionrequest;

import io.headroom.core.constraint.Constraint;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionKind;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionRuling;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.setup.auction.AuctionGate;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** The regulator exempts, at once, every unit in one area that could offer for more than a year [A12]. Each unit gets a ruling of its own. */
@ApplicationScoped
class ExemptArea {
    private final AuctionGate gate;
    private final Applications applications;
    private final Snapshots snapshots;
    private final ExceptionFiles files;
    private final RuleOnException rule;

    ExemptArea(
            AuctionGate gate,
            Applications applications,
            Snapshots snapshots,
            ExceptionFiles files,
            RuleOnException rule) {
        this.gate = gate;
        this.applications = applications;
        this.snapshots = snapshots;
        this.files = files;
        this.rule = rule;
    }

    List<Constraint> areas(Auction auction) {
        return auction.latest(PackKind.INITIAL)
                .map(pack -> snapshots.of(pack).snapshot().outlines())
                .orElse(List.of());
    }

    /** Returns how many units are newly exempt. */
    @Transactional
    int run(Actor actor, long auctionId, String areaName, String reasons) {
        Auction auction = gate.lock(actor, Action.RULE_ON_EXCEPTION, auctionId);
        Constraint area = areas(auction).stream()
                .filter(found -> found.name().equals(areaName))
                .findFirst()
                .orElseThrow(() -> new Refusal("area", "Choose the area from the list"));
        List<ExceptionFile> eligible = applications.live(auction).stream()
                .filter(application -> !application.grants().exempt()
                        && area.nodes()
                                .containsAll(application.submittedAnswers().nodes()))
                .map(application -> files.of(application, ExceptionKind.EXEMPTION))
                .filter(file -> file.obstacle() == null)
                .toList();
        if (eligible.isEmpty()) {
            throw new Refusal(
                    "area",
                    "Every unit in " + areaName
                            + " is already exempt, or has neither New Capacity nor a longer award for Existing Capacity");
        }
        eligible.forEach(file -> rule.run(
                actor,
                file.application().id(),
                file.revision(),
                new ExceptionRuling.Grant(ExceptionKind.EXEMPTION, true, null, reasons)));
        return eligible.size();
    }
}
