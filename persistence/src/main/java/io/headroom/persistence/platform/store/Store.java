package io.headroom.persistence.platform.store;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.LockModeType;

/** The base of Headroom's repositories: a Panache repository that can also lock a row. */
public interface Store<T extends Stored> extends PanacheRepository<T> {
    /**
     * Locks the row for a change, waiting if necessary, and reloads it. The lock is held until the transaction ends.
     */
    default T lock(T row) {
        return reread(row, LockModeType.PESSIMISTIC_WRITE);
    }

    /**
     * Takes a shared lock on the row, and reloads it. Other transactions can share the lock, but cannot change the row.
     */
    default T share(T row) {
        return reread(row, LockModeType.PESSIMISTIC_READ);
    }

    /**
     * Runs work on many records that do not depend on each other. Hibernate otherwise looks through every entity that it holds
     * before each query, which makes such work quadratic. A query within it may not see the work's own changes.
     */
    default void withoutFlushing(Runnable work) {
        flush();
        getEntityManager().setFlushMode(FlushModeType.COMMIT);
        try {
            work.run();
        } finally {
            getEntityManager().setFlushMode(FlushModeType.AUTO);
        }
    }

    private T reread(T row, LockModeType mode) {
        flush();
        getEntityManager().refresh(row, mode);
        return row;
    }
}
