package io.headroom.persistence.delivery.project;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.Technology;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;

/** The System Operators' agreement that an aggregated unit may build one generator in place of another that qualified. */
@Entity
public class Replacement extends Stored {

    private long marketUnitId;

    private long replacedId;

    private long componentId;

    private String name;

    @Embedded
    private Technology technology;

    private Instant agreedAt;

    protected Replacement() {}

    public Replacement(
            long marketUnitId,
            long replacedId,
            long componentId,
            String name,
            Technology technology,
            Instant agreedAt) {
        this.marketUnitId = marketUnitId;
        this.replacedId = replacedId;
        this.componentId = componentId;
        this.name = name;
        this.technology = technology;
        this.agreedAt = agreedAt;
    }

    public long marketUnitId() {
        return marketUnitId;
    }

    public long replacedId() {
        return replacedId;
    }

    public long componentId() {
        return componentId;
    }

    public String name() {
        return name;
    }

    public Technology technology() {
        return technology;
    }

    public Instant agreedAt() {
        return agreedAt;
    }

    /** Returns the replacement, in the place of the generator that it replaces. */
    public Subject inPlaceOf(Subject was) {
        return new Subject(
                was.unitId(),
                componentId,
                was.unitCode(),
                was.kind(),
                was.nodeId(),
                was.nodeCode(),
                was.nodeName(),
                was.currency(),
                was.clean(),
                name,
                technology,
                null);
    }
}
