/** Data that only the API stores: the idempotency keys of submissions. */
@NullMarked
package io.headroom.persistence.api;

import org.jspecify.annotations.NullMarked;
