package io.headroom.persistence.platform.audit;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.jspecify.annotations.Nullable;

/**
 * The content of an audit event: which record changed, a summary of the change, any reason given, and who may see it.
 */
@Embeddable
public record Change(
        @Enumerated(EnumType.STRING) RecordType recordType,
        long recordId,
        @Enumerated(EnumType.STRING) Audience audience,
        String summary,
        @Nullable String reason) {
    public Change(RecordType recordType, long recordId, String summary) {
        this(recordType, recordId, Audience.ALL, summary, null);
    }

    public Change seenOnlyBy(Audience only) {
        return new Change(recordType, recordId, only, summary, reason);
    }

    public Change because(@Nullable String why) {
        return new Change(recordType, recordId, audience, summary, why);
    }
}
