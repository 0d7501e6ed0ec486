package io.headroom.web.clearing.offer;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.unit.MarketUnit;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists which units have submitted an offer and when, which is all that staff may know before the run. No offer is
 * decrypted to make the list.
 */
public record OffersReceived(List<Line> lines) {
    /** One unit, and when its offer was received. The time is null if the unit has no current offer. */
    public record Line(MarketUnit unit, @Nullable Instant receivedAt) {}

    /** Lists the qualified units that have capacity to offer. Units with no offer come first. */
    public static OffersReceived of(List<Application> live, Map<Long, Instant> currentOfferTimes) {
        return new OffersReceived(live.stream()
                .filter(Application::hasCapacityToOffer)
                .map(application -> new Line(application.marketUnit(), currentOfferTimes.get(application.id())))
                .sorted(Comparator.comparing(line -> line.receivedAt() != null))
                .toList());
    }

    public long submitted() {
        return lines.stream().filter(line -> line.receivedAt() != null).count();
    }
}
