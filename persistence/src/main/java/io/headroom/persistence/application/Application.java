package io.headroom.persistence.application;

import io.headroom.persistence.auction.Auction;
import io.headroom.persistence.store.Stored;
import io.headroom.persistence.unit.MarketUnit;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One Capacity Market Unit's Application for Qualification in one auction: its draft, and its latest records. */
@Entity
public class Application extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private Auction auction;

    @ManyToOne(fetch = FetchType.LAZY)
    private MarketUnit marketUnit;

    @Enumerated(EnumType.STRING)
    private Status status = Status.DRAFT;

    private boolean draftChanged;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Submission submission;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Decision decision;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Decision releasedDecision;

    @ElementCollection
    @CollectionTable(name = "draft_answer")
    @MapKeyColumn(name = "field")
    @Column(name = "typed")
    private Map<String, String> draft = new HashMap<>();

    protected Application() {}

    public Application(Auction auction, MarketUnit marketUnit) {
        this.auction = auction;
        this.marketUnit = marketUnit;
    }

    public Auction auction() {
        return auction;
    }

    public MarketUnit marketUnit() {
        return marketUnit;
    }

    public Status status() {
        return status;
    }

    public boolean draftChanged() {
        return draftChanged;
    }

    public @Nullable Submission submission() {
        return submission;
    }

    public @Nullable Decision decision() {
        return decision;
    }

    public @Nullable Decision releasedDecision() {
        return releasedDecision;
    }

    /** What the company has typed, by field. */
    public Map<String, String> draft() {
        return new TreeMap<>(draft);
    }

    /** The status as the company may know it. An unreleased decision does not show. */
    public String standing() {
        if (releasedDecision != null) {
            return (status == Status.APPROVED ? "Final: " : "Provisional: ")
                    + releasedDecision.outcome().label().toLowerCase(Locale.ROOT);
        }
        return status.isLive() ? "Submitted" : status.label();
    }

    public void redraft(Map<String, String> fields) {
        draft.keySet().retainAll(fields.keySet());
        draft.putAll(fields);
    }

    public void draftDiffers(boolean fromSubmission) {
        draftChanged = fromSubmission;
    }

    /** A new version sets aside any decision on the last. */
    public void submitted(Submission latest) {
        submission = latest;
        decision = null;
        draftChanged = false;
        status = Status.SUBMITTED;
    }

    public void withdraw() {
        decision = null;
        status = Status.WITHDRAWN;
    }

    public void decided(Decision latest) {
        decision = latest;
        status = Status.DECIDED;
    }

    void moveTo(Status next) {
        status = next;
        if (next == Status.RELEASED) {
            releasedDecision = decision;
        }
    }
}
