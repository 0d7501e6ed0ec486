package io.headroom.core.delivery;

import static java.util.Objects.requireNonNull;

import io.headroom.core.qualification.AwardedNew;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Assumption;
import io.headroom.core.working.Worked;
import io.headroom.core.working.Working;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The register entries that come before one entry, as they stood when that entry's auction was held. This is our reading
 * of G.3.1.4(c) [A16].
 *
 * @param standing the MW at which each of the entries stands
 */
record EarlierEntries(List<DeliveryInput.Entry> entries, List<Megawatts> standing) {
    static EarlierEntries of(
            DeliveryInput input,
            List<DeliveryInput.Entry> before,
            DeliveryInput.Entry entry,
            Map<String, AwardedNew.Existing> existing) {
        DeliveryInput.Awarding auction = input.auction(entry.auction()).orElseThrow();
        List<AwardedNew> awards = before.stream()
                .map(other -> new AwardedNew(other.at(auction), existing.get(other.auction())))
                .toList();
        // From CMC_03_25, MW that have become Existing Capacity would otherwise be both deducted and divided by.
        return new EarlierEntries(
                before,
                input.isCumulative()
                        ? AwardedNew.notYetExisting(awards, requireNonNull(existing.get(entry.auction())))
                        : awards.stream().map(AwardedNew::mw).toList());
    }

    Megawatts sum() {
        return standing.stream().reduce(Megawatts.ZERO, Megawatts::plus);
    }

    Megawatts asAwarded() {
        return entries.stream().map(DeliveryInput.Entry::mw).reduce(Megawatts.ZERO, Megawatts::plus);
    }

    /** Sums, over the entries, the lesser of what each stands at and the figure that is given for it. */
    Megawatts upTo(Function<DeliveryInput.Entry, Megawatts> most) {
        return IntStream.range(0, entries.size())
                .mapToObj(i -> standing.get(i).min(most.apply(entries.get(i))))
                .reduce(Megawatts.ZERO, Megawatts::plus);
    }

    /** Returns the sum, with a line for each entry that does not stand as it was awarded. */
    Worked<Megawatts> worked(String name) {
        Working working = Working.of(name);
        for (int i = 0; i < entries.size(); i++) {
            DeliveryInput.Entry entry = entries.get(i);
            if (!standing.get(i).equals(entry.mw())) {
                working.from(Working.of(entry.id())
                        .assuming(Assumption.A16)
                        .because(
                                "It was awarded %s MW. By the later auction, %s MW of that had been terminated or had become Existing Capacity.",
                                entry.mw(), entry.mw().minus(standing.get(i)))
                        .gives(standing.get(i)));
            }
        }
        return working.gives(sum());
    }
}
