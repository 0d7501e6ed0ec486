package io.headroom.persistence.platform.store;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.persistence.LockModeType;

/** A repository whose rows can be locked for a change. */
public interface Store<T extends Stored> extends PanacheRepository<T> {
    /** Waits for the row, and reads it afresh. Held until the transaction ends. */
    default T lock(T row) {
        return reread(row, LockModeType.PESSIMISTIC_WRITE);
    }

    /** Keeps others from changing the row, but not from sharing it. */
    default T share(T row) {
        return reread(row, LockModeType.PESSIMISTIC_READ);
    }

    private T reread(T row, LockModeType mode) {
        flush();
        getEntityManager().refresh(row, mode);
        return row;
    }
}
