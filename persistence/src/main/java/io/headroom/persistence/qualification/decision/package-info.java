/** What gathers around a decision: internal notes, requests for review, and disputes. */
@NullMarked
package io.headroom.persistence.qualification.decision;

import org.jspecify.annotations.NullMarked;
