/** The audit trail: the record of who changed what, and when. */
@NullMarked
package io.headroom.persistence.platform.audit;

import org.jspecify.annotations.NullMarked;
