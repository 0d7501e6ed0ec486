/** The sale of a Capacity Market Unit by one company to another. */
@NullMarked
package io.headroom.persistence.registration.sale;

import org.jspecify.annotations.NullMarked;
