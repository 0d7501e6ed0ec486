package io.headroom.persistence.qualification.exceptionrequest;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Application;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.math.BigDecimal;
import java.time.Instant;

/**
 * A participant's request to the Regulatory Authorities for a unit's own price cap or a multi-year duration. A later
 * request of the same kind replaces it.
 */
@Entity
public class ExceptionRequest extends Stored {
    @ManyToOne(fetch = FetchType.LAZY)
    private Application application;

    @Enumerated(EnumType.STRING)
    private ExceptionKind kind;

    private BigDecimal amount;
    private String reasons;
    private Instant askedAt;
    private String askedBy;

    protected ExceptionRequest() {}

    public ExceptionRequest(
            Application application,
            ExceptionKind kind,
            BigDecimal amount,
            String reasons,
            Instant askedAt,
            String askedBy) {
        this.application = application;
        this.kind = kind;
        this.amount = amount;
        this.reasons = reasons;
        this.askedAt = askedAt;
        this.askedBy = askedBy;
    }

    public Application application() {
        return application;
    }

    public ExceptionKind kind() {
        return kind;
    }

    public BigDecimal amount() {
        return amount;
    }

    public String reasons() {
        return reasons;
    }

    public Instant askedAt() {
        return askedAt;
    }

    public String askedBy() {
        return askedBy;
    }

    public String asked() {
        return kind.show(amount);
    }
}
