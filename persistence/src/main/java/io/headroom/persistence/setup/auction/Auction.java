package io.headroom.persistence.setup.auction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.RunStatus;
import io.headroom.persistence.platform.access.Halt;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.access.Staged;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.setup.parameters.ParameterSet;
import io.headroom.persistence.setup.snapshot.Pack;
import io.headroom.persistence.setup.snapshot.PackKind;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Capacity Auction, which buys capacity for one Capacity Year. Its name says how far ahead it is held: "T-4 2031/32"
 * is held four years before 2031/32. It points to its latest timetable, parameters, packs and run, and works out its
 * {@link Stage} from them.
 */
@Entity
public class Auction extends Stored implements Staged {
    private int startYear;
    private int yearsAhead;

    @Enumerated(EnumType.STRING)
    private CodeVersion codeVersion;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Timetable timetable;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable ParameterSet parameters;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Pack initialPack;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Pack finalPack;

    private @Nullable Instant decisionsReleasedAt;
    private @Nullable Instant decisionsApprovedAt;
    private @Nullable String lotSeed;
    private byte @Nullable [] sealedLotSecret;
    private @Nullable String lotCommitment;
    private boolean gateClosed;

    @Enumerated(EnumType.STRING)
    private @Nullable Halt halt;

    private @Nullable Instant haltedAt;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Run run;

    protected Auction() {}

    public Auction(CapacityYear capacityYear, int yearsAhead, CodeVersion codeVersion) {
        this.startYear = capacityYear.startYear();
        this.yearsAhead = yearsAhead;
        this.codeVersion = codeVersion;
    }

    public int yearsAhead() {
        return yearsAhead;
    }

    public CodeVersion codeVersion() {
        return codeVersion;
    }

    public @Nullable Instant decisionsReleasedAt() {
        return decisionsReleasedAt;
    }

    public @Nullable Instant decisionsApprovedAt() {
        return decisionsApprovedAt;
    }

    public CapacityYear capacityYear() {
        return new CapacityYear(startYear);
    }

    /** Another auction can take the year and type of a cancelled one, so that one's name says that it was cancelled. */
    public String name() {
        return typeAndYear() + (isCancelled() ? " (cancelled)" : "");
    }

    public String typeAndYear() {
        return "T-" + yearsAhead + " " + capacityYear();
    }

    @Override
    public @Nullable Halt halt() {
        return halt;
    }

    /** Returns when the timetable stopped, or null unless the auction is suspended or cancelled. */
    public @Nullable Instant haltedAt() {
        return haltedAt;
    }

    public boolean isCancelled() {
        return halt == Halt.CANCELLED;
    }

    /** Whether the auction has ended, by approved results or by cancellation, and so holds up no unit. */
    public boolean isOver() {
        return isCancelled() || (run != null && run.status() == RunStatus.APPROVED);
    }

    /** Whether a run has opened the offers to staff. */
    public boolean isUnsealed() {
        return run != null;
    }

    /** Whether the receipts that stood at the present gate closure have been listed. */
    public boolean hasListedReceipts() {
        return gateClosed;
    }

    @Override
    public Instant optOutsClose() {
        return timetable().at(Milestone.OPT_OUTS_CLOSE);
    }

    @Override
    public Instant exceptionsClose() {
        return timetable().at(Milestone.EXCEPTIONS_CLOSE);
    }

    /** Returns the SHA-256 of the lot's secret, or null if no Final pack has committed to one. */
    public @Nullable String lotCommitment() {
        return lotCommitment;
    }

    public byte @Nullable [] sealedLotSecret() {
        return sealedLotSecret;
    }

    public Timetable timetable() {
        return requireNonNull(timetable);
    }

    /** Returns the latest Initial pack, which applications use. It always exists once applications have opened. */
    public Pack initialPack() {
        return requireNonNull(initialPack);
    }

    /** Returns the latest Final pack. It exists from {@link Stage#FINAL_PACK} on. */
    public Pack finalPack() {
        return requireNonNull(finalPack);
    }

    public boolean hasFinalPack() {
        return finalPack != null;
    }

    public Optional<Pack> latest(PackKind kind) {
        return Optional.ofNullable(kind == PackKind.INITIAL ? initialPack : finalPack);
    }

    /** Returns the latest published parameters. They exist once the auction is announced. */
    public ParameterSet parameters() {
        return requireNonNull(parameters);
    }

    public boolean isAnnounced() {
        return parameters != null;
    }

    public Instant applicationDeadline() {
        return timetable().at(Milestone.APPLICATIONS_CLOSE);
    }

    public Instant gateClosure() {
        return timetable().at(Milestone.GATE_CLOSURE);
    }

    /** Returns the latest run, or null if the auction has not been run. */
    public @Nullable Run run() {
        return run;
    }

    /** Returns the seed of the lot that breaks ties, or null before the first run. */
    public @Nullable String lotSeed() {
        return lotSeed;
    }

    /**
     * Returns the auction's stage at a given time. At the exact instant of a deadline, the deadline has already passed.
     * An auction that is suspended or cancelled stays at the stage that it had reached.
     */
    @Override
    public Stage stage(Instant at) {
        Instant now = haltedAt != null && haltedAt.isBefore(at) ? haltedAt : at;
        if (parameters == null) {
            return Stage.PREPARING;
        }
        // Once the receipts are listed or there is a run, offers stay closed, even if another instance's clock is still
        // before gate closure.
        if (run != null) {
            return run.status().stage();
        }
        if (gateClosed) {
            return Stage.CLOSED;
        }
        if (finalPack != null) {
            if (now.isBefore(timetable().at(Milestone.OFFERS_OPEN))) {
                return Stage.FINAL_PACK;
            }
            return now.isBefore(gateClosure()) ? Stage.OFFERS : Stage.CLOSED;
        }
        if (decisionsApprovedAt != null) {
            return Stage.QUALIFIED;
        }
        if (decisionsReleasedAt != null) {
            return Stage.PROVISIONAL;
        }
        if (initialPack == null || now.isBefore(timetable().at(Milestone.APPLICATIONS_OPEN))) {
            return Stage.ANNOUNCED;
        }
        return now.isBefore(applicationDeadline()) ? Stage.APPLICATIONS : Stage.ASSESSMENT;
    }

    public void describe(CapacityYear capacityYear, int ahead, CodeVersion version) {
        startYear = capacityYear.startYear();
        yearsAhead = ahead;
        codeVersion = version;
    }

    public void follow(Timetable latest) {
        timetable = latest;
    }

    public void published(Pack pack) {
        if (pack.kind() == PackKind.INITIAL) {
            initialPack = pack;
        } else {
            finalPack = pack;
        }
    }

    public void published(ParameterSet published) {
        parameters = published;
    }

    public void decisionsReleased(Instant now) {
        decisionsReleasedAt = requireNonNullElse(decisionsReleasedAt, now);
    }

    public void decisionsApproved(Instant now) {
        decisionsApprovedAt = requireNonNullElse(decisionsApprovedAt, now);
    }

    /** Sets the seed of the lot that breaks ties. Once set, the seed never changes. */
    public void drawLot(String seed) {
        lotSeed = requireNonNullElse(lotSeed, seed);
    }

    public void started(Run latest) {
        run = latest;
    }

    public void commitLot(byte[] sealedSecret, String commitment) {
        sealedLotSecret = sealedSecret;
        lotCommitment = commitment;
    }

    public void receiptsListed() {
        gateClosed = true;
    }

    public void reopenGate() {
        gateClosed = false;
    }

    public void halt(Halt how, Instant now) {
        halt = how;
        haltedAt = requireNonNullElse(haltedAt, now);
    }

    public void resume() {
        halt = null;
        haltedAt = null;
    }
}
