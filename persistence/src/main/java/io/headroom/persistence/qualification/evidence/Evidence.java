package io.headroom.persistence.qualification.evidence;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A file that supports an application or a unit's delivery, such as a permit. An application's file is part of the draft until it is sent, and after that is
 * never changed or removed.
 */
@Entity
public class Evidence extends Stored {
    /** What the file is evidence of. A null subject key means that it covers all of the application's plant. */
    @Embeddable
    public record Purpose(
            @Enumerated(EnumType.STRING) EvidenceKind kind,
            @Nullable String subjectKey,
            @Nullable String description) {}

    @Embeddable
    public record Attached(
            long fileId,
            String fileName,
            @Enumerated(EnumType.STRING) FileFormat format,
            int bytes,
            String digest) {}

    private @Nullable Long applicationId;
    private @Nullable Long marketUnitId;

    @Embedded
    private Purpose purpose;

    @Embedded
    private Attached file;

    private @Nullable Long concernId;
    private Instant addedAt;
    private String addedBy;
    private boolean sent;

    protected Evidence() {}

    public Evidence(
            Application application,
            Purpose purpose,
            Attached file,
            @Nullable Long concernId,
            Instant addedAt,
            String addedBy) {
        this.applicationId = application.id();
        this.purpose = purpose;
        this.file = file;
        this.concernId = concernId;
        this.addedAt = addedAt;
        this.addedBy = addedBy;
        this.sent = application.status().isLive();
    }

    /** Creates evidence of delivery, which belongs to the unit and is sent at once. */
    public Evidence(MarketUnit unit, Purpose purpose, Attached file, Instant addedAt, String addedBy) {
        this.marketUnitId = unit.id();
        this.purpose = purpose;
        this.file = file;
        this.addedAt = addedAt;
        this.addedBy = addedBy;
        this.sent = true;
    }

    /** Returns the application's id. The evidence must not be of delivery. */
    public long applicationId() {
        return requireNonNull(applicationId);
    }

    public @Nullable Long marketUnitId() {
        return marketUnitId;
    }

    public Purpose purpose() {
        return purpose;
    }

    public Attached file() {
        return file;
    }

    public @Nullable Long concernId() {
        return concernId;
    }

    public Instant addedAt() {
        return addedAt;
    }

    public String addedBy() {
        return addedBy;
    }

    public boolean sent() {
        return sent;
    }

    public boolean shows(EvidenceKind kind, Subject subject) {
        return purpose.kind() == kind
                && (purpose.subjectKey() == null || purpose.subjectKey().equals(subject.key()));
    }
}
