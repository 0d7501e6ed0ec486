package io.headroom.persistence.registration.unit;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;
import org.jspecify.annotations.Nullable;

/** A name by which a company was once known, or a unit or its owner. A search still finds it. */
@Entity
public class FormerName extends Stored {

    private @Nullable Long companyId;

    private @Nullable Long marketUnitId;

    private String name;

    protected FormerName() {}

    FormerName(@Nullable Long companyId, @Nullable Long marketUnitId, String name) {
        this.companyId = companyId;
        this.marketUnitId = marketUnitId;
        this.name = name;
    }

    public @Nullable Long companyId() {
        return companyId;
    }

    public @Nullable Long marketUnitId() {
        return marketUnitId;
    }

    public String name() {
        return name;
    }
}
