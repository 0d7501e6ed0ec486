package io.headroom.web.clearing.offer;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.clearing.offer.OfferDraft;
import io.headroom.persistence.clearing.offer.OfferDrafts;
import io.headroom.persistence.platform.audit.Audience;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.proof.Seal;
import io.headroom.web.platform.text.Json;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A participant saves what they have typed for a unit's offer, mistakes included. Only their company can read it. */
@ApplicationScoped
class SaveOfferDraft {
    /** A draft that is newer than the unit's last receipt. */
    record Saved(Instant at, String by, Map<String, String> fields) {}

    private record Fields(Map<String, String> typed) {}

    private final ApplicationGate applications;
    private final OfferDrafts drafts;
    private final Seal seal;
    private final MarketClock clock;
    private final AuditTrail audit;

    SaveOfferDraft(ApplicationGate applications, OfferDrafts drafts, Seal seal, MarketClock clock, AuditTrail audit) {
        this.applications = applications;
        this.drafts = drafts;
        this.seal = seal;
        this.clock = clock;
        this.audit = audit;
    }

    /** Saves each unit's fields. With none, it discards the unit's draft. */
    @Transactional
    void run(Actor actor, List<Map.Entry<OfferingUnit, Map<String, String>>> typed) {
        typed.stream()
                .sorted(Comparator.comparingLong(
                        each -> each.getKey().application().id()))
                .forEach(each -> {
                    long id = each.getKey().application().id();
                    long company = applications
                            .lock(actor, Action.DRAFT_OFFER, id)
                            .marketUnit()
                            .company()
                            .id();
                    drafts.discard(id, company);
                    if (!each.getValue().isEmpty()) {
                        drafts.persist(new OfferDraft(
                                id,
                                company,
                                each.getKey().revision(),
                                clock.now(),
                                actor.name(),
                                seal.close(OfferDraft.place(id, company), Json.write(new Fields(each.getValue())))));
                    }
                    audit.record(
                            actor,
                            Action.DRAFT_OFFER,
                            new Change(
                                            RecordType.OFFER,
                                            id,
                                            (each.getValue().isEmpty() ? "Discarded" : "Saved")
                                                    + " a draft of the offer")
                                    .seenOnlyBy(Audience.COMPANY));
                });
    }

    /** Returns the drafts of these units, which the caller has loaded as their owner, by the ids of their applications. */
    Map<Long, Saved> of(List<OfferingUnit> own) {
        Map<Long, OfferingUnit> byId =
                own.stream().collect(Collectors.toMap(unit -> unit.application().id(), unit -> unit));
        return drafts.of(List.copyOf(byId.keySet())).stream()
                .filter(draft -> {
                    OfferingUnit unit = requireNonNull(byId.get(draft.applicationId()));
                    return draft.companyId() == unit.unit().company().id() && draft.follows() == unit.revision();
                })
                .collect(Collectors.toMap(
                        OfferDraft::applicationId,
                        draft -> new Saved(
                                draft.savedAt(),
                                draft.savedBy(),
                                Json.read(
                                                seal.open(
                                                        OfferDraft.place(draft.applicationId(), draft.companyId()),
                                                        draft.sealedFields()),
                                                Fields.class)
                                        .typed())));
    }
}
