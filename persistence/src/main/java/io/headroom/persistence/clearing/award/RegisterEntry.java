package io.headroom.persistence.clearing.award;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.delivery.Completion;
import io.headroom.core.delivery.EntryResult;
import io.headroom.core.delivery.Fate;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.node.Node;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry in the Capacity and Trade Register: one cleared pair, for one Capacity Year, as it was awarded. A ten-year
 * award therefore has ten entries.
 */
@Entity
public class RegisterEntry extends Stored {
    /** The terms of the award. Prices are in the unit's currency. */
    @Embeddable
    public record Terms(
            int pair,
            @Enumerated(EnumType.STRING) CapacityPair.Capacity capacity,
            int years,
            Megawatts mw,
            @Enumerated(EnumType.STRING) Currency currency,
            BigDecimal offerPrice,
            BigDecimal paymentPrice) {}

    @ManyToOne(fetch = FetchType.LAZY)
    private Application application;

    @ManyToOne(fetch = FetchType.LAZY)
    private Run run;

    @ManyToOne(fetch = FetchType.LAZY)
    private Node node;

    private int startYear;

    @Embedded
    private Terms terms;

    @OneToMany(mappedBy = "entry", cascade = CascadeType.PERSIST)
    @OrderBy("id")
    private List<EntryStatus> statuses = new ArrayList<>();

    @OneToMany(mappedBy = "entry", cascade = CascadeType.PERSIST)
    @OrderBy("id")
    private List<EntryMove> moves = new ArrayList<>();

    protected RegisterEntry() {}

    public RegisterEntry(Application application, Run run, Node node, CapacityYear year, Terms terms) {
        this.application = application;
        this.run = run;
        this.node = node;
        this.startYear = year.startYear();
        this.terms = terms;
    }

    public Application application() {
        return application;
    }

    public Run run() {
        return run;
    }

    /** Returns the node at which the entry now counts. */
    public Node node() {
        return nodeAt(Instant.MAX);
    }

    Node nodeAt(Instant time) {
        return moves.stream()
                .filter(move -> !move.at().isAfter(time))
                .map(EntryMove::node)
                .reduce(node, (earlier, later) -> later);
    }

    public void moveTo(Node other, Instant now) {
        moves.add(new EntryMove(this, other, now));
    }

    public Terms terms() {
        return terms;
    }

    public CapacityYear capacityYear() {
        return new CapacityYear(startYear);
    }

    /** Returns which year of its award this entry is for, counting from 1. */
    public int yearOfAward() {
        return startYear - application.auction().capacityYear().startYear() + 1;
    }

    /** Returns the latest delivery status, or null if delivery has not been assessed. */
    public @Nullable EntryStatus status() {
        return statuses.isEmpty() ? null : statuses.get(statuses.size() - 1);
    }

    /** Returns the entry's current MW: as awarded, unless it was reduced or terminated at its Long Stop Date. */
    public Megawatts mw() {
        return mwAt(Instant.MAX);
    }

    Megawatts mwAt(Instant time) {
        return statuses.stream()
                .filter(status -> !status.at().isAfter(time))
                .map(EntryStatus::remaining)
                .reduce(terms.mw(), (earlier, later) -> later);
    }

    /**
     * Whether this is New Capacity that has neither reached Substantial Completion nor been settled at its Long Stop
     * Date.
     */
    public boolean isUnfinished() {
        EntryStatus status = status();
        return terms.capacity() == CapacityPair.Capacity.NEW
                && (status == null || (status.fate() == null && status.completion() != Completion.SUBSTANTIAL));
    }

    /** Returns the MW of New Capacity that are still awaited: none once the entry is complete or settled. */
    Megawatts undelivered() {
        EntryStatus status = status();
        if (!isUnfinished()) {
            return Megawatts.ZERO;
        }
        return status == null ? terms.mw() : terms.mw().minus(status.built());
    }

    public String statusText() {
        EntryStatus status = status();
        if (status == null) {
            return terms.capacity() == CapacityPair.Capacity.NEW ? "Not yet delivered" : "Awarded";
        }
        return status.label();
    }

    public void assessed(long assessmentId, Instant now, EntryResult result) {
        statuses.add(new EntryStatus(this, assessmentId, now, result, null, terms.mw()));
    }

    public void settled(long assessmentId, Instant now, EntryResult result) {
        statuses.add(new EntryStatus(
                this,
                assessmentId,
                now,
                result,
                Fate.of(result),
                Fate.remaining(result).value()));
    }
}
