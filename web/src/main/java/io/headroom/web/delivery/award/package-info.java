/** The life of one award of New Capacity: its performance security, Substantial Financial Completion, its Long Stop Date and early termination. */
@NullMarked
package io.headroom.web.delivery.award;

import org.jspecify.annotations.NullMarked;
