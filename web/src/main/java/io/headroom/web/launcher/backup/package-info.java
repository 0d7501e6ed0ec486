/**
 * Backing up and restoring an installation. A backup copies the rows of every table, because the embedded PostgreSQL
 * has no pg_dump.
 */
@NullMarked
package io.headroom.web.launcher.backup;

import org.jspecify.annotations.NullMarked;
