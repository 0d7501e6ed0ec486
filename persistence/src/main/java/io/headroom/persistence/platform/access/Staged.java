package io.headroom.persistence.platform.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** All that a permission check needs to know about an auction. */
public interface Staged {
    Stage stage(Instant now);

    /** Returns null unless the auction is suspended or cancelled. */
    @Nullable
    Halt halt();

    Instant optOutsClose();

    Instant exceptionsClose();
}
