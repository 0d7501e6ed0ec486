/** Clearing a run's offers again under other terms. Only the audit event is stored. */
@NullMarked
package io.headroom.web.clearing.whatif;

import org.jspecify.annotations.NullMarked;
