package io.headroom.persistence.platform.access;

import java.time.Instant;

/** An auction, as far as the table of permissions needs to know it. */
public interface Staged {
    Stage stage(Instant now);
}
