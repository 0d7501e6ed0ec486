package io.headroom.persistence.platform.access;

import java.time.Instant;

/** Gives an auction's stage, which is all that a permission check needs to know about an auction. */
public interface Staged {
    Stage stage(Instant now);
}
