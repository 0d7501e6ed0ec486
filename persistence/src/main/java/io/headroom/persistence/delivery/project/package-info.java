/** Reports of delivery, their assessment, and what follows at the Long Stop Date. */
@NullMarked
package io.headroom.persistence.delivery.project;

import org.jspecify.annotations.NullMarked;
