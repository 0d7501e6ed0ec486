package io.headroom.persistence.registration.unit;

import io.headroom.core.quantity.Currency;
import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A unit's {@link Configuration} as the System Operators approved it. The latest is in force. */
@Entity
public class ApprovedRegistration extends Stored {
    private long unitId;
    private long nodeId;

    @Enumerated(EnumType.STRING)
    private Currency currency;

    @Embedded
    private Technology technology;

    private @Nullable String reference;

    @ElementCollection
    @CollectionTable(name = "approved_part", joinColumns = @JoinColumn(name = "registration_id"))
    private Set<Configuration.Part> parts = new HashSet<>();

    private Instant approvedAt;

    protected ApprovedRegistration() {}

    public ApprovedRegistration(long unitId, Configuration approved, Instant approvedAt) {
        this.unitId = unitId;
        this.nodeId = approved.nodeId();
        this.currency = approved.currency();
        this.technology = approved.technology();
        this.reference = approved.reference();
        this.parts.addAll(approved.parts());
        this.approvedAt = approvedAt;
    }

    public long unitId() {
        return unitId;
    }

    public long nodeId() {
        return nodeId;
    }

    public Instant approvedAt() {
        return approvedAt;
    }

    public Configuration configuration() {
        return new Configuration(nodeId, currency, technology, reference, List.copyOf(parts));
    }
}
