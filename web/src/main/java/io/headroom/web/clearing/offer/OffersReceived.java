package io.headroom.web.clearing.offer;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Assessment;
import io.headroom.persistence.registration.unit.MarketUnit;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who has submitted an offer: all that staff may know before the run. It unseals nothing. */
public record OffersReceived(List<Line> lines) {
    /** The time is null where no offer stands. */
    public record Line(MarketUnit unit, @Nullable Instant receivedAt) {}

    /** Qualified units with capacity to offer. Those with no offer come first. */
    public static OffersReceived of(List<Application> live, Map<Long, Instant> standingSince) {
        return new OffersReceived(live.stream()
                .filter(application -> application
                        .qualified()
                        .map(Assessment::figures)
                        .filter(figures ->
                                !figures.netExisting().plus(figures.netNew()).isZero())
                        .isPresent())
                .map(application -> new Line(application.marketUnit(), standingSince.get(application.id())))
                .sorted(Comparator.comparing(line -> line.receivedAt() != null))
                .toList());
    }

    public long submitted() {
        return lines.stream().filter(line -> line.receivedAt() != null).count();
    }
}
