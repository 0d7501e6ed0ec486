/** Searching and exporting the audit trail. */
@NullMarked
package io.headroom.web.overview.audit;

import org.jspecify.annotations.NullMarked;
