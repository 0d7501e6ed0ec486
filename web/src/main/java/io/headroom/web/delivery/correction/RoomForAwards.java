package io.headroom.web.delivery.correction;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.AwardedCapacity;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.Units;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that MW which a correction gives back, or adds, have not since been awarded to the unit again. One MW is paid once. */
@ApplicationScoped
class RoomForAwards {
    private final Register register;
    private final AwardedCapacity awarded;
    private final Units units;

    RoomForAwards(Register register, AwardedCapacity awarded, Units units) {
        this.register = register;
        this.awarded = awarded;
        this.units = units;
    }

    /** Call it once these entries of one unit have gained MW, in the same transaction. Throws a {@link Refusal} if they do not fit. */
    void require(List<RegisterEntry> risen) {
        if (risen.isEmpty()) {
            return;
        }
        MarketUnit holder = risen.get(0).unit();
        Set<String> codes = new HashSet<>(Set.of(holder.code()));
        holder.units().forEach(member -> codes.add(member.code()));
        units.withCode(holder.code())
                .ifPresent(unit -> codes.add(unit.marketUnit().code()));
        if (holder.units().isEmpty() && (codes.size() == 1 || risen.stream().anyMatch(RegisterEntry::isUnfinished))) {
            throw new Refusal("", holder.code() + " has since been combined or separated, so it cannot take these MW");
        }
        Map<CapacityYear, Megawatts> held = awarded.byYear(codes, risen.get(0).capacityYear());
        List<RegisterEntry> all = register.of(codes);
        for (RegisterEntry entry : risen) {
            List<RegisterEntry> ofYear = all.stream()
                    .filter(other -> other.capacityYear().equals(entry.capacityYear())
                            && !other.mw().isZero())
                    .sorted(Comparator.comparing(RegisterEntry::heldAt).thenComparing(RegisterEntry::id))
                    .toList();
            fits(
                    entry,
                    ofYear.stream()
                            .filter(other -> other.source().equals(entry.source()))
                            .toList(),
                    null);
            fits(
                    Collections.max(
                            ofYear,
                            Comparator.comparing(RegisterEntry::awardedAt).thenComparing(RegisterEntry::id)),
                    ofYear,
                    held.get(entry.capacityYear()));
        }
    }

    /** Checks some entries against the qualification that won one of them. {@code held} also counts earlier awards, where it is given. */
    private static void fits(RegisterEntry judge, List<RegisterEntry> entries, @Nullable Megawatts held) {
        judge.wonWith().ifPresent(then -> {
            Megawatts total = held != null
                    ? held
                    : entries.stream().map(RegisterEntry::mw).reduce(Megawatts.ZERO, Megawatts::plus);
            Megawatts undelivered = AwardedNew.undelivered(
                    entries.stream()
                            .filter(RegisterEntry::isNew)
                            .flatMap(entry ->
                                    entry.wonWith().map(own -> new AwardedNew(entry.mw(), own.existing())).stream())
                            .toList(),
                    then.existing());
            Megawatts grossNew = then.grossTotal().minus(then.existing().deRated());
            if (total.isAbove(then.grossTotal())) {
                throw refusal(judge, total + " MW", then.grossTotal());
            }
            if (judge.isNew() && undelivered.isAbove(grossNew)) {
                throw refusal(judge, undelivered + " MW of New Capacity", grossNew);
            }
        });
    }

    private static Refusal refusal(RegisterEntry judge, String wouldHold, Megawatts qualified) {
        return new Refusal(
                "",
                "The unit would hold " + wouldHold + " for " + judge.capacityYear() + ", but qualified for " + qualified
                        + " MW in " + judge.auctionName()
                        + ". The same MW would be paid twice. If its other award is the wrong one, amend that first");
    }
}
