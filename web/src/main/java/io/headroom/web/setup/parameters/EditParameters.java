package io.headroom.web.setup.parameters;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.ParameterSet;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.function.UnaryOperator;

/**
 * The regulator saves a change to an auction's draft parameters. The change is not public until the draft is published.
 */
@ApplicationScoped
public class EditParameters {
    private final AuctionGate gate;
    private final ParameterSets parameterSets;
    private final ParameterDrafts drafts;
    private final AuditTrail audit;

    EditParameters(AuctionGate gate, ParameterSets parameterSets, ParameterDrafts drafts, AuditTrail audit) {
        this.gate = gate;
        this.parameterSets = parameterSets;
        this.drafts = drafts;
        this.audit = audit;
    }

    /** Changes one section of the draft. The first change after a publication starts the next version. */
    @Transactional
    public void run(Actor actor, long auctionId, Section section, String revision, UnaryOperator<Parameters> change) {
        Auction auction = gate.lock(actor, Action.EDIT_PARAMETERS, auctionId);
        Parameters before = drafts.values(auction);
        Conflict.unlessSame(revision, section.revision(before), Conflict.WHILE_EDITING);
        Parameters after = change.apply(before);
        // Curves are saved one at a time, so the checks between curves wait until publication.
        Refusal.ifAny(
                section == Section.CURVES
                        ? after.pack().curves().stream()
                                .flatMap(curve -> curve.faults().stream())
                                .toList()
                        : section.faults(auction.codeVersion(), after));
        if (section.revision(after).equals(revision)) {
            return;
        }
        ParameterSet draft = parameterSets
                .draft(auction.id())
                .orElseGet(() -> new ParameterSet(
                        auctionId, parameterSets.published(auction.id()).size() + 1));
        draft.hold(after);
        parameterSets.persist(draft);
        audit.record(
                actor,
                Action.EDIT_PARAMETERS,
                new Change(
                                RecordType.AUCTION,
                                auctionId,
                                "Changed in the draft of version " + draft.number() + ": " + section.title())
                        .seenOnlyBy(Audience.STAFF));
    }
}
