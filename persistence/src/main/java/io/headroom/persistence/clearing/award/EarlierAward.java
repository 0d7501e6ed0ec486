package io.headroom.persistence.clearing.award;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.registration.node.Node;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An award of capacity made before Headroom was in use. Its unit need not be registered. To correct a mistake, the
 * award is removed and entered again.
 */
@Entity
public class EarlierAward extends Stored {
    private String unitCode;

    @ManyToOne(fetch = FetchType.LAZY)
    private Node node;

    private int firstYear;
    private int years;
    private Megawatts mw;
    private String awardedIn;
    private boolean removed;
    private @Nullable Instant recordedAt;
    private @Nullable Instant removedAt;

    protected EarlierAward() {}

    public EarlierAward(String unitCode, Node node, CapacityYear firstYear, int years, Megawatts mw, String awardedIn) {
        this.unitCode = unitCode;
        this.node = node;
        this.firstYear = firstYear.startYear();
        this.years = years;
        this.mw = mw;
        this.awardedIn = awardedIn;
    }

    public String unitCode() {
        return unitCode;
    }

    public Node node() {
        return node;
    }

    public CapacityYear firstYear() {
        return new CapacityYear(firstYear);
    }

    public int years() {
        return years;
    }

    public Megawatts mw() {
        return mw;
    }

    public String awardedIn() {
        return awardedIn;
    }

    public boolean removed() {
        return removed;
    }

    public Stream<CapacityYear> yearsFrom(CapacityYear year) {
        return IntStream.range(Math.max(firstYear, year.startYear()), firstYear + years)
                .mapToObj(CapacityYear::new);
    }

    public boolean reaches(CapacityYear year) {
        return firstYear + years > year.startYear();
    }

    public String period() {
        return new CapacityYear(firstYear).through(new CapacityYear(firstYear + years - 1));
    }

    public String describe() {
        return mw + " MW to " + unitCode + " for " + period() + ", in " + awardedIn;
    }

    /** Whether the award was in the list at this time. An entry or a removal with no recorded time has always applied. */
    boolean stoodAt(Instant time) {
        return (recordedAt == null || !recordedAt.isAfter(time))
                && (!removed || (removedAt != null && removedAt.isAfter(time)));
    }

    public EarlierAward recorded(Instant now) {
        recordedAt = now;
        return this;
    }

    public void remove(Instant now) {
        removed = true;
        removedAt = now;
    }

    /** Removes the award, and returns its replacement at another node. */
    public EarlierAward moveTo(Node other, Instant now) {
        remove(now);
        return new EarlierAward(unitCode, other, firstYear(), years, mw, awardedIn).recorded(now);
    }
}
