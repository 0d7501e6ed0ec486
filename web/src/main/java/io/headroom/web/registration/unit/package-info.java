/** A participant's units, their generators and sites, and the Capacity Market Units that combine them. */
@NullMarked
package io.headroom.web.registration.unit;

import org.jspecify.annotations.NullMarked;
