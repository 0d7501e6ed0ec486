package io.headroom.persistence.delivery.project;

import io.headroom.persistence.platform.store.Stored;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.Technology;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A record that a plant is being built in a different Technology Class from the class that it qualified in (J.5.4). */
@Entity
public class TechnologyChange extends Stored {
    private long marketUnitId;
    private long unitId;
    private @Nullable Long componentId;

    @Embedded
    private Technology technology;

    private Instant recordedAt;
    private String reasons;

    protected TechnologyChange() {}

    public TechnologyChange(
            long marketUnitId, Subject plant, Technology technology, Instant recordedAt, String reasons) {
        this.marketUnitId = marketUnitId;
        this.unitId = plant.unitId();
        this.componentId = plant.componentId();
        this.technology = technology;
        this.recordedAt = recordedAt;
        this.reasons = reasons;
    }

    public long marketUnitId() {
        return marketUnitId;
    }

    public Technology technology() {
        return technology;
    }

    public Instant recordedAt() {
        return recordedAt;
    }

    public String reasons() {
        return reasons;
    }

    public boolean isOf(Subject plant) {
        return unitId == plant.unitId() && Objects.equals(componentId, plant.componentId());
    }
}
