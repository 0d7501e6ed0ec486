/** Records that accompany a decision on an application: internal notes, requests for review, and disputes. */
@NullMarked
package io.headroom.persistence.qualification.decision;

import org.jspecify.annotations.NullMarked;
