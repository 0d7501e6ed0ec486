package io.headroom.persistence.platform.audit;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * An audit event as the market monitor sees it, with the names of the record, company and auction concerned. It is a
 * row of the database view audit_line.
 */
@Entity
@Immutable
public class AuditLine extends Stored {
    private Instant at;
    private String actorName;

    @Enumerated(EnumType.STRING)
    private RecordType recordType;

    private long recordId;
    private String summary;
    private @Nullable String reason;
    private @Nullable Long auctionId;
    private String recordName;
    private @Nullable String companyName;
    private @Nullable String auctionName;

    @Formula("(select l.position || ':' || encode(l.hash, 'hex') from audit_link l where l.event_id = id)")
    private @Nullable String link;

    protected AuditLine() {}

    /** Returns the event's position and hash in the chain, in the form of a head. */
    public @Nullable String link() {
        return link;
    }

    public Instant at() {
        return at;
    }

    public String actorName() {
        return actorName;
    }

    public RecordType recordType() {
        return recordType;
    }

    public long recordId() {
        return recordId;
    }

    public String summary() {
        return summary;
    }

    public @Nullable String reason() {
        return reason;
    }

    public @Nullable Long auctionId() {
        return auctionId;
    }

    public String recordName() {
        return recordName;
    }

    public @Nullable String companyName() {
        return companyName;
    }

    public @Nullable String auctionName() {
        return auctionName;
    }
}
