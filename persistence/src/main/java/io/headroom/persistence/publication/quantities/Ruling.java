package io.headroom.persistence.publication.quantities;

import io.headroom.core.constraint.Adjustment;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The Regulatory Authorities' response to a {@link Determination}: either an approval, or a notice that adjusts its
 * quantities and gives reasons (F.4.1.8C).
 */
@Entity
public class Ruling extends Stored {
    /** One area's quantities as determined, and those that the notice sets. */
    @Embeddable
    public record Line(
            String area,
            Megawatts determinedRequired,
            @Nullable Megawatts determinedMaximum,
            @Nullable Megawatts required,
            @Nullable Megawatts maximum) {}

    @ManyToOne(fetch = FetchType.LAZY)
    private Determination determination;

    private @Nullable Integer noticeNumber;
    private @Nullable String reasons;
    private Instant issuedAt;
    private String issuedBy;

    @ElementCollection
    @CollectionTable(name = "adjustment")
    @OrderColumn(name = "position")
    private List<Line> lines = new ArrayList<>();

    protected Ruling() {}

    /** Creates an approval. {@link #asNotice} turns it into a notice. */
    public Ruling(Determination determination, Instant issuedAt, String issuedBy) {
        this.determination = determination;
        this.issuedAt = issuedAt;
        this.issuedBy = issuedBy;
    }

    public Ruling asNotice(int number, String why, List<Line> adjusted) {
        noticeNumber = number;
        reasons = why;
        lines.addAll(adjusted);
        return this;
    }

    public Determination determination() {
        return determination;
    }

    public @Nullable Integer noticeNumber() {
        return noticeNumber;
    }

    public @Nullable String reasons() {
        return reasons;
    }

    public Instant issuedAt() {
        return issuedAt;
    }

    public String issuedBy() {
        return issuedBy;
    }

    public List<Line> lines() {
        return List.copyOf(lines);
    }

    /** Returns the quantities that the notice sets, by area name. */
    public Map<String, Adjustment> adjustments() {
        return lines.stream()
                .collect(Collectors.toMap(Line::area, line -> new Adjustment(line.required(), line.maximum())));
    }
}
