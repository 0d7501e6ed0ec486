/**
 * The operator's queue and decisions, their release and approval, and the reviews and disputes that challenge them.
 */
@NullMarked
package io.headroom.web.qualification.decision;

import org.jspecify.annotations.NullMarked;
