/** The network nodes at which units connect. The operator maintains the list, by form or by upload. */
@NullMarked
package io.headroom.web.registration.node;

import org.jspecify.annotations.NullMarked;
