/** Writes the audit trail with its notifications, reads a record's history, and checks the trail's hash chain. */
@NullMarked
package io.headroom.web.platform.audit;

import org.jspecify.annotations.NullMarked;
