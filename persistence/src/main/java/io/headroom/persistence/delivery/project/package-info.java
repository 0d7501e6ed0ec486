/** Stores delivery reports, their assessments, and each award's result at its Long Stop Date. */
@NullMarked
package io.headroom.persistence.delivery.project;

import org.jspecify.annotations.NullMarked;
