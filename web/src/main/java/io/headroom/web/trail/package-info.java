/** Searching and exporting the audit trail. */
@NullMarked
package io.headroom.web.trail;

import org.jspecify.annotations.NullMarked;
