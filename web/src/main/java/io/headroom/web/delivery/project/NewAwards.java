package io.headroom.web.delivery.project;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.delivery.RateSchedule;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.delivery.project.AwardKey;
import io.headroom.persistence.delivery.project.DeliveryRecords;
import io.headroom.persistence.delivery.project.Extension;
import io.headroom.persistence.delivery.project.Settlement;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.LongStops;
import io.headroom.web.setup.snapshot.Snapshots;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Groups the register's entries of New Capacity into awards, each with its Long Stop Date and performance security. */
@ApplicationScoped
public class NewAwards {
    private final Register register;
    private final DeliveryRecords records;
    private final LongStops longStops;
    private final Snapshots snapshots;
    private final MarketClock clock;

    NewAwards(Register register, DeliveryRecords records, LongStops longStops, Snapshots snapshots, MarketClock clock) {
        this.register = register;
        this.records = records;
        this.longStops = longStops;
        this.snapshots = snapshots;
        this.clock = clock;
    }

    /**
     * Lists every award for staff, and only its own awards for a participant. The earliest Long Stop Date comes first.
     */
    public List<NewAward> seenBy(Actor actor) {
        actor.require(Action.READ_DELIVERY);
        return of(register.ofNewCapacity(actor.role().isStaff() ? null : actor.companies())).stream()
                .sorted(Comparator.comparing(NewAward::longStop))
                .toList();
    }

    List<NewAward> of(List<RegisterEntry> entries) {
        Map<AwardKey, List<RegisterEntry>> byAward = entries.stream()
                .filter(entry -> entry.terms().capacity() == CapacityPair.Capacity.NEW)
                .collect(Collectors.groupingBy(AwardKey::of, LinkedHashMap::new, Collectors.toList()));
        Set<Long> applications =
                byAward.keySet().stream().map(AwardKey::applicationId).collect(Collectors.toSet());
        Map<AwardKey, Extension> extensions = records.extensions(applications);
        Map<AwardKey, Settlement> settlements = records.settlements(applications);
        Map<Long, LongStops.Dates> dates = new HashMap<>();
        List<NewAward> awards = new ArrayList<>();
        byAward.forEach((key, years) -> {
            RegisterEntry.Terms terms = years.get(0).terms();
            Auction auction = years.get(0).application().auction();

            awards.add(new NewAward(
                    years,
                    dates.computeIfAbsent(auction.id(), id -> longStops.of(auction))
                            .forYears(terms.years()),
                    extensions.get(key),
                    settlements.get(key),
                    rates(auction).security(terms.mw(), clock.today())));
        });
        return awards;
    }

    RateSchedule rates(Auction auction) {
        return snapshots.of(auction.initialPack()).parameters().rates();
    }
}
