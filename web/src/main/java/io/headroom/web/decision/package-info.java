/** The operator's queue and decisions, their release, and the regulator's approval. */
@NullMarked
package io.headroom.web.decision;

import org.jspecify.annotations.NullMarked;
