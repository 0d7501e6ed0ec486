package io.headroom.web.delivery.project;

import static java.util.Objects.requireNonNull;

import io.headroom.core.delivery.EarlyTermination;
import io.headroom.persistence.clearing.award.AwardKey;
import io.headroom.persistence.clearing.award.PastAuction;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.AwardEvent;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.delivery.project.Extension;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.text.Json;
import io.headroom.web.setup.auction.LongStops;
import io.headroom.web.setup.snapshot.PackSnapshot;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Groups the register's entries of New Capacity into awards, each with its dates, rates and records. */
@ApplicationScoped
public class NewAwards {
    private final Register register;
    private final DeliveryRecords records;
    private final LongStops longStops;
    private final Snapshots snapshots;

    NewAwards(Register register, DeliveryRecords records, LongStops longStops, Snapshots snapshots) {
        this.register = register;
        this.records = records;
        this.longStops = longStops;
        this.snapshots = snapshots;
    }

    /** Lists every award for staff, and only its own awards for a participant. The earliest Long Stop Date comes first. */
    public List<NewAward> seenBy(Actor actor) {
        actor.require(Action.READ_DELIVERY);
        return of(register.ofNewCapacity(actor.role().isStaff() ? null : actor.companies())).stream()
                .sorted(Comparator.comparing(NewAward::longStop))
                .toList();
    }

    List<NewAward> of(List<RegisterEntry> entries) {
        Map<Long, List<RegisterEntry>> byAward = new LinkedHashMap<>();
        entries.stream()
                .filter(RegisterEntry::isNew)
                .collect(Collectors.groupingBy(AwardKey::of, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(years -> byAward.put(
                        years.get(0).id(),
                        years.stream().filter(entry -> !entry.isCancelled()).toList()));
        byAward.values().removeIf(List::isEmpty);
        Map<Long, List<Extension>> extensions = records.extensions(byAward.keySet());
        Map<Long, List<Settlement>> settlements = records.settlements(byAward.keySet());
        Map<Long, List<AwardEvent>> events = records.events(byAward.keySet());
        Map<Long, LongStops.Dates> dates = new HashMap<>();
        List<NewAward> awards = new ArrayList<>();
        byAward.forEach((id, years) -> awards.add(new NewAward(
                id,
                years,
                termsOf(years.get(0), dates),
                extensions.getOrDefault(id, List.of()).stream()
                        .reduce((earlier, later) -> later)
                        .orElse(null),
                settlements.getOrDefault(id, List.of()),
                new AwardEvents(events.getOrDefault(id, List.of())))));
        return awards;
    }

    private AwardTerms termsOf(RegisterEntry entry, Map<Long, LongStops.Dates> dates) {
        RegisterEntry.Imported imported = entry.imported();
        if (imported != null) {
            PastAuction past = imported.from().auction();
            return new AwardTerms(
                    requireNonNull(imported.longStop()),
                    imported.financeDue(),
                    past.rates() == null
                            ? null
                            : PackSnapshot.schedule(List.of(Json.read(past.rates(), PackSnapshot.Rate[].class))),
                    past.gbpPerEur());
        }
        Auction auction = requireNonNull(entry.application()).auction();
        int years = entry.terms().years();
        return new AwardTerms(
                dates.computeIfAbsent(auction.id(), id -> longStops.of(auction)).forYears(years),
                EarlyTermination.financialCompletionDue(entry.awardedAt(), years)
                        .orElse(null),
                snapshots.of(auction.initialPack()).parameters().rates(),
                snapshots.of(auction.finalPack()).snapshot().terms().gbpPerEur());
    }
}
