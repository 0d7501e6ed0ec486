package io.headroom.persistence.clearing.run;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.Supervisor;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.setup.snapshot.Pack;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.LazyGroup;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to clear an auction, from its start to the regulator's ruling on its results. Its input and result
 * contain the offers, so both are sealed (encrypted). Every field except the status, the attempts and the progress is written only
 * once.
 */
@Entity(name = "AuctionRun")
@DynamicUpdate
public class Run extends Stored {
    private long auctionId;
    private int number;

    @ManyToOne(fetch = FetchType.LAZY)
    private Pack pack;

    @Enumerated(EnumType.STRING)
    private RunStatus status = RunStatus.RUNNING;

    private Instant startedAt;
    private String startedBy;
    private long timeLimitSeconds;

    @Basic(fetch = FetchType.LAZY)
    private byte[] sealedInput;

    private String inputDigest;
    private int attempts;
    private long steps;
    private @Nullable Megawatts shortfallGap;
    private @Nullable BigDecimal welfareGap;
    private @Nullable Instant finishedAt;
    private @Nullable String failure;

    @Basic(fetch = FetchType.LAZY)
    private byte @Nullable [] sealedResult;

    private @Nullable String resultDigest;
    private @Nullable Instant releasedAt;
    private @Nullable String releasedBy;
    private @Nullable Instant ruledAt;
    private @Nullable String ruledBy;
    private @Nullable String reasons;
    private @Nullable String publicReason;

    @Basic(fetch = FetchType.LAZY)
    @LazyGroup("published")
    private @Nullable String published;

    protected Run() {}

    public Run(
            long auctionId,
            Pack pack,
            int number,
            Instant startedAt,
            String startedBy,
            Duration timeLimit,
            byte[] sealedInput,
            String inputDigest) {
        this.auctionId = auctionId;
        this.number = number;
        this.pack = pack;
        this.startedAt = startedAt;
        this.startedBy = startedBy;
        this.timeLimitSeconds = timeLimit.toSeconds();
        this.sealedInput = sealedInput;
        this.inputDigest = inputDigest;
    }

    public long auctionId() {
        return auctionId;
    }

    public int number() {
        return number;
    }

    public Pack pack() {
        return pack;
    }

    public RunStatus status() {
        return status;
    }

    public Instant startedAt() {
        return startedAt;
    }

    public String startedBy() {
        return startedBy;
    }

    public String inputDigest() {
        return inputDigest;
    }

    public long steps() {
        return steps;
    }

    public @Nullable Megawatts shortfallGap() {
        return shortfallGap;
    }

    public @Nullable BigDecimal welfareGap() {
        return welfareGap;
    }

    public @Nullable Instant finishedAt() {
        return finishedAt;
    }

    public @Nullable String failure() {
        return failure;
    }

    public @Nullable String resultDigest() {
        return resultDigest;
    }

    public @Nullable Instant releasedAt() {
        return releasedAt;
    }

    public @Nullable String releasedBy() {
        return releasedBy;
    }

    public @Nullable Instant ruledAt() {
        return ruledAt;
    }

    public @Nullable String ruledBy() {
        return ruledBy;
    }

    public @Nullable String reasons() {
        return reasons;
    }

    public @Nullable String published() {
        return published;
    }

    public Duration timeLimit() {
        return Duration.ofSeconds(timeLimitSeconds);
    }

    public boolean hasResult() {
        return resultDigest != null;
    }

    public byte[] sealedInput() {
        return sealedInput;
    }

    public byte[] sealedResult() {
        return requireNonNull(sealedResult);
    }

    public void progressed(Supervisor.Progress progress) {
        steps = progress.steps();
        shortfallGap = progress.gap().shortfall();
        welfareGap = progress.gap().welfare();
    }

    public void finish(Instant now, boolean proven, byte[] sealed, String digest) {
        status = proven ? RunStatus.PROVEN : RunStatus.UNPROVEN;
        finishedAt = now;
        sealedResult = sealed;
        resultDigest = digest;
        publicReason = proven ? null : "The run reached its time limit before it had proved the best outcome.";
    }

    /** Counts a search that is beginning, and returns how many before it never ended in good order. */
    public int attempt() {
        return attempts++;
    }

    /** Takes back the count of a search that was put aside because Headroom was shutting down. */
    public void putAside() {
        attempts--;
    }

    /** Returns why the run fell, as proposed for publication, or null if nobody has written that yet. */
    public @Nullable String publicReason() {
        return publicReason;
    }

    public void fail(Instant now, String why, String forPublication) {
        publicReason = forPublication;
        status = RunStatus.FAILED;
        finishedAt = now;
        failure = why;
    }

    public void release(Instant now, String by) {
        status = RunStatus.RELEASED;
        releasedAt = now;
        releasedBy = by;
    }

    public void sendBack(Instant now, String by, String why, @Nullable String forPublication) {
        publicReason = forPublication;
        status = RunStatus.SENT_BACK;
        ruledAt = now;
        ruledBy = by;
        reasons = why;
    }

    public void approve(Instant now, String by, String publishedResults) {
        status = RunStatus.APPROVED;
        ruledAt = now;
        ruledBy = by;
        published = publishedResults;
    }
}
