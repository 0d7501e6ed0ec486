/** The operator's list of nodes. */
@NullMarked
package io.headroom.web.registration.node;

import org.jspecify.annotations.NullMarked;
