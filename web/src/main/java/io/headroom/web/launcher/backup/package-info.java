/** Backups, as the rows of every table. The embedded PostgreSQL has no pg_dump. */
@NullMarked
package io.headroom.web.launcher.backup;

import org.jspecify.annotations.NullMarked;
