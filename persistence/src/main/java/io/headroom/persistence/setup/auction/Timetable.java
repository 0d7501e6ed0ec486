package io.headroom.persistence.setup.auction;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.MapKeyEnumerated;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One version of an auction's timetable, with a date and time for each {@link Milestone}. Amending a timetable adds a
 * new version.
 */
@Entity
public class Timetable extends Stored {
    private long auctionId;
    private int number;
    private Instant setAt;
    private @Nullable String reason;

    @ElementCollection
    @CollectionTable(name = "timetable_date")
    @MapKeyColumn(name = "milestone")
    @MapKeyEnumerated(EnumType.STRING)
    @Column(name = "at")
    private Map<Milestone, Instant> dates;

    protected Timetable() {}

    public Timetable(
            long auctionId, int number, Map<Milestone, Instant> dates, Instant setAt, @Nullable String reason) {
        this.auctionId = auctionId;
        this.number = number;
        this.dates = new HashMap<>(dates);
        this.setAt = setAt;
        this.reason = reason;
    }

    public long auctionId() {
        return auctionId;
    }

    public int number() {
        return number;
    }

    public Instant setAt() {
        return setAt;
    }

    public @Nullable String reason() {
        return reason;
    }

    public Map<Milestone, Instant> dates() {
        return new EnumMap<>(dates);
    }

    /** Returns the dates that were given, the earliest first. */
    public List<Map.Entry<Milestone, Instant>> inOrder() {
        return dates().entrySet().stream()
                .map(date -> Map.entry(date.getKey(), date.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .toList();
    }

    public Instant at(Milestone milestone) {
        return requireNonNull(dates.getOrDefault(milestone, dates.get(milestone.byDefault())));
    }

    public Optional<Milestone> next(Instant now) {
        return Milestone.REQUIRED.stream()
                .filter(milestone -> at(milestone).isAfter(now))
                .findFirst();
    }
}
