/** Writes the audit trail, and reads a record's history from it. */
@NullMarked
package io.headroom.web.audit;

import org.jspecify.annotations.NullMarked;
