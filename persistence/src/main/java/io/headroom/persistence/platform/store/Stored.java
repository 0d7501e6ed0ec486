package io.headroom.persistence.platform.store;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import org.jspecify.annotations.Nullable;

/** The base class of every entity. It holds the id, which the database generates when the row is first stored. */
@MappedSuperclass
public abstract class Stored {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    public long id() {
        return requireNonNull(id, "not yet stored");
    }
}
